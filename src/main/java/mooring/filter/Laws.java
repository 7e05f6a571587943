package mooring.filter;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import mooring.work.InputException;
import mooring.work.Seed;

/**
 * A model at one set of parameter values: from {@link Equations#laws}, or from a {@link StateSpace}
 * by {@link LinearLaws#of}. Data have a row per period, a column per series and NaN for a gap. A
 * linear model is solved exactly, whatever the particles. Immutable and thread-safe.
 */
public abstract sealed class Laws permits LinearLaws, MixedLaws {
  /**
   * One joint draw through time, a row per period. The arrays are the caller's own.
   *
   * @param states in the order of {@link Laws#states}
   * @param series the data, with every gap filled by a draw
   */
  public record Draw(double[][] states, double[][] series) {}

  Laws() {}

  /** The columns of the data. */
  public abstract List<Quantity> series();

  /** The reported states, the headline first. */
  public abstract List<Quantity> states();

  /** The names of the shocks that {@link #withImpulse} can move. */
  public abstract List<String> shocks();

  /** Whether there is no nonlinear state, so that results have no simulation error. */
  public abstract boolean isLinear();

  /** The first periods, which add nothing to the likelihood. */
  public abstract int training();

  /** The log-likelihood with its constants; −∞ where the laws rule the data out. */
  public abstract double logLikelihood(double[][] rows, int particles, Seed seed);

  /** The filter, to be stepped. */
  public abstract StateFilter filter(double[][] rows, int particles, Seed seed);

  /**
   * Draws given all the data. Those of a nonlinear model come from one run of the filter and share
   * their early history, so take few from each seed.
   */
  public abstract List<Draw> smooth(double[][] rows, int particles, int count, Seed seed);

  /** These laws with a shock's mean at this many standard deviations, in one period after 0. */
  public abstract Laws withImpulse(int period, String shock, double size);

  /** One history, given no data. */
  public Draw simulate(int periods, Seed seed) {
    return smooth(withEmptyRows(new double[0][], periods), 1, 1, seed).get(0);
  }

  /** The data followed by periods in which nothing is seen. */
  public double[][] withEmptyRows(double[][] rows, int periods) {
    double[][] longer = Arrays.copyOf(rows, rows.length + periods);
    for (int t = rows.length; t < longer.length; t++) {
      longer[t] = new double[series().size()];
      Arrays.fill(longer[t], Double.NaN);
    }
    return longer;
  }

  static int indexOf(List<Quantity> known, String kind, String name) {
    for (int i = 0; i < known.size(); i++) {
      if (known.get(i).name().equals(name)) {
        return i;
      }
    }
    throw unknown(kind, name, known.stream().map(Quantity::name).toList());
  }

  static InputException unknown(String kind, String name, Collection<String> known) {
    return new InputException(
        "there is no " + kind + " \"" + name + "\"; the model has " + String.join(", ", known));
  }
}
