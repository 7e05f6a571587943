package mooring.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mooring.bayes.Fit;
import mooring.bayes.Point;
import mooring.bayes.StateModel;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.filter.Laws;
import mooring.filter.Quantity;
import mooring.work.Progress;
import mooring.work.Seed;
import mooring.work.Settings;
import tech.tablesaw.api.Table;

/**
 * The predictive distribution of every series and state of any {@link StateModel}. Where inflation
 * is not yet published for the data's last rows, it starts there. Immutable.
 *
 * <pre>{@code
 * var outlook = Outlook.of(fit, 12);
 * outlook.table("inflation");
 * outlook.given("inflation", 5, 5, 5, 5, 5, 5).table("unanchored");
 * }</pre>
 */
public final class Outlook {
  private static final int DRAWS = 8000;

  private final Ensemble ensemble;
  private final int horizon;
  private final Bands bands;
  private final List<String> warnings;
  private final boolean conditional;

  /** What one parameter value foresees, by date and quantity. */
  private record View(Bands.Part[][] laws, Scenario.Surprise surprise) {}

  private Outlook(Ensemble ensemble, int horizon, Scenario scenario) {
    this.ensemble = ensemble;
    this.horizon = horizon;
    conditional = !scenario.isEmpty();
    int first = scenario.firstRow();
    List<View> views =
        ensemble.after("Forecasting", first, (laws, seed) -> view(laws, scenario, seed));
    Scenario.Verdict verdict = scenario.judge(views.stream().map(View::surprise).toList());
    List<Quantity> quantities = ensemble.quantities();
    double[][][] values = new double[scenario.rows().length][quantities.size()][];
    for (int t = 0; t < values.length; t++) {
      int date = t;
      Arrays.setAll(
          values[t],
          q -> Bands.summary(views.stream().map(v -> v.laws[date][q]).toList(), verdict.weights()));
    }
    Table calendar = new Timetable(ensemble.data()).calendar("Forecast", first, values.length);
    bands = new Bands(Simulated.carry(calendar, ensemble.data()), quantities, values);
    warnings = verdict.warnings();
    warnings.forEach(warning -> Progress.note("Warning: " + warning));
  }

  /** From the end of a fit's data, for this many periods. */
  public static Outlook of(Fit fit, int horizon) {
    return of(fit, fit.data(), horizon, fit.settings());
  }

  /** From the end of any table, such as a longer one, with a fit's posterior as it is. */
  public static Outlook of(Fit fit, Table data, int horizon, Settings settings) {
    return of(Ensemble.of(fit, data, settings.effort().choose(100, 200, 1000), settings), horizon);
  }

  /** At fixed parameters. A linear model's answer is then exact. */
  public static Outlook at(StateModel model, Point at, Table data, int horizon, Settings settings) {
    return of(new Ensemble(model, data.copy(), List.of(at), settings), horizon);
  }

  private static Outlook of(Ensemble ensemble, int horizon) {
    Timetable.checkHorizon(horizon);
    return new Outlook(ensemble, horizon, Scenario.none(ensemble, horizon));
  }

  /**
   * The distribution given these future values of any series, in a table like the model's own. An
   * empty cell is left free. The values also inform the parameters and every earlier date.
   */
  public Outlook given(Table future) {
    return new Outlook(ensemble, horizon, Scenario.of(ensemble, horizon, future));
  }

  /** Given one series' values from the first period after the data on; NaN leaves one free. */
  public Outlook given(String series, double... values) {
    Table dates =
        new Timetable(ensemble.data()).calendar("", ensemble.data().rowCount(), values.length);
    return given(Tables.series(dates, series, values));
  }

  /** The series, then the states. */
  public List<Quantity> quantities() {
    return bands.quantities();
  }

  /** Inflation if the model has it, the first state, and any event such as unanchoring. */
  public List<Quantity> headlines() {
    return ensemble.headlines();
  }

  /** A copy of the data that the forecast starts from. */
  public Table data() {
    return ensemble.data().copy();
  }

  /** As forecast.csv: date, series, mean, sd, q05, q16, median, q84, q95. */
  public Table table() {
    return bands.table();
  }

  /** One series or state, as a dated table of the same numbers. */
  public Table table(String name) {
    return bands.table(ensemble.indexOf(name));
  }

  /** The model and the dates, in a line. */
  public String title() {
    Table dates = bands.calendar();
    return "%s of %s%s, %s to %s"
        .formatted(
            conditional ? "Scenario" : "Forecast",
            ensemble.model().name(),
            Simulated.in(dates) ? " on SIMULATED data" : "",
            dates.getString(0, 0),
            dates.getString(dates.rowCount() - 1, 0));
  }

  /** What the bands cover, in a sentence. */
  public String coverage() {
    return "Bands hold 68% and 90%"
        + (conditional ? ", given the scenario" : "")
        + ". They cover uncertainty about "
        + (ensemble.points().size() > 1 ? "the parameters, " : "")
        + "today's states, future shocks and measurement errors, but not about "
        + (ensemble.points().size() > 1 ? "" : "the parameters or ")
        + "the model.";
  }

  /** Reasons to doubt a scenario's answer; empty when there are none. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    List<String> lines = new ArrayList<>(warnings);
    lines.add(0, title() + ". " + coverage());
    return String.join("\nWarning: ", lines);
  }

  private View view(Laws laws, Scenario scenario, Seed seed) {
    int points = ensemble.points().size();
    int draws = laws.isLinear() && points == 1 ? 0 : DRAWS / points;
    int lineages = ensemble.settings().effort().choose(DRAWS / 4, DRAWS / 2, DRAWS);
    Laws.Marginals marginals =
        laws.marginals(scenario.rows(), ensemble.particles(), lineages / points, seed);
    Bands.Part[][] parts = new Bands.Part[scenario.rows().length][];
    for (int t = 0; t < parts.length; t++) {
      var all =
          Stream.of(marginals.series()[t], marginals.states()[t]).flatMap(Arrays::stream).toList();
      Seed own = seed.child("draws").child(t);
      parts[t] =
          IntStream.range(0, all.size())
              .mapToObj(q -> Bands.Part.of(all.get(q), draws, own.child(q)))
              .toArray(Bands.Part[]::new);
    }
    return new View(parts, scenario.surprise(laws, ensemble.particles(), seed));
  }
}
