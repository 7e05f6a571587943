package mooring.papers.sluggish;

import static mooring.papers.sluggish.internal.Published.number;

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
import mooring.papers.sluggish.internal.Published;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Table 2 or 3: backtested forecasts against the survey's, beside the paper's. Immutable. */
final class Accuracy {
  /** The s.d. of a uniform p-value, which caps a jackknife's guess. */
  private static final double P_VALUE_SD = Math.sqrt(1 / 12.0);

  private static final String MODES =
      "Windows that end before 2009 have two modes. We forecast from the higher; the published"
          + " ratios are near those of the less persistent one. The CPI has also been revised.";
  private static final String SEASONAL_MODES =
      "Probably the choice between this variant's two modes in some windows, though we have not"
          + " confirmed it. The CPI's revision is too small to be the cause.";
  private static final String UNIFORM_MODES =
      "SF-3 has a mode with rigidity near 0.1 and one near 0.25. We forecast from the higher in each"
          + " window; the published ratios lie between those of the two.";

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
        window, List.copyOf(cells), forecasts.values().stream().anyMatch(Simulated::in));
  }

  /** A row for each forecast, horizon and variant, with the ratio of mean squared errors. */
  Table table() {
    return marked(
        labels("Forecast accuracy, " + window + " windows")
            .addColumns(
                ours("survey_mse", Contest::surveyLoss),
                theirs("survey_mse_published", "spf_mse"),
                ours("ratio", Contest::ratio),
                theirs("ratio_published", "relative_mse")));
  }

  /**
   * The same rows, with p-values: Diebold-Mariano, and Giacomini-White unconditional, conditional,
   * and conditional with the too recent instrument that reproduces the paper.
   */
  Table tests() {
    return marked(
        labels("Tests of equal accuracy, " + window + " windows")
            .addColumns(
                ours("p_dm", Contest::dieboldMariano),
                theirs("p_dm_published", "p_dm"),
                ours("p_gw_unconditional", Contest::unconditional),
                ours("p_gw", Contest::conditional),
                ours("p_gw_early", Contest::conditionalAsPublished),
                theirs("p_gw_published", "p_gw")));
  }

  List<Exhibit> exhibits() {
    String id = window == Window.GROWING ? "table-2" : "table-3";
    List<Score> ratios = new ArrayList<>();
    List<Score> tests = new ArrayList<>();
    for (Cell cell : cells) {
      Contest contest = cell.contest();
      boolean baseline = cell.model().equals(Sluggish.baseline()) && cell.kind() == Kind.RESETTING;
      if (baseline) {
        ratios.add(
            Score.printed(
                    "Survey MSE, h = " + cell.horizon(),
                    published(cell, "spf_mse"),
                    contest.surveyLoss())
                .withSd(contest.sd(Contest::surveyLoss)));
      }
      ratios.add(score(cell, "relative_mse", "relative MSE", Contest::ratio));
      if (!published(cell, "p_gw").isEmpty()) {
        tests.add(score(cell, "p_dm", "Diebold-Mariano p", Contest::dieboldMariano));
        tests.add(
            score(
                cell,
                "p_gw",
                "Giacomini-White p, the paper's lag",
                Contest::conditionalAsPublished));
      }
      if (baseline && cell.horizon() == 0) {
        tests.add(
            Score.printed(
                    "SF6 resetting, h = 0, Giacomini-White p, valid lag",
                    published(cell, "p_gw"),
                    contest.conditional())
                .erratum(
                    "The published nowcast p-values are reproduced with each loss difference as its own"
                        + " instrument, which rejects even equal forecasts. This row lags it one survey."));
      }
    }
    return List.of(
        Exhibit.of(id, table(), ratios)
            .captioned("Mean squared errors against the US CPI. A ratio under 1 beats the survey."),
        Exhibit.of(id + "-tests", tests(), tests)
            .captioned(
                "p_gw conditions on the latest loss difference known at the time. p_gw_early takes one"
                    + " not yet known, as the paper appears to; it is for comparison only."));
  }

  private Score score(Cell cell, String column, String what, ToDoubleFunction<Contest> statistic) {
    String label = cell.model().label();
    String published = published(cell, column);
    double sd = cell.contest().sd(statistic);
    Score score =
        Score.printed(
                label + " " + cell.kind() + ", h = " + cell.horizon() + ", " + what,
                published,
                statistic.applyAsDouble(cell.contest()))
            .withSd(column.startsWith("p_") ? Math.min(sd, P_VALUE_SD) : sd);
    if (window == Window.ROLLING
        && label.equals("SF9")
        && cell.kind() == Kind.LAGGED
        && published.equals(
            Published.backtest(
                Window.GROWING, cell.kind(), cell.horizon(), cell.model(), column))) {
      return score.erratum("This cell of Table 3 repeats the one in Table 2.");
    }
    return score.ifDiffers(
        switch (label) {
          case "SF-3" -> UNIFORM_MODES;
          case "RFR", "SF0" -> SEASONAL_MODES;
          default -> MODES;
        });
  }

  private String published(Cell cell, String column) {
    return Published.backtest(window, cell.kind(), cell.horizon(), cell.model(), column);
  }

  private Table labels(String title) {
    return Table.create(
        title,
        StringColumn.create("forecast", cells.stream().map(cell -> cell.kind().toString())),
        IntColumn.create("horizon", cells.stream().mapToInt(Cell::horizon)),
        StringColumn.create("variant", cells.stream().map(cell -> cell.model().label())));
  }

  private DoubleColumn ours(String name, ToDoubleFunction<Contest> statistic) {
    return DoubleColumn.create(name, cells.stream().map(Cell::contest).mapToDouble(statistic));
  }

  private DoubleColumn theirs(String name, String column) {
    return DoubleColumn.create(
        name, cells.stream().mapToDouble(cell -> number(published(cell, column))));
  }

  private Table marked(Table table) {
    return simulated ? Simulated.mark(table) : table;
  }
}
