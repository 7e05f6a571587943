package mooring.bayes.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mooring.bayes.Parameter;
import mooring.bayes.Point;
import mooring.bayes.Prior;
import mooring.bayes.Priors;

/** The parameters that are not fixed, each stretched over the whole line, where samplers work. */
public final class Space {
  private static final double EDGE = 30;

  private final Priors priors;
  private final List<Prior> each;
  private final int[] moving;
  private final Scale[] scales;

  /** The space of these priors. */
  public Space(Priors priors) {
    this.priors = priors;
    each = priors.parameters().stream().map(Parameter::prior).toList();
    moving = IntStream.range(0, each.size()).filter(i -> !each.get(i).isFixed()).toArray();
    scales =
        Arrays.stream(moving)
            .mapToObj(i -> each.get(i).support())
            .map(support -> new Scale(support.low(), support.high()))
            .toArray(Scale[]::new);
  }

  /** The priors. */
  public Priors priors() {
    return priors;
  }

  /** The number of free coordinates. */
  public int dimension() {
    return moving.length;
  }

  /** The point that free coordinates stand for. */
  public Point point(double[] free) {
    double[] values = new double[each.size()];
    Arrays.setAll(values, i -> each.get(i).support().low());
    for (int j = 0; j < moving.length; j++) {
      values[moving[j]] = scales[j].natural(free[j]);
    }
    return Point.of(priors.names(), values);
  }

  /** A point's free coordinates; a value at or past an end of its support moves just inside. */
  public double[] free(Point at) {
    double[] free = new double[moving.length];
    for (int j = 0; j < moving.length; j++) {
      double value = at.get(priors.names().get(moving[j]));
      Scale scale = scales[j];
      free[j] = value <= scale.low() ? -EDGE : value >= scale.high() ? EDGE : scale.free(value);
    }
    return free;
  }

  /** ln of the Jacobian that turns a density of points into one of free coordinates. */
  public double logJacobian(Point at) {
    double sum = 0;
    for (int j = 0; j < moving.length; j++) {
      sum += scales[j].logSlope(at.get(moving[j]));
    }
    return sum;
  }

  /** The prior's log density of the free coordinates. */
  public double logPrior(Point at) {
    return priors.logDensity(at) + logJacobian(at);
  }

  /** A density with the priors' medians and spreads. */
  public MultivariateT likePriors(double freedom) {
    double[] centre = priorQuantiles(0.5);
    double[] lower = priorQuantiles(0.16);
    double[] upper = priorQuantiles(0.84);
    double[][] spread = new double[moving.length][moving.length];
    for (int j = 0; j < moving.length; j++) {
      spread[j][j] = Math.pow((upper[j] - lower[j]) / 2, 2);
    }
    return new MultivariateT(centre, spread, freedom);
  }

  private double[] priorQuantiles(double probability) {
    double[] values = each.stream().mapToDouble(prior -> prior.quantile(probability)).toArray();
    return free(Point.of(priors.names(), values));
  }
}
