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

  @Override
  public void addProduct(double[] w, double[] rows, int first, double[] target, Area area) {
    for (int c = area.left(); c < area.right(); c += LANES.length()) {
      int at = first * WIDTH + c;
      DoubleVector r0 = fromArray(LANES, rows, at);
      DoubleVector r1 = fromArray(LANES, rows, at + WIDTH);
      DoubleVector r2 = fromArray(LANES, rows, at + 2 * WIDTH);
      DoubleVector r3 = fromArray(LANES, rows, at + 3 * WIDTH);
      DoubleVector r4 = fromArray(LANES, rows, at + 4 * WIDTH);
      DoubleVector r5 = fromArray(LANES, rows, at + 5 * WIDTH);
      DoubleVector r6 = fromArray(LANES, rows, at + 6 * WIDTH);
      DoubleVector r7 = fromArray(LANES, rows, at + 7 * WIDTH);
      DoubleVector r8 = fromArray(LANES, rows, at + 8 * WIDTH);
      DoubleVector r9 = fromArray(LANES, rows, at + 9 * WIDTH);
      DoubleVector r10 = fromArray(LANES, rows, at + 10 * WIDTH);
      for (int i = area.top(); i < area.bottom(); i++) {
        DoubleVector sum = r0.fma(broadcast(LANES, w[i]), fromArray(LANES, target, i * WIDTH + c));
        sum = r1.fma(broadcast(LANES, w[i + WIDTH]), sum);
        sum = r2.fma(broadcast(LANES, w[i + 2 * WIDTH]), sum);
        sum = r3.fma(broadcast(LANES, w[i + 3 * WIDTH]), sum);
        sum = r4.fma(broadcast(LANES, w[i + 4 * WIDTH]), sum);
        sum = r5.fma(broadcast(LANES, w[i + 5 * WIDTH]), sum);
        sum = r6.fma(broadcast(LANES, w[i + 6 * WIDTH]), sum);
        sum = r7.fma(broadcast(LANES, w[i + 7 * WIDTH]), sum);
        sum = r8.fma(broadcast(LANES, w[i + 8 * WIDTH]), sum);
        sum = r9.fma(broadcast(LANES, w[i + 9 * WIDTH]), sum);
        r10.fma(broadcast(LANES, w[i + 10 * WIDTH]), sum).intoArray(target, i * WIDTH + c);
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
