package mooring.model.anchored.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link CloudKernel} on the Vector API, operation for operation. It is written out flat because a
 * vector that crosses a call which the compiler does not inline is boxed.
 */
final class VectorCloudKernel extends CloudKernel {
  private static final VectorSpecies<Double> LANES =
      DoubleVector.SPECIES_PREFERRED.length() > 8
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;

  static CloudKernel create() {
    return new VectorCloudKernel();
  }

  @Override
  void weigh(Cloud cloud, double[] q, double[] logs) {
    double[] beliefs = cloud.belief;
    double[] costs = cloud.cost;
    double[] pis = cloud.inflation;
    DoubleVector q0 = broadcast(LANES, q[0]),
        q1 = broadcast(LANES, q[1]),
        q2 = broadcast(LANES, q[2]),
        q3 = broadcast(LANES, q[3]),
        q4 = broadcast(LANES, q[4]);
    DoubleVector q5 = broadcast(LANES, q[5]),
        q6 = broadcast(LANES, q[6]),
        q7 = broadcast(LANES, q[7]),
        q8 = broadcast(LANES, q[8]),
        q9 = broadcast(LANES, q[9]);
    for (int i = 0; i < logs.length; i += LANES.length()) {
      DoubleVector belief = fromArray(LANES, beliefs, i);
      DoubleVector cost = fromArray(LANES, costs, i);
      DoubleVector pi = fromArray(LANES, pis, i);
      DoubleVector byBelief = pi.fma(q6, cost.fma(q5, belief.fma(q4, q1)));
      DoubleVector byCost = pi.fma(q8, cost.fma(q7, q2));
      pi.fma(pi.fma(q9, q3), cost.fma(byCost, belief.fma(byBelief, q0))).intoArray(logs, i);
    }
  }

  @Override
  void move(Cloud cloud, double[] m, double[] normals, int offset, Cloud scratch) {
    double[] memories = cloud.memory;
    double[] beliefs = cloud.belief;
    double[] costs = cloud.cost;
    double[] pis = cloud.inflation;
    DoubleVector e0 = broadcast(LANES, m[0]),
        e1 = broadcast(LANES, m[1]),
        e2 = broadcast(LANES, m[2]),
        e3 = broadcast(LANES, m[3]),
        e4 = broadcast(LANES, m[4]);
    DoubleVector c0 = broadcast(LANES, m[5]),
        c1 = broadcast(LANES, m[6]),
        c2 = broadcast(LANES, m[7]),
        c3 = broadcast(LANES, m[8]),
        c4 = broadcast(LANES, m[9]);
    DoubleVector p0 = broadcast(LANES, m[10]),
        p1 = broadcast(LANES, m[11]),
        p2 = broadcast(LANES, m[12]),
        p3 = broadcast(LANES, m[13]);
    DoubleVector p4 = broadcast(LANES, m[14]),
        band = broadcast(LANES, m[BAND]),
        reset = broadcast(LANES, m[RESET]);
    DoubleVector feedback = broadcast(LANES, m[FEEDBACK]), one = broadcast(LANES, 1);
    for (int i = 0; i < beliefs.length; i += LANES.length()) {
      DoubleVector belief = fromArray(LANES, beliefs, i);
      DoubleVector cost = fromArray(LANES, costs, i);
      DoubleVector pi = fromArray(LANES, pis, i);
      DoubleVector z = fromArray(LANES, normals, offset + i);
      DoubleVector older = fromArray(LANES, memories, i).add(one);
      DoubleVector memory = reset.blend(older, belief.abs().compare(VectorOperators.LE, band));
      DoubleVector error = z.fma(e4, pi.fma(e3, cost.fma(e2, belief.fma(e1, e0))));
      DoubleVector nextBelief = belief.add(error.div(memory));
      memory.intoArray(memories, i);
      nextBelief.intoArray(beliefs, i);
      z.fma(c4, pi.fma(c3, cost.fma(c2, belief.fma(c1, c0)))).intoArray(costs, i);
      DoubleVector rest = z.fma(p4, pi.fma(p3, cost.fma(p2, belief.fma(p1, p0))));
      nextBelief.fma(feedback, rest).intoArray(pis, i);
    }
  }
}
