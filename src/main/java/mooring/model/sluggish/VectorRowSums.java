package mooring.model.sluggish;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link RowSums} with the running sum held in vector registers. */
final class VectorRowSums {
  private static final VectorSpecies<Double> FOUR = DoubleVector.SPECIES_256;

  private VectorRowSums() {}

  static boolean fitsTheProcessor() {
    return DoubleVector.SPECIES_PREFERRED.length() >= FOUR.length();
  }

  static void narrow(double[] base, double[][] rows, double[] weights, double[] target) {
    DoubleVector a = DoubleVector.fromArray(FOUR, base, 0);
    DoubleVector b = DoubleVector.fromArray(FOUR, base, 4);
    DoubleVector c = DoubleVector.fromArray(FOUR, base, 8);
    DoubleVector d = DoubleVector.fromArray(FOUR, base, 12);
    DoubleVector e = DoubleVector.fromArray(FOUR, base, 16);
    for (int k = 0; k < rows.length; k++) {
      double[] row = rows[k];
      DoubleVector weight = DoubleVector.broadcast(FOUR, weights[k]);
      a = a.add(DoubleVector.fromArray(FOUR, row, 0).mul(weight));
      b = b.add(DoubleVector.fromArray(FOUR, row, 4).mul(weight));
      c = c.add(DoubleVector.fromArray(FOUR, row, 8).mul(weight));
      d = d.add(DoubleVector.fromArray(FOUR, row, 12).mul(weight));
      e = e.add(DoubleVector.fromArray(FOUR, row, 16).mul(weight));
    }
    a.intoArray(target, 0);
    b.intoArray(target, 4);
    c.intoArray(target, 8);
    d.intoArray(target, 12);
    e.intoArray(target, 16);
  }

  static void wide(double[] base, double[][] rows, double[] weights, double[] target) {
    DoubleVector a = DoubleVector.fromArray(FOUR, base, 0);
    DoubleVector b = DoubleVector.fromArray(FOUR, base, 4);
    DoubleVector c = DoubleVector.fromArray(FOUR, base, 8);
    DoubleVector d = DoubleVector.fromArray(FOUR, base, 12);
    DoubleVector e = DoubleVector.fromArray(FOUR, base, 16);
    DoubleVector f = DoubleVector.fromArray(FOUR, base, 20);
    DoubleVector g = DoubleVector.fromArray(FOUR, base, 24);
    DoubleVector h = DoubleVector.fromArray(FOUR, base, 28);
    for (int k = 0; k < rows.length; k++) {
      double[] row = rows[k];
      DoubleVector weight = DoubleVector.broadcast(FOUR, weights[k]);
      a = a.add(DoubleVector.fromArray(FOUR, row, 0).mul(weight));
      b = b.add(DoubleVector.fromArray(FOUR, row, 4).mul(weight));
      c = c.add(DoubleVector.fromArray(FOUR, row, 8).mul(weight));
      d = d.add(DoubleVector.fromArray(FOUR, row, 12).mul(weight));
      e = e.add(DoubleVector.fromArray(FOUR, row, 16).mul(weight));
      f = f.add(DoubleVector.fromArray(FOUR, row, 20).mul(weight));
      g = g.add(DoubleVector.fromArray(FOUR, row, 24).mul(weight));
      h = h.add(DoubleVector.fromArray(FOUR, row, 28).mul(weight));
    }
    a.intoArray(target, 0);
    b.intoArray(target, 4);
    c.intoArray(target, 8);
    d.intoArray(target, 12);
    e.intoArray(target, 16);
    f.intoArray(target, 20);
    g.intoArray(target, 24);
    h.intoArray(target, 28);
  }
}
