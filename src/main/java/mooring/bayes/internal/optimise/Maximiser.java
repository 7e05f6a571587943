package mooring.bayes.internal.optimise;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import mooring.work.Tasks;
import org.ejml.simple.SimpleMatrix;

/**
 * BFGS with differenced gradients, for smooth functions of coordinates of order one. Commons Math
 * has no quasi-Newton method. −∞ and NaN mark places to keep out of.
 */
public final class Maximiser {
  private static final int MAX_STEPS = 400;
  private static final double GRADIENT_STEP = 1e-5;
  private static final double LONGEST_MOVE = 2;
  private static final double TOLERANCE = 1e-7;
  private static final double ROUGH_TOLERANCE = 1e-3;

  /** Where a climb ended, and the value there. */
  public record Peak(double[] at, double value) {}

  private Maximiser() {}

  /** Climbs from a start to the nearest peak. */
  public static Peak climb(ToDoubleFunction<double[]> function, double[] start) {
    return climb(function, start, SimpleMatrix.identity(start.length).toArray2());
  }

  /** The same in far fewer steps, given a guess at the inverse of the curvature. */
  public static Peak climb(ToDoubleFunction<double[]> function, double[] start, double[][] spread) {
    return climb(function, start, spread, false);
  }

  /** Climbs to within a small part of a posterior s.d., by one-sided slopes, at half the cost. */
  static Peak climbRoughly(ToDoubleFunction<double[]> function, double[] start) {
    return climb(function, start, SimpleMatrix.identity(start.length).toArray2(), true);
  }

  private static Peak climb(
      ToDoubleFunction<double[]> function, double[] start, double[][] spread, boolean rough) {
    Peak peak = new Peak(start, function.applyAsDouble(start));
    if (!Double.isFinite(peak.value)) {
      return new Peak(start, Double.NEGATIVE_INFINITY);
    }
    SimpleMatrix inverse = new SimpleMatrix(spread);
    SimpleMatrix slope = gradient(function, peak, rough);
    int idle = 0;
    for (int step = 0; step < MAX_STEPS && idle < 2; step++) {
      Tasks.stopIfInterrupted();
      Peak next = search(function, peak, inverse.mult(slope), slope);
      idle = next.value - peak.value < (rough ? ROUGH_TOLERANCE : TOLERANCE) ? idle + 1 : 0;
      SimpleMatrix nextSlope = gradient(function, next, rough);
      SimpleMatrix move = new SimpleMatrix(next.at).minus(new SimpleMatrix(peak.at));
      SimpleMatrix bend = slope.minus(nextSlope);
      double curvature = move.dot(bend);
      if (curvature > 1e-14) {
        // H ← (I − s y'/s'y) H (I − y s'/s'y) + s s'/s'y
        SimpleMatrix turn =
            SimpleMatrix.identity(start.length)
                .minus(move.mult(bend.transpose()).divide(curvature));
        inverse =
            turn.mult(inverse)
                .mult(turn.transpose())
                .plus(move.mult(move.transpose()).divide(curvature));
      } else if (idle > 0) {
        inverse = SimpleMatrix.identity(start.length);
      }
      peak = next;
      slope = nextSlope;
    }
    return peak;
  }

  /** Minus the matrix of second derivatives, by central differences. */
  public static double[][] curvature(ToDoubleFunction<double[]> function, double[] at) {
    double h = 1e-3;
    double centre = function.applyAsDouble(at);
    double[] alone = new double[at.length];
    double[][] curvature = new double[at.length][at.length];
    for (int a = 0; a < at.length; a++) {
      alone[a] = function.applyAsDouble(moved(at, a, h)) + function.applyAsDouble(moved(at, a, -h));
      curvature[a][a] = (2 * centre - alone[a]) / (h * h);
      for (int b = 0; b < a; b++) {
        double together =
            function.applyAsDouble(moved(moved(at, a, h), b, h))
                + function.applyAsDouble(moved(moved(at, a, -h), b, -h));
        curvature[a][b] = (alone[a] + alone[b] - together - 2 * centre) / (2 * h * h);
        curvature[b][a] = curvature[a][b];
      }
    }
    return curvature;
  }

  /** Shortens the step until it gains enough (Armijo); stays put if none does. */
  private static Peak search(
      ToDoubleFunction<double[]> function, Peak from, SimpleMatrix direction, SimpleMatrix slope) {
    double promise = slope.dot(direction);
    double length = Math.min(1, LONGEST_MOVE / direction.elementMaxAbs());
    for (int cut = 0; cut < 25 && promise > 0; cut++) {
      double[] to = new SimpleMatrix(from.at).plus(length, direction).getDDRM().getData();
      double value = function.applyAsDouble(to);
      if (value >= from.value + 1e-4 * length * promise) {
        return new Peak(to, value);
      }
      length *= 0.35;
    }
    return from;
  }

  private static SimpleMatrix gradient(
      ToDoubleFunction<double[]> function, Peak peak, boolean oneSided) {
    double[] slope = new double[peak.at.length];
    Arrays.setAll(
        slope,
        a -> {
          double up = function.applyAsDouble(moved(peak.at, a, GRADIENT_STEP));
          double down =
              oneSided
                  ? 2 * peak.value - up
                  : function.applyAsDouble(moved(peak.at, a, -GRADIENT_STEP));
          return Double.isFinite(up - down) ? (up - down) / (2 * GRADIENT_STEP) : 0;
        });
    return new SimpleMatrix(slope);
  }

  private static double[] moved(double[] at, int coordinate, double by) {
    double[] moved = at.clone();
    moved[coordinate] += by;
    return moved;
  }
}
