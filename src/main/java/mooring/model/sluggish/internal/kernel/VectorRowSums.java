package mooring.model.sluggish.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link RowSums} on the Vector API, at the width of all other vector code: two widths in one JVM
 * spoil the API's type profiles, and every vector is then boxed.
 */
final class VectorRowSums extends RowSums {
  private static final VectorSpecies<Double> LANES =
      DoubleVector.SPECIES_PREFERRED.length() > 8
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;

  static RowSums create() {
    return new VectorRowSums();
  }

  /** Four rows by two vectors at a time: eight independent sums hide the latency of each. */
  @Override
  public void addProduct(double[] w, double[] rows, int first, double[] target, Area area) {
    int lanes = LANES.length();
    for (int c = area.left() - area.left() % (2 * lanes); c < area.right(); c += 2 * lanes) {
      for (int i = area.top(); i < area.bottom(); i += 4) {
        int to = i * WIDTH + c;
        DoubleVector l0 = fromArray(LANES, target, to);
        DoubleVector r0 = fromArray(LANES, target, to + lanes);
        DoubleVector l1 = fromArray(LANES, target, to + WIDTH);
        DoubleVector r1 = fromArray(LANES, target, to + WIDTH + lanes);
        DoubleVector l2 = fromArray(LANES, target, to + 2 * WIDTH);
        DoubleVector r2 = fromArray(LANES, target, to + 2 * WIDTH + lanes);
        DoubleVector l3 = fromArray(LANES, target, to + 3 * WIDTH);
        DoubleVector r3 = fromArray(LANES, target, to + 3 * WIDTH + lanes);
        for (int k = 0; k < TERMS * WIDTH; k += WIDTH) {
          DoubleVector left = fromArray(LANES, rows, first * WIDTH + k + c);
          DoubleVector right = fromArray(LANES, rows, first * WIDTH + k + c + lanes);
          DoubleVector w0 = broadcast(LANES, w[k + i]);
          l0 = left.fma(w0, l0);
          r0 = right.fma(w0, r0);
          DoubleVector w1 = broadcast(LANES, w[k + i + 1]);
          l1 = left.fma(w1, l1);
          r1 = right.fma(w1, r1);
          DoubleVector w2 = broadcast(LANES, w[k + i + 2]);
          l2 = left.fma(w2, l2);
          r2 = right.fma(w2, r2);
          DoubleVector w3 = broadcast(LANES, w[k + i + 3]);
          l3 = left.fma(w3, l3);
          r3 = right.fma(w3, r3);
        }
        l0.intoArray(target, to);
        r0.intoArray(target, to + lanes);
        l1.intoArray(target, to + WIDTH);
        r1.intoArray(target, to + WIDTH + lanes);
        l2.intoArray(target, to + 2 * WIDTH);
        r2.intoArray(target, to + 2 * WIDTH + lanes);
        l3.intoArray(target, to + 3 * WIDTH);
        r3.intoArray(target, to + 3 * WIDTH + lanes);
      }
    }
  }

  @Override
  public void addRow(double weight, double[] rows, int from, double[] target, int to) {
    DoubleVector scale = broadcast(LANES, weight);
    for (int c = 0; c < WIDTH; c += LANES.length()) {
      fromArray(LANES, rows, from * WIDTH + c)
          .fma(scale, fromArray(LANES, target, to * WIDTH + c))
          .intoArray(target, to * WIDTH + c);
    }
  }
}
