package mooring.papers.sluggish;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import mooring.data.Simulated;
import mooring.model.sluggish.Forecasts.Kind;
import mooring.model.sluggish.Sluggish;
import mooring.model.sluggish.SluggishBacktest.Window;
import mooring.model.sluggish.SluggishData;
import mooring.papers.Exhibit;
import mooring.papers.Score;
import mooring.papers.internal.Sheet;
import mooring.papers.sluggish.internal.Published;
import tech.tablesaw.api.Table;

/** Table 2 or 3: backtested forecasts against the survey's, beside the paper's. Immutable. */
final class Accuracy {
  /** The s.d. of a uniform p-value, which caps a jackknife's guess. */
  private static final double P_VALUE_SD = Math.sqrt(1 / 12.0);

  private static final String PEAK =
      "The paper forecast 2007 or 2008 from a lower peak of the posterior; we take the highest.";
  private static final String LAGS =
      "The paper's test has four lags, where its footnote gives three, and counts horizons from the backcast.";
  private static final String EARLY =
      "The published nowcast p-values take each loss difference as its own instrument, which rejects"
          + " even equal forecasts. This row lags it one survey.";

  /** A column of the paper's tables: our statistic, and the one that the paper turns out to use. */
  private record Statistic(
      String column,
      String name,
      ToDoubleFunction<Contest> ours,
      ToDoubleFunction<Contest> theirs) {}

  private static final Statistic RATIO =
      new Statistic("relative_mse", "relative MSE", Contest::ratio, Contest::ratio);
  private static final List<Statistic> TESTS =
      List.of(
          new Statistic(
              "p_dm",
              "Diebold-Mariano p",
              Contest::dieboldMariano,
              Contest::dieboldMarianoAsPublished),
          new Statistic(
              "p_gw",
              "Giacomini-White p, the paper's lag",
              Contest::conditionalAsPublished,
              Contest::conditionalAsPublished));

  private record Cell(Kind kind, int horizon, Sluggish model, Contest contest) {}

  private final Window window;
  private final List<Cell> cells;
  private final boolean simulated;

  private Accuracy(Window window, List<Cell> cells, boolean simulated) {
    this.window = window;
    this.cells = cells;
    this.simulated = simulated;
  }

  /**
   * From the backtests of some variants on one kind of window.
   *
   * @param outcomes the quarters to score on
   */
  static Accuracy of(Window window, Map<Sluggish, Table> forecasts, Table outcomes) {
    List<Cell> cells = new ArrayList<>();
    for (Kind kind : List.of(Kind.RESETTING, Kind.LAGGED)) {
      for (int horizon : SluggishData.HORIZONS) {
        for (Sluggish model : Sluggish.variants()) {
          Table own = forecasts.get(model);
          if (own != null) {
            cells.add(new Cell(kind, horizon, model, Contest.of(own, outcomes, kind, horizon)));
          }
        }
      }
    }
    return new Accuracy(
        window,
        List.copyOf(cells),
        Simulated.in(outcomes) || forecasts.values().stream().anyMatch(Simulated::in));
  }

  /** A row for each forecast, horizon and variant, with the ratio of mean squared errors. */
  Table table() {
    return labels("Forecast accuracy, " + window + " windows")
        .numbers("survey_mse", cell -> cell.contest().surveyLoss())
        .printed("survey_mse_published", cell -> published(window, cell, "spf_mse"))
        .numbers("ratio", cell -> cell.contest().ratio())
        .printed("ratio_published", cell -> published(window, cell, "relative_mse"))
        .table(simulated);
  }

  /**
   * The same rows, with p-values: Diebold-Mariano, and Giacomini-White unconditional, conditional,
   * and conditional with the too recent instrument that reproduces the paper.
   */
  Table tests() {
    return labels("Tests of equal accuracy, " + window + " windows")
        .numbers("p_dm", cell -> cell.contest().dieboldMariano())
        .printed("p_dm_published", cell -> published(window, cell, "p_dm"))
        .numbers("p_gw_unconditional", cell -> cell.contest().unconditional())
        .numbers("p_gw", cell -> cell.contest().conditional())
        .numbers("p_gw_early", cell -> cell.contest().conditionalAsPublished())
        .printed("p_gw_published", cell -> published(window, cell, "p_gw"))
        .table(simulated);
  }

  /**
   * The ratios and the tests. The arguments are the experiments, on the same variants.
   *
   * @param otherPeaks these backtests from {@link OtherPeaks}
   * @param growing Table 2's
   * @param prices the name of the outcomes
   */
  List<Exhibit> exhibits(Accuracy otherPeaks, Accuracy growing, String prices) {
    String id = window == Window.GROWING ? "table-2" : "table-3";
    List<Score> ratios = new ArrayList<>();
    List<Score> tests = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      Contest contest = cell.contest();
      Contest peak = otherPeaks.cells.get(i).contest();
      Contest copied = growing.cells.get(i).contest();
      boolean baseline = cell.model().equals(Sluggish.baseline()) && cell.kind() == Kind.RESETTING;
      if (baseline) {
        ratios.add(
            Score.printed(
                    "Survey MSE, h = " + cell.horizon(),
                    published(window, cell, "spf_mse"),
                    contest.surveyLoss())
                .withSd(contest.sd(Contest::surveyLoss)));
      }
      // With no rigidity the resetting forecast is the survey, so there is nothing to grade.
      if (!published(window, cell, "p_gw").isEmpty()) {
        ratios.add(score(cell, RATIO, peak, copied));
        TESTS.forEach(test -> tests.add(score(cell, test, peak, copied)));
      }
      if (baseline && cell.horizon() == 0) {
        tests.add(
            Score.printed(
                    "SF6 resetting, h = 0, Giacomini-White p, valid lag",
                    published(window, cell, "p_gw"),
                    contest.conditional())
                .erratum(EARLY, contest.conditional() - peak.conditionalAsPublished(), 0));
      }
    }
    return List.of(
        Exhibit.of(id, table(), ratios)
            .captioned(
                "Mean squared errors against " + prices + ". A ratio under 1 beats the survey."),
        Exhibit.of(id + "-tests", tests(), tests)
            .captioned(
                "p_gw conditions on the latest loss difference known at the time. p_gw_early takes one"
                    + " not yet known, as the paper appears to; it is for comparison only."));
  }

  private Score score(Cell cell, Statistic statistic, Contest peak, Contest growing) {
    String label = cell.model().label();
    String published = published(window, cell, statistic.column());
    double ours = statistic.ours().applyAsDouble(cell.contest());
    double sd = cell.contest().sd(statistic.ours());
    double test = ours - statistic.theirs().applyAsDouble(cell.contest());
    Score score =
        Score.printed(
                label + " " + cell.kind() + ", h = " + cell.horizon() + ", " + statistic.name(),
                published,
                ours)
            .withSd(statistic.equals(RATIO) ? sd : Math.min(sd, P_VALUE_SD));
    if (window == Window.ROLLING
        && label.equals("SF9")
        && cell.kind() == Kind.LAGGED
        && published.equals(published(Window.GROWING, cell, statistic.column()))) {
      double effect = ours - statistic.theirs().applyAsDouble(growing);
      return score
          .erratum("This cell of Table 3 repeats the one in Table 2.", effect, 0)
          .withNote("Table 2 prints the same number.");
    }
    return score
        .explainedBy(LAGS, test, 0)
        .explainedBy(
            test == 0 ? PEAK : PEAK + " " + LAGS, ours - statistic.theirs().applyAsDouble(peak), 0);
  }

  private static String published(Window table, Cell cell, String column) {
    return Published.backtest(table, cell.kind(), cell.horizon(), cell.model(), column);
  }

  private Sheet<Cell> labels(String title) {
    return new Sheet<>(title, cells)
        .text("forecast", cell -> cell.kind().toString())
        .counts("horizon", Cell::horizon)
        .text("variant", cell -> cell.model().label());
  }
}
