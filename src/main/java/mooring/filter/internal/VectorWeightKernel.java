package mooring.filter.internal;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** {@link WeightKernel} on the Vector API, operation for operation. */
final class VectorWeightKernel extends WeightKernel {
  private static final VectorSpecies<Double> LANES =
      DoubleVector.SPECIES_PREFERRED.length() > STRIPES
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;

  static WeightKernel create() {
    return new VectorWeightKernel();
  }

  @Override
  public double addAndFindTop(double[] logs, double[] steps) {
    int width = LANES.length();
    int end = logs.length - logs.length % (2 * width);
    // Two running maxima, so that a comparison need not wait for the one before.
    DoubleVector tops = broadcast(LANES, Double.NEGATIVE_INFINITY);
    DoubleVector others = tops;
    for (int i = 0; i < end; i += 2 * width) {
      DoubleVector sum = fromArray(LANES, logs, i).add(fromArray(LANES, steps, i));
      DoubleVector next = fromArray(LANES, logs, i + width).add(fromArray(LANES, steps, i + width));
      sum.intoArray(logs, i);
      next.intoArray(logs, i + width);
      tops = tops.blend(sum, tops.lt(sum));
      others = others.blend(next, others.lt(next));
    }
    return addFrom(end, logs, steps, tops.max(others).reduceLanes(VectorOperators.MAX));
  }

  @Override
  public void exponentiate(double[] logs, double top, double[] levels, double[] sums) {
    int end = logs.length - logs.length % STRIPES;
    double[] stripes = new double[2 * STRIPES];
    for (int first = 0; first < STRIPES; first += LANES.length()) {
      exponentials(logs, top, levels, first, end, stripes);
    }
    exponentiateFrom(end, logs, top, levels, stripes, sums);
  }

  private static void exponentials(
      double[] logs, double top, double[] levels, int first, int end, double[] stripes) {
    DoubleVector sum = broadcast(LANES, 0);
    DoubleVector squares = broadcast(LANES, 0);
    for (int i = first; i < end; i += STRIPES) {
      DoubleVector x = fromArray(LANES, logs, i).sub(broadcast(LANES, top));
      DoubleVector rounded =
          x.fma(broadcast(LANES, Exponential.LOG2_E), broadcast(LANES, Exponential.ROUNDER));
      DoubleVector n = rounded.sub(broadcast(LANES, Exponential.ROUNDER));
      DoubleVector r =
          n.fma(
              broadcast(LANES, -Exponential.LN2_LOW),
              n.fma(broadcast(LANES, -Exponential.LN2_HIGH), x));
      DoubleVector p = r.fma(broadcast(LANES, 1.0 / 39916800), broadcast(LANES, 1.0 / 3628800));
      p =
          p.fma(r, broadcast(LANES, 1.0 / 362880))
              .fma(r, broadcast(LANES, 1.0 / 40320))
              .fma(r, broadcast(LANES, 1.0 / 5040));
      p =
          p.fma(r, broadcast(LANES, 1.0 / 720))
              .fma(r, broadcast(LANES, 1.0 / 120))
              .fma(r, broadcast(LANES, 1.0 / 24));
      p =
          p.fma(r, broadcast(LANES, 1.0 / 6))
              .fma(r, broadcast(LANES, 0.5))
              .fma(r, broadcast(LANES, 1))
              .fma(r, broadcast(LANES, 1));
      DoubleVector power =
          rounded.reinterpretAsLongs().lanewise(VectorOperators.LSHL, 52).reinterpretAsDoubles();
      DoubleVector level =
          p.mul(power).blend(broadcast(LANES, 0), x.lt(broadcast(LANES, Exponential.LOWEST)));
      level.intoArray(levels, i);
      sum = sum.add(level);
      squares = level.fma(level, squares);
    }
    sum.intoArray(stripes, first);
    squares.intoArray(stripes, STRIPES + first);
  }
}
