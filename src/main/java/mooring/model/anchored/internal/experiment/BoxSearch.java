package mooring.model.anchored.internal.experiment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mooring.work.Tasks;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/**
 * Minimises a function with jumps and plateaus over the unit cube: a Sobol scan, then Nelder and
 * Mead's simplex from the best few points. It draws no random numbers.
 */
public final class BoxSearch {
  private static final int STEPS_PER_DIMENSION = 30;
  private static final double FIRST_STEP = 0.08;

  private final double[][] scan;
  private final int climbs;

  public BoxSearch(int dimensions, int points, int climbs) {
    this.climbs = climbs;
    if (dimensions == 0) {
      scan = new double[1][0];
    } else {
      SobolSequenceGenerator sobol = new SobolSequenceGenerator(dimensions);
      scan = new double[points][];
      Arrays.setAll(scan, i -> sobol.nextVector());
    }
  }

  public double[] minimise(ToDoubleFunction<double[]> function) {
    if (scan[0].length == 0) {
      return scan[0];
    }
    double[] values = Arrays.stream(scan).mapToDouble(function).toArray();
    return IntStream.range(0, scan.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> values[i]))
        .limit(climbs)
        .map(i -> descend(function, scan[i]))
        .min(Comparator.comparingDouble(PointValuePair::getValue))
        .map(best -> folded(best.getPoint()))
        .orElseThrow();
  }

  private static PointValuePair descend(ToDoubleFunction<double[]> function, double[] start) {
    Tasks.stopIfInterrupted();
    return new SimplexOptimizer(
            new SimpleValueChecker(1e-7, 1e-14, STEPS_PER_DIMENSION * start.length))
        .optimize(
            MaxEval.unlimited(),
            new ObjectiveFunction(at -> function.applyAsDouble(folded(at))),
            GoalType.MINIMIZE,
            new InitialGuess(start),
            new NelderMeadSimplex(start.length, FIRST_STEP));
  }

  /** Mirrors a point back into the cube; clamping would leave the simplex on a plateau. */
  private static double[] folded(double[] at) {
    double[] inside = new double[at.length];
    for (int i = 0; i < at.length; i++) {
      inside[i] = Math.abs(at[i] - 2 * Math.rint(at[i] / 2));
    }
    return inside;
  }
}
