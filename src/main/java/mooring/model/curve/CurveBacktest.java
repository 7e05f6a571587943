package mooring.model.curve;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mooring.bayes.Likelihood;
import mooring.bayes.Mode;
import mooring.bayes.Point;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.forecast.Backtest;
import mooring.forecast.Comparison;
import mooring.forecast.Forecaster;
import mooring.model.curve.internal.ucsv.UcsvChain;
import mooring.model.curve.internal.ucsv.UcsvFilter;
import mooring.work.InputException;
import mooring.work.Settings;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

/**
 * The small curve, the UCSV model and no change, as forecasters of average CPI inflation from the
 * month of a survey on. Each knows the surveys up to that month and the CPI up to two months
 * before. "No change" repeats the last twelve months' inflation. The rivals and the outcomes use
 * today's CPI, so they see its later revisions. Immutable.
 */
public final class CurveBacktest {
  private static final List<Integer> HORIZONS = List.of(3, 6, 12, 24, 60);
  private static final int PUBLICATION_LAG = 2;
  private static final int MONTHS_APART = 3;

  private final Table curve;
  private final Table rivals;
  private final Table inflation;

  private CurveBacktest(Table curve, Table rivals, Table inflation) {
    this.curve = curve;
    this.rivals = rivals;
    this.inflation = inflation;
  }

  /**
   * Forecasts in every third month from the first origin to the last. Both models are estimated
   * afresh on growing samples, every 48, 24 or 12 months by effort.
   *
   * @param surveys as from {@link CurveData#unitedStates}
   * @param inflation as from {@link UcsvData#unitedStates}; months after the last origin are
   *     outcomes
   */
  public static CurveBacktest run(
      Table surveys, Table inflation, String firstOrigin, String lastOrigin, Settings settings) {
    int refit = settings.effort().choose(48, 24, 12);
    Table published = Tables.shift(Tables.select(inflation, "inflation"), PUBLICATION_LAG);
    Table curve =
        plan(surveys, firstOrigin, lastOrigin, refit)
            .run(HORIZONS.stream().map(n -> "h" + n).toList(), curve(settings), settings);
    Table rivals =
        plan(published, firstOrigin, lastOrigin, refit)
            .run(List.of("ucsv", "no_change"), rivals(settings), settings);
    return new CurveBacktest(curve, rivals, inflation.copy());
  }

  /**
   * By origin, for 3, 6, 12, 24 or 60 months: {@code actual}, {@code curve}, {@code ucsv}, {@code
   * no_change}.
   */
  public Table forecasts(int horizon) {
    if (!HORIZONS.contains(horizon)) {
      throw new InputException("the horizons are " + HORIZONS + " months, not " + horizon);
    }
    Table table =
        Table.create(
            "Forecasts of the next " + horizon + " months",
            curve.column(0).copy(),
            DoubleColumn.create(
                "actual",
                Tables.months(curve).stream().mapToDouble(origin -> outcome(origin, horizon))),
            DoubleColumn.create("curve", Tables.values(curve, "h" + horizon)),
            rivals.column("ucsv").copy(),
            rivals.column("no_change").copy());
    return Simulated.carry(table, curve, rivals);
  }

  /**
   * A row for each horizon: the number of forecasts, each forecaster's root mean squared error, and
   * the Diebold-Mariano p-values of the curve against the other two.
   */
  public Table accuracy() {
    double[][] rows = HORIZONS.stream().map(this::accuracy).toArray(double[][]::new);
    Table table =
        Table.create(
            "Root mean squared errors",
            IntColumn.create("horizon", HORIZONS.stream().mapToInt(Integer::intValue)),
            IntColumn.create("forecasts", Arrays.stream(rows).mapToInt(row -> (int) row[0])));
    List<String> names = List.of("curve", "ucsv", "no_change", "p_ucsv", "p_no_change");
    for (String name : names) {
      table.addColumns(
          DoubleColumn.create(
              name, Arrays.stream(rows).mapToDouble(row -> row[1 + names.indexOf(name)])));
    }
    return Simulated.carry(table, curve, rivals);
  }

  @Override
  public String toString() {
    return "forecasts from " + curve.rowCount() + " origins";
  }

  private double[] accuracy(int horizon) {
    Table table = forecasts(horizon);
    Comparison ucsv = Comparison.ofForecasts(table, "actual", "curve", "ucsv");
    if (ucsv.count() == 0) {
      return new double[] {0, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN};
    }
    Comparison noChange = Comparison.ofForecasts(table, "actual", "curve", "no_change");
    // Errors overlap until the whole horizon has passed and been published.
    int overlap = (horizon + PUBLICATION_LAG + MONTHS_APART - 1) / MONTHS_APART;
    return new double[] {
      ucsv.count(),
      Math.sqrt(ucsv.meanLoss()),
      Math.sqrt(ucsv.benchmarkLoss()),
      Math.sqrt(noChange.benchmarkLoss()),
      ucsv.dieboldMariano(overlap).pValue(),
      noChange.dieboldMariano(overlap).pValue()
    };
  }

  /** Missing if any month's inflation is. */
  private double outcome(YearMonth origin, int horizon) {
    Table ahead =
        Tables.window(
            inflation, origin.plusMonths(1).toString(), origin.plusMonths(horizon).toString());
    return Arrays.stream(Tables.values(ahead, "inflation")).sum() / horizon;
  }

  private static Backtest plan(Table known, String firstOrigin, String lastOrigin, int refit) {
    return Backtest.on(Tables.window(known, null, null), firstOrigin, lastOrigin)
        .every(MONTHS_APART)
        .reestimated(firstOrigin, refit);
  }

  private static Forecaster curve(Settings settings) {
    Curve model = Curve.baseline();
    return (sample, seed) -> {
      Likelihood likelihood = model.likelihood(sample, settings.effort());
      List<Point> starts = new CurveSearch(model, new Answers(sample)).starts(2, seed);
      Point best = Mode.from(starts, likelihood, model.priors()).point();
      NelsonSiegel shape = new NelsonSiegel(best.get("decay"));
      double[][] loadings =
          HORIZONS.stream().map(n -> shape.loadings(0, n)).toArray(double[][]::new);
      return known -> {
        Answers answers = new Answers(known);
        return new CurveSystem(model, answers)
            .at(best)
            .filter(answers.values())
            .states()
            .combine(loadings)
            .mean(known.rowCount() - 1);
      };
    };
  }

  /** The UCSV's trend is filtered at the mean of one short chain. */
  private static Forecaster rivals(Settings settings) {
    int sweeps = settings.effort().choose(600, 2000, 10_000);
    int particles = settings.effort().choose(1000, 3000, 10_000);
    return (sample, seed) -> {
      double[][] draws =
          new UcsvChain(UcsvData.series(sample), Ucsv.baseline().priors(), seed.child(0))
              .run(sweeps / 5, sweeps);
      double[] mean =
          IntStream.range(0, draws[0].length)
              .mapToDouble(j -> Arrays.stream(draws).mapToDouble(draw -> draw[j]).sum() / sweeps)
              .toArray();
      return new Running(new UcsvFilter(mean, particles, seed.child(1)));
    };
  }

  /** Carries one filter on from origin to origin. */
  private static final class Running implements Forecaster.Estimated {
    private final UcsvFilter filter;
    private int seen;

    Running(UcsvFilter filter) {
      this.filter = filter;
    }

    @Override
    public double[] forecast(Table known) {
      double[] values = Tables.values(known, "inflation");
      while (seen < values.length) {
        filter.step(values[seen++]);
      }
      double lastYear =
          Arrays.stream(values, values.length - 12, values.length)
              .filter(Double::isFinite)
              .average()
              .orElse(Double.NaN);
      return new double[] {filter.moments()[0], lastYear};
    }
  }
}
