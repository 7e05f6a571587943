package mooring.model.sluggish.internal.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link RowSums} with the running sum held in vector registers, of the same width as all other
 * vector code: two widths in one JVM spoil the API's type profiles, and every vector is then boxed.
 */
final class VectorRowSums {
  private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;

  private VectorRowSums() {}

  static boolean fitsTheProcessor() {
    return LANES.length() == 4 || LANES.length() == 8;
  }

  static void narrow(double[] base, double[][] rows, double[] weights, double[] target) {
    if (LANES.length() == 8) {
      narrowByEights(base, rows, weights, target);
    } else {
      narrowByFours(base, rows, weights, target);
    }
  }

  static void wide(double[] base, double[][] rows, double[] weights, double[] target) {
    if (LANES.length() == 8) {
      wideByEights(base, rows, weights, target);
    } else {
      wideByFours(base, rows, weights, target);
    }
  }

  /** The last two vectors overlap, and agree where they do. */
  private static void narrowByEights(
      double[] base, double[][] rows, double[] weights, double[] target) {
    DoubleVector a = DoubleVector.fromArray(LANES, base, 0);
    DoubleVector b = DoubleVector.fromArray(LANES, base, 8);
    DoubleVector c = DoubleVector.fromArray(LANES, base, 12);
    for (int k = 0; k < rows.length; k++) {
      double[] row = rows[k];
      DoubleVector weight = DoubleVector.broadcast(LANES, weights[k]);
      a = a.add(DoubleVector.fromArray(LANES, row, 0).mul(weight));
      b = b.add(DoubleVector.fromArray(LANES, row, 8).mul(weight));
      c = c.add(DoubleVector.fromArray(LANES, row, 12).mul(weight));
    }
    a.intoArray(target, 0);
    b.intoArray(target, 8);
    c.intoArray(target, 12);
  }

  private static void wideByEights(
      double[] base, double[][] rows, double[] weights, double[] target) {
    DoubleVector a = DoubleVector.fromArray(LANES, base, 0);
    DoubleVector b = DoubleVector.fromArray(LANES, base, 8);
    DoubleVector c = DoubleVector.fromArray(LANES, base, 16);
    DoubleVector d = DoubleVector.fromArray(LANES, base, 24);
    for (int k = 0; k < rows.length; k++) {
      double[] row = rows[k];
      DoubleVector weight = DoubleVector.broadcast(LANES, weights[k]);
      a = a.add(DoubleVector.fromArray(LANES, row, 0).mul(weight));
      b = b.add(DoubleVector.fromArray(LANES, row, 8).mul(weight));
      c = c.add(DoubleVector.fromArray(LANES, row, 16).mul(weight));
      d = d.add(DoubleVector.fromArray(LANES, row, 24).mul(weight));
    }
    a.intoArray(target, 0);
    b.intoArray(target, 8);
    c.intoArray(target, 16);
    d.intoArray(target, 24);
  }

  private static void narrowByFours(
      double[] base, double[][] rows, double[] weights, double[] target) {
    DoubleVector a = DoubleVector.fromArray(LANES, base, 0);
    DoubleVector b = DoubleVector.fromArray(LANES, base, 4);
    DoubleVector c = DoubleVector.fromArray(LANES, base, 8);
    DoubleVector d = DoubleVector.fromArray(LANES, base, 12);
    DoubleVector e = DoubleVector.fromArray(LANES, base, 16);
    for (int k = 0; k < rows.length; k++) {
      double[] row = rows[k];
      DoubleVector weight = DoubleVector.broadcast(LANES, weights[k]);
      a = a.add(DoubleVector.fromArray(LANES, row, 0).mul(weight));
      b = b.add(DoubleVector.fromArray(LANES, row, 4).mul(weight));
      c = c.add(DoubleVector.fromArray(LANES, row, 8).mul(weight));
      d = d.add(DoubleVector.fromArray(LANES, row, 12).mul(weight));
      e = e.add(DoubleVector.fromArray(LANES, row, 16).mul(weight));
    }
    a.intoArray(target, 0);
    b.intoArray(target, 4);
    c.intoArray(target, 8);
    d.intoArray(target, 12);
    e.intoArray(target, 16);
  }

  private static void wideByFours(
      double[] base, double[][] rows, double[] weights, double[] target) {
    DoubleVector a = DoubleVector.fromArray(LANES, base, 0);
    DoubleVector b = DoubleVector.fromArray(LANES, base, 4);
    DoubleVector c = DoubleVector.fromArray(LANES, base, 8);
    DoubleVector d = DoubleVector.fromArray(LANES, base, 12);
    DoubleVector e = DoubleVector.fromArray(LANES, base, 16);
    DoubleVector f = DoubleVector.fromArray(LANES, base, 20);
    DoubleVector g = DoubleVector.fromArray(LANES, base, 24);
    DoubleVector h = DoubleVector.fromArray(LANES, base, 28);
    for (int k = 0; k < rows.length; k++) {
      double[] row = rows[k];
      DoubleVector weight = DoubleVector.broadcast(LANES, weights[k]);
      a = a.add(DoubleVector.fromArray(LANES, row, 0).mul(weight));
      b = b.add(DoubleVector.fromArray(LANES, row, 4).mul(weight));
      c = c.add(DoubleVector.fromArray(LANES, row, 8).mul(weight));
      d = d.add(DoubleVector.fromArray(LANES, row, 12).mul(weight));
      e = e.add(DoubleVector.fromArray(LANES, row, 16).mul(weight));
      f = f.add(DoubleVector.fromArray(LANES, row, 20).mul(weight));
      g = g.add(DoubleVector.fromArray(LANES, row, 24).mul(weight));
      h = h.add(DoubleVector.fromArray(LANES, row, 28).mul(weight));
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
