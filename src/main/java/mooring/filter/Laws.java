package mooring.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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

  /**
   * Each number's own law given all the data, a row per period. A value that was seen is certain.
   *
   * @param states in the order of {@link Laws#states}
   * @param series in the order of {@link Laws#series}, errors included
   */
  public record Marginals(NormalMixture[][] states, NormalMixture[][] series) {
    static Marginals pool(List<Marginals> parts, double[] shares) {
      return new Marginals(
          pool(parts, Marginals::states, shares), pool(parts, Marginals::series, shares));
    }

    private static NormalMixture[][] pool(
        List<Marginals> parts, Function<Marginals, NormalMixture[][]> kind, double[] shares) {
      NormalMixture[][] first = kind.apply(parts.get(0));
      NormalMixture[][] pooled = new NormalMixture[first.length][first[0].length];
      for (int t = 0; t < pooled.length; t++) {
        int period = t;
        Arrays.setAll(
            pooled[t],
            j ->
                NormalMixture.pool(
                    parts.stream().map(p -> kind.apply(p)[period][j]).toList(), shares));
      }
      return pooled;
    }
  }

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
  public List<Draw> smooth(double[][] rows, int particles, int count, Seed seed) {
    List<Draw> draws = new ArrayList<>();
    forEachPath(
        rows,
        particles,
        count,
        seed,
        (path, copies) -> {
          IntFunction<Draw> source = path.draws(seed.child("paths"));
          for (int copy = 0; copy < copies; copy++) {
            draws.add(source.apply(draws.size()));
          }
        });
    return draws;
  }

  /** The smoothed laws; in a nonlinear model, over {@code count} paths of the nonlinear states. */
  public abstract Marginals marginals(double[][] rows, int particles, int count, Seed seed);

  /**
   * The laws of weighted sums of one series or state over the rows, given all the data.
   *
   * @param weights by sum and row
   */
  public List<NormalMixture> sums(
      double[][] rows, String name, double[][] weights, int particles, int count, Seed seed) {
    int column = series().stream().map(Quantity::name).toList().indexOf(name);
    int state = column < 0 ? indexOf(states(), "state", name) : -1;
    List<NormalMixture[]> parts = new ArrayList<>();
    DoubleStream.Builder copiesOfParts = DoubleStream.builder();
    forEachPath(
        rows,
        particles,
        count,
        seed,
        (path, copies) -> {
          parts.add(
              new WeightedSums(
                      path, column < 0 ? path.stateTerms(state) : path.seriesTerms(column), weights)
                  .laws());
          copiesOfParts.add(copies);
        });
    double[] shares = copiesOfParts.build().toArray();
    return IntStream.range(0, weights.length)
        .mapToObj(k -> NormalMixture.pool(parts.stream().map(part -> part[k]).toList(), shares))
        .toList();
  }

  /** These laws with a shock's mean at this many standard deviations, in one period after 0. */
  public abstract Laws withImpulse(int period, String shock, double size);

  /** The laws of what follows these rows; see {@link StateFilter#onward}. */
  public Laws after(double[][] rows, int particles, Seed seed) {
    StateFilter filter = filter(withEmptyRows(rows, 1), particles, seed);
    while (filter.period() < rows.length) {
      filter.advance();
    }
    return filter.onward();
  }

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

  /** The linear models given {@code count} paths of any nonlinear states, each with its copies. */
  abstract void forEachPath(
      double[][] rows, int particles, int count, Seed seed, ObjIntConsumer<LinearPath> action);

  void checkImpulse(int period, String shock) {
    if (!shocks().contains(shock)) {
      throw unknown("shock", shock, shocks());
    } else if (period < 1) {
      throw new InputException("an impulse needs a period before it, so cannot be in " + period);
    }
  }

  static void checkUnseen(boolean unseen) {
    if (!unseen) {
      throw new InputException("this row has been taken in: advance to the next one first");
    }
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
