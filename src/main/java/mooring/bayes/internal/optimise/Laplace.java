package mooring.bayes.internal.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mooring.bayes.Point;
import mooring.bayes.Prior;
import mooring.bayes.Priors;
import mooring.bayes.Support;
import mooring.work.Seed;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.ejml.simple.SimpleEVD;
import org.ejml.simple.SimpleMatrix;

/** The normal law that has a log density's curvature at its peak, in the declared parameters. */
public final class Laplace {
  /** The step of {@link Maximiser#curvature}. */
  private static final double UNIT_STEP = 1e-3;

  private static final double WANTED_DROP = 1e-3;
  private static final double LARGE_SHARE = 0.3;

  private final Point peak;
  private final List<Prior> each;
  private final int[] moving;
  private final double[] spreads;
  private final SimpleMatrix root;
  private final List<String> flat = new ArrayList<>();
  private final List<String> atAnEnd = new ArrayList<>();

  /** Measures the curvature. No direction is allowed to be wider than the priors are. */
  public Laplace(ToDoubleFunction<Point> height, Point peak, Priors priors) {
    this.peak = peak;
    each = priors.names().stream().map(priors::get).toList();
    moving = IntStream.range(0, each.size()).filter(i -> !each.get(i).isFixed()).toArray();
    int size = moving.length;
    spreads = new double[size];
    Arrays.setAll(spreads, j -> (prior(j).quantile(0.84) - prior(j).quantile(0.16)) / 2);
    double[] steps = IntStream.range(0, size).mapToDouble(j -> step(height, j)).toArray();
    double[] centre = IntStream.range(0, size).mapToDouble(j -> clear(j, steps[j])).toArray();
    double[][] curvature =
        Maximiser.curvature(
            move -> {
              double[] values = peak.toArray();
              for (int j = 0; j < size; j++) {
                values[moving[j]] = centre[j] + move[j] * steps[j] / UNIT_STEP;
              }
              return height.applyAsDouble(Point.of(peak.names(), values));
            },
            new double[size]);
    SimpleMatrix information = new SimpleMatrix(size, size);
    for (int a = 0; a < size; a++) {
      for (int b = 0; b <= a; b++) {
        double scale = UNIT_STEP * UNIT_STEP * spreads[a] * spreads[b] / (steps[a] * steps[b]);
        double value = Double.isFinite(curvature[a][b]) ? curvature[a][b] * scale : 0;
        information.set(a, b, value);
        information.set(b, a, value);
      }
      if (centre[a] != peak.get(moving[a])) {
        atAnEnd.add(peak.names().get(moving[a]));
      }
    }
    root = inverseRoot(information);
  }

  /** The parameters along which the density bends less than half as much as the priors' width. */
  public List<String> flat() {
    return List.copyOf(flat);
  }

  /** The parameters whose peak is at an end of their support. */
  public List<String> atAnEnd() {
    return List.copyOf(atAnEnd);
  }

  /** Draws of all the parameters, reflected at the ends of their supports. */
  public double[][] draws(int count, Seed seed) {
    ContinuousSampler normals = seed.normals();
    double[][] rows = new double[count][];
    for (int i = 0; i < count; i++) {
      SimpleMatrix move = root.mult(new SimpleMatrix(normals.samples(moving.length).toArray()));
      rows[i] = peak.toArray();
      for (int j = 0; j < moving.length; j++) {
        double value = rows[i][moving[j]] + spreads[j] * move.get(j);
        rows[i][moving[j]] = reflected(value, prior(j).support());
      }
    }
    return rows;
  }

  private SimpleMatrix inverseRoot(SimpleMatrix information) {
    int size = moving.length;
    SimpleEVD<SimpleMatrix> eigen = information.eig();
    SimpleMatrix columns = new SimpleMatrix(size, size);
    double[] flatShare = new double[size];
    for (int k = 0; k < size; k++) {
      double bend = eigen.getEigenvalue(k).real;
      SimpleMatrix direction = eigen.getEigenVector(k);
      for (int j = 0; j < size; j++) {
        columns.set(j, k, direction.get(j) / Math.sqrt(Math.max(Math.abs(bend), 1)));
        flatShare[j] += bend < 0.5 ? direction.get(j) * direction.get(j) : 0;
      }
    }
    double largest = Arrays.stream(flatShare).max().orElse(0);
    for (int j = 0; j < size; j++) {
      if (flatShare[j] > LARGE_SHARE * largest) {
        flat.add(peak.names().get(moving[j]));
      }
    }
    return columns;
  }

  /** A step of about a thirtieth of a standard error: above rounding, and below any skew. */
  private double step(ToDoubleFunction<Point> height, int j) {
    String name = peak.names().get(moving[j]);
    double step = 1e-7 * spreads[j];
    for (int round = 0; round < 8; round++) {
      double centre = clear(j, step);
      double drop =
          2 * height.applyAsDouble(peak.with(name, centre))
              - height.applyAsDouble(peak.with(name, centre + step))
              - height.applyAsDouble(peak.with(name, centre - step));
      double factor = Math.sqrt(WANTED_DROP / Math.abs(drop));
      step = Math.min(step * (factor < 10 ? Math.max(0.01, factor) : 10), 0.01 * spreads[j]);
    }
    return step;
  }

  /** The peak's value, moved if need be so that two steps either way stay in the support. */
  private double clear(int j, double step) {
    Support support = prior(j).support();
    return Math.max(
        support.low() + 2 * step, Math.min(support.high() - 2 * step, peak.get(moving[j])));
  }

  private Prior prior(int j) {
    return each.get(moving[j]);
  }

  private static double reflected(double value, Support support) {
    double folded = value;
    while (!support.contains(folded)) {
      folded = 2 * (folded < support.low() ? support.low() : support.high()) - folded;
    }
    return folded;
  }
}
