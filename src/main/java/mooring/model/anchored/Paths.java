package mooring.model.anchored;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import mooring.data.Simulated;
import tech.tablesaw.api.Table;

/** Equally likely histories of the economy, given a table of observables. Immutable. */
public final class Paths {
  private final Table data;
  private final List<History> histories;

  Paths(Table data, List<History> histories) {
    this.data = data.copy();
    this.histories = List.copyOf(histories);
  }

  /** A copy of the observables, whose quarters the histories share. */
  public Table data() {
    return data.copy();
  }

  /** The histories. */
  public List<History> histories() {
    return histories;
  }

  /** A series from every history, such as {@code History::gain}: a row for each, for a fan. */
  public double[][] of(Function<History, double[]> series) {
    return histories.stream().map(series).toArray(double[][]::new);
  }

  /** A series averaged over the histories; of {@code History::unanchored}, a probability. */
  public double[] mean(Function<History, double[]> series) {
    double[] mean = new double[data.rowCount()];
    for (double[] values : of(series)) {
      Arrays.setAll(mean, t -> mean[t] + values[t]);
    }
    return Arrays.stream(mean).map(sum -> sum / histories.size()).toArray();
  }

  @Override
  public String toString() {
    return histories.size() + " histories of " + data.rowCount() + " quarters";
  }

  /** Paths rest on simulated data if their parameters do, whatever the observables. */
  Paths simulatedIf(boolean simulated) {
    return simulated ? new Paths(Simulated.mark(data), histories) : this;
  }
}
