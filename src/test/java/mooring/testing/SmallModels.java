package mooring.testing;

import java.util.List;
import mooring.bayes.Parameter;
import mooring.bayes.Point;
import mooring.bayes.Prior;
import mooring.bayes.StateModel;
import mooring.data.Quarter;
import mooring.data.Tables;
import mooring.filter.Equations;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** Tiny models on the contract, with the series inflation and survey. */
public final class SmallModels {
  private static final List<Parameter> PARAMETERS =
      List.of(Parameter.of("persistence", "of the gap", Prior.beta(0.6, 0.15)));

  /** Where the tests' reference values hold. */
  public static final Point AT = Point.of(List.of("persistence"), 0.6);

  /** A random-walk trend and an AR(1) gap. */
  public static final StateModel LINEAR =
      StateModel.of("linear", PARAMETERS, at -> trendAndGap(at, false));

  /** The same laws, with the trend left to particles. */
  public static final StateModel SPLIT =
      StateModel.of("split", PARAMETERS, at -> trendAndGap(at, true));

  /** A trend that follows the gap only while the gap is wide. */
  public static final StateModel THRESHOLD =
      StateModel.of("threshold", PARAMETERS, SmallModels::threshold);

  private SmallModels() {}

  /** Quarters from 2019Q1. */
  public static Table table(double[] inflation, double[] survey) {
    return Tables.quarterly(Quarter.parse("2019Q1"), inflation.length)
        .addColumns(
            DoubleColumn.create("inflation", inflation), DoubleColumn.create("survey", survey));
  }

  private static Equations trendAndGap(Point at, boolean split) {
    var e = new Equations();
    var trend = split ? e.nonlinear("trend", p -> 2 + p.normal()) : e.linear("trend", 2, 1);
    if (split) {
      trend.is(p -> p.get(trend) + 0.2 * p.normal());
    } else {
      trend.is(trend.lag().plus(e.shock("permanent", 0.2)));
    }
    var gap = e.linear("gap", 0, 1.5);
    gap.is(e.shock("passing", 1).plus(at.get("persistence"), gap.lag()));
    return e.observe("inflation", trend.plus(gap), 0.5)
        .observe("survey", trend.plus(0.5, gap), 0.3);
  }

  private static Equations threshold(Point at) {
    Equations e = trendAndGap(at, true);
    var seen = e.revealed("seen", e.state("gap"));
    var trend = e.state("trend");
    trend.is(
        p -> p.get(trend) + (Math.abs(p.get(seen)) > 2 ? 0.5 * p.get(seen) : 0) + 0.2 * p.normal());
    return e;
  }
}
