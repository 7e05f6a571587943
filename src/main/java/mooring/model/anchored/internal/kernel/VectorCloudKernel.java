package mooring.model.anchored.internal.kernel;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link CloudKernel} on the Vector API, operation for operation. It is written out flat because a
 * vector that crosses a call which the compiler does not inline is boxed.
 */
final class VectorCloudKernel extends CloudKernel {
  private static final VectorSpecies<Float> LANES =
      FloatVector.SPECIES_PREFERRED.length() > STRIPES
          ? FloatVector.SPECIES_256
          : FloatVector.SPECIES_PREFERRED;

  static CloudKernel create() {
    return new VectorCloudKernel();
  }

  @Override
  void weigh(Cloud cloud, float[] r, float[] misfits, float[] least) {
    float[] beliefs = cloud.belief;
    float[] costs = cloud.cost;
    float[] pis = cloud.inflation;
    FloatVector r0 = broadcast(LANES, r[0]),
        r1 = broadcast(LANES, r[1]),
        r2 = broadcast(LANES, r[2]);
    FloatVector r3 = broadcast(LANES, r[3]),
        r4 = broadcast(LANES, r[4]),
        r5 = broadcast(LANES, r[5]);
    FloatVector r6 = broadcast(LANES, r[6]),
        r7 = broadcast(LANES, r[7]),
        r8 = broadcast(LANES, r[8]);
    for (int first = 0; first < STRIPES; first += LANES.length()) {
      FloatVector low = broadcast(LANES, Float.POSITIVE_INFINITY);
      for (int i = first; i < misfits.length; i += STRIPES) {
        FloatVector cost = fromArray(LANES, costs, i);
        FloatVector pi = fromArray(LANES, pis, i);
        FloatVector a = fromArray(LANES, beliefs, i).fma(r0, cost.fma(r1, pi.fma(r2, r3)));
        FloatVector b = cost.fma(r4, pi.fma(r5, r6));
        FloatVector c = pi.fma(r7, r8);
        FloatVector misfit = c.fma(c, b.fma(b, a.fma(a, fromArray(LANES, misfits, i))));
        misfit.intoArray(misfits, i);
        low = low.blend(misfit, misfit.lt(low));
      }
      low.intoArray(least, first);
    }
  }

  @Override
  void exponentiate(float[] misfits, float least, float[] levels, int from, int to, float[] sums) {
    FloatVector one = broadcast(LANES, 1f), low = broadcast(LANES, least);
    FloatVector c2 = broadcast(LANES, 0.5f),
        c3 = broadcast(LANES, 1f / 6),
        c4 = broadcast(LANES, 1f / 24);
    FloatVector c5 = broadcast(LANES, 1f / 120), c6 = broadcast(LANES, 1f / 720);
    for (int first = 0; first < STRIPES; first += LANES.length()) {
      FloatVector sum = broadcast(LANES, 0f);
      FloatVector squares = broadcast(LANES, 0f);
      for (int i = from + first; i < to; i += STRIPES) {
        FloatVector x = fromArray(LANES, misfits, i).sub(low);
        x.intoArray(misfits, i);
        FloatVector high = x.fma(x.fma(x.fma(c6, c5), c4), c3);
        FloatVector series = x.fma(x.fma(x.fma(high, c2), one), one);
        FloatVector square = series.mul(series);
        FloatVector fourth = square.mul(square);
        FloatVector eighth = fourth.mul(fourth);
        FloatVector level = one.div(eighth.mul(eighth));
        level.intoArray(levels, i);
        sum = sum.add(level);
        squares = level.fma(level, squares);
      }
      sum.intoArray(sums, first);
      squares.intoArray(sums, STRIPES + first);
    }
  }

  @Override
  void move(Cloud cloud, float[] m, float[] normals, int offset, Cloud scratch) {
    float[] memories = cloud.memory;
    float[] beliefs = cloud.belief;
    float[] costs = cloud.cost;
    float[] pis = cloud.inflation;
    FloatVector e0 = broadcast(LANES, m[0]),
        e1 = broadcast(LANES, m[1]),
        e2 = broadcast(LANES, m[2]),
        e3 = broadcast(LANES, m[3]),
        e4 = broadcast(LANES, m[4]);
    FloatVector c0 = broadcast(LANES, m[5]),
        c1 = broadcast(LANES, m[6]),
        c2 = broadcast(LANES, m[7]),
        c3 = broadcast(LANES, m[8]),
        c4 = broadcast(LANES, m[9]);
    FloatVector p0 = broadcast(LANES, m[10]),
        p1 = broadcast(LANES, m[11]),
        p2 = broadcast(LANES, m[12]),
        p3 = broadcast(LANES, m[13]);
    FloatVector p4 = broadcast(LANES, m[14]),
        band = broadcast(LANES, m[BAND]),
        reset = broadcast(LANES, m[RESET]);
    FloatVector feedback = broadcast(LANES, m[FEEDBACK]), one = broadcast(LANES, 1f);
    for (int i = 0; i < beliefs.length; i += LANES.length()) {
      FloatVector belief = fromArray(LANES, beliefs, i);
      FloatVector cost = fromArray(LANES, costs, i);
      FloatVector pi = fromArray(LANES, pis, i);
      FloatVector z = fromArray(LANES, normals, offset + i);
      FloatVector older = fromArray(LANES, memories, i).add(one);
      FloatVector memory = reset.blend(older, belief.abs().compare(VectorOperators.LE, band));
      FloatVector error = z.fma(e4, pi.fma(e3, cost.fma(e2, belief.fma(e1, e0))));
      FloatVector nextBelief = belief.add(error.div(memory));
      memory.intoArray(memories, i);
      nextBelief.intoArray(beliefs, i);
      z.fma(c4, pi.fma(c3, cost.fma(c2, belief.fma(c1, c0)))).intoArray(costs, i);
      FloatVector rest = z.fma(p4, pi.fma(p3, cost.fma(p2, belief.fma(p1, p0))));
      nextBelief.fma(feedback, rest).intoArray(pis, i);
    }
  }
}
