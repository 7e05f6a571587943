package mooring.papers.curve.internal;

import java.util.Arrays;
import java.util.Map;
import mooring.bayes.Point;
import mooring.data.DataFolder;
import mooring.data.Tables;
import mooring.model.curve.Curve;
import mooring.model.curve.CurveData;
import mooring.work.Seed;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** The bundled sample's answers to the SPF's eight questions, simulated from the small curve. */
public final class CurveSample {
  /** Round numbers near the estimates on the real surveys, in the model's order. */
  private static final double[] PARAMETERS = {
    2.4, 0.4, -0.25, 0.97, 0.87, 0.84, 0.025, 0.25, 0.22, 0.08, 0.12
  };

  private CurveSample() {}

  /** The answers as they would be published, real inflation included, by the name of their file. */
  public static Map<String, Table> simulate(DataFolder prices, Seed seed) {
    Table cpi = Tables.trim(prices.fred("CPIAUCSL"));
    Table calendar = CurveData.calendar(CurveData.FROM, cpi.getString(cpi.rowCount() - 1, 0));
    String[] spf =
        calendar.columnNames().stream()
            .filter(name -> name.startsWith("spf"))
            .toArray(String[]::new);
    Curve model = Curve.baseline();
    Table answers =
        CurveData.published(
            model.simulate(
                Point.of(model.priors().names(), PARAMETERS), Tables.select(calendar, spf), seed),
            prices);
    for (String name : spf) {
      answers.replaceColumn(
          name,
          DoubleColumn.create(
              name,
              Arrays.stream(Tables.values(answers, name)).map(x -> Math.rint(1e4 * x) / 1e4)));
    }
    return Map.of("curve-surveys", answers);
  }
}
