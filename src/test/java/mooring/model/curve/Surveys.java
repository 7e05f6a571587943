package mooring.model.curve;

import java.time.YearMonth;
import java.util.stream.IntStream;
import mooring.bayes.Point;
import mooring.data.Tables;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** Patterns of answers, and parameters to simulate them from. */
final class Surveys {
  private Surveys() {}

  /** From January 2000: an answer in every {@code step}-th month, starting in February. */
  static Table pattern(int months, int step, String... columns) {
    Table table = Tables.monthly(YearMonth.of(2000, 1), months);
    for (String column : columns) {
      table.addColumns(
          DoubleColumn.create(
              column,
              IntStream.range(0, months)
                  .mapToDouble(t -> (t + step - 1) % step == 0 ? 0 : Double.NaN)));
    }
    return table;
  }

  static Table quarterly(int months) {
    return pattern(months, 3, "a_quarter_1", "a_quarter_3", "a_q4q4_2", "a_q4q4_0_9");
  }

  static Point truth(Curve model) {
    return Point.of(
        model.priors().names(),
        model.priors().names().stream().mapToDouble(Surveys::value).toArray());
  }

  private static double value(String name) {
    return switch (name) {
      case "mean_level" -> 2.5;
      case "mean_slope" -> 0.4;
      case "mean_curvature" -> -0.2;
      case "rho_level" -> 0.95;
      case "rho_slope" -> 0.85;
      case "rho_curvature" -> 0.75;
      case "rho2_level", "rho3_curvature" -> 0.2;
      case "rho2_slope", "rho3_level" -> -0.3;
      case "rho2_curvature", "rho3_slope" -> 0.1;
      case "shock_level" -> 0.08;
      case "shock_slope", "shock_curvature" -> 0.25;
      case "decay" -> 0.1;
      default -> name.contains("quarter_1") ? 0.08 : 0.04;
    };
  }
}
