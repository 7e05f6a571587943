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
  void exponentiate(double[] logs, double[] steps, double top, double[] levels, double[] sums) {
    int end = logs.length - logs.length % STRIPES;
    double[] stripes = new double[2 * STRIPES];
    for (int first = 0; first < STRIPES; first += LANES.length()) {
      exponentials(logs, steps, top, levels, first, end, stripes);
    }
    for (int i = end; i < logs.length; i++) {
      logs[i] += steps[i];
      levels[i] = Exponential.series(Exponential.reduced(logs[i] - top));
    }
    finish(end, logs, top, levels, stripes, sums);
  }

  private static void exponentials(
      double[] logs,
      double[] steps,
      double top,
      double[] levels,
      int first,
      int end,
      double[] stripes) {
    DoubleVector sum = broadcast(LANES, 0);
    DoubleVector squares = broadcast(LANES, 0);
    for (int i = first; i < end; i += STRIPES) {
      DoubleVector log = fromArray(LANES, logs, i).add(fromArray(LANES, steps, i));
      log.intoArray(logs, i);
      DoubleVector x = log.sub(broadcast(LANES, top));
      DoubleVector rounded =
          x.fma(broadcast(LANES, Exponential.LOG2_E), broadcast(LANES, Exponential.ROUNDER));
      DoubleVector n = rounded.sub(broadcast(LANES, Exponential.ROUNDER));
      DoubleVector r =
          n.fma(
              broadcast(LANES, -Exponential.LN2_LOW),
              n.fma(broadcast(LANES, -Exponential.LN2_HIGH), x));
      DoubleVector square = r.mul(r);
      DoubleVector fourth = square.mul(square);
      DoubleVector low =
          square.fma(
              r.fma(broadcast(LANES, 1.0 / 6), broadcast(LANES, 0.5)), r.add(broadcast(LANES, 1)));
      DoubleVector middle =
          square.fma(
              r.fma(broadcast(LANES, 1.0 / 5040), broadcast(LANES, 1.0 / 720)),
              r.fma(broadcast(LANES, 1.0 / 120), broadcast(LANES, 1.0 / 24)));
      DoubleVector high =
          square.fma(
              r.fma(broadcast(LANES, 1.0 / 39916800), broadcast(LANES, 1.0 / 3628800)),
              r.fma(broadcast(LANES, 1.0 / 362880), broadcast(LANES, 1.0 / 40320)));
      DoubleVector p = fourth.fma(fourth.fma(high, middle), low);
      DoubleVector power =
          rounded.reinterpretAsLongs().lanewise(VectorOperators.LSHL, 52).reinterpretAsDoubles();
      DoubleVector level =
          p.mul(power)
              .blend(broadcast(LANES, 0), x.lt(broadcast(LANES, Exponential.LOWEST)))
              .blend(broadcast(LANES, Double.POSITIVE_INFINITY), broadcast(LANES, HIGHEST).lt(x));
      level.intoArray(levels, i);
      sum = sum.add(level);
      squares = level.fma(level, squares);
    }
    sum.intoArray(stripes, first);
    squares.intoArray(stripes, STRIPES + first);
  }
}
