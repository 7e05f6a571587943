package mooring.forecast;

import java.util.Arrays;
import java.util.List;
import mooring.bayes.Fit;
import mooring.bayes.Point;
import mooring.bayes.StateModel;
import mooring.data.Simulated;
import mooring.filter.Quantity;
import mooring.work.InputException;
import mooring.work.Settings;
import tech.tablesaw.api.Table;

/**
 * Impulse responses that depend on where the economy stood: the forecast with a shock in the period
 * after a date, less the forecast without it, on the same random numbers. The start is the filtered
 * state at that date, and all other shocks go on as usual. Bands cover the parameters. Immutable.
 */
public final class Responses {
  private static final int MAX_SIZE = 100;

  private final Ensemble ensemble;
  private final Bands bands;

  private Responses(Ensemble ensemble, String date, String shock, double size, int horizon) {
    Timetable.checkHorizon(horizon);
    if (!(Math.abs(size) <= MAX_SIZE)) {
      throw new InputException(
          "a shock can be up to " + MAX_SIZE + " standard deviations, not " + size);
    }
    this.ensemble = ensemble;
    Timetable dates = new Timetable(ensemble.data());
    int row = dates.rowOf(date);
    double[][] rows = ensemble.laws().withEmptyRows(new double[][] {ensemble.rows()[row]}, horizon);
    List<double[][][]> pairs =
        ensemble.after(
            "Tracing a shock",
            row,
            (laws, seed) ->
                new double[][][] {
                  ensemble.means(laws.withImpulse(1, shock, size), rows, seed),
                  ensemble.means(laws, rows, seed)
                });
    List<Quantity> quantities = ensemble.quantities();
    double[] weights = new double[pairs.size()];
    Arrays.fill(weights, 1.0 / weights.length);
    double[][][] values = new double[horizon][quantities.size()][];
    for (int h = 1; h <= horizon; h++) {
      int t = h;
      Arrays.setAll(
          values[h - 1],
          q ->
              Bands.summary(
                  pairs.stream()
                      .map(pair -> pair[0][t][q] - pair[1][t][q])
                      .map(change -> new Bands.Part(change, 0, new double[] {change}))
                      .toList(),
                  weights));
    }
    String name = "%s shock of %s s.d. in %s".formatted(shock, (float) size, dates.label(row + 1));
    Table calendar = dates.calendar(name, row + 1, horizon);
    bands = new Bands(Simulated.carry(calendar, ensemble.data()), quantities, values);
  }

  /** To a shock of {@code size} standard deviations, in the period after a date of a fit's data. */
  public static Responses of(Fit fit, String date, String shock, double size, int horizon) {
    Settings settings = fit.settings();
    Ensemble ensemble =
        Ensemble.of(fit, fit.data(), settings.effort().choose(40, 100, 400), settings);
    return new Responses(ensemble, date, shock, size, horizon);
  }

  /** The same at fixed parameters, on any table. */
  public static Responses at(
      StateModel model, Point at, Table data, String date, String shock, double size, int horizon) {
    Ensemble ensemble = new Ensemble(model, data.copy(), List.of(at), Settings.quick());
    return new Responses(ensemble, date, shock, size, horizon);
  }

  /** The series, then the states. */
  public List<Quantity> quantities() {
    return bands.quantities();
  }

  /** Inflation if the model has it, the first state, and any event such as unanchoring. */
  public List<Quantity> headlines() {
    return ensemble.headlines();
  }

  /** In the columns of {@link Outlook#table()}. */
  public Table table() {
    return bands.table();
  }

  /** One series or state, as a dated table. */
  public Table table(String name) {
    return bands.table(ensemble.indexOf(name));
  }

  @Override
  public String toString() {
    return bands.calendar().name();
  }
}
