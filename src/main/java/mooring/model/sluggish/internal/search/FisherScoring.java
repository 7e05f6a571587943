package mooring.model.sluggish.internal.search;

import java.util.List;
import mooring.bayes.Mode;
import mooring.bayes.Point;
import mooring.bayes.Prior;
import mooring.bayes.Priors;
import mooring.bayes.Support;
import mooring.model.sluggish.Sluggish;
import mooring.model.sluggish.internal.Coefficients;
import mooring.model.sluggish.internal.Observations;
import mooring.model.sluggish.internal.kernel.Innovations;
import mooring.work.Tasks;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;

/**
 * Climbs to a posterior mode by Fisher scoring, which needs a fraction of the likelihoods that the
 * general maximiser does; a full set of backtests needs hundreds of modes.
 *
 * <p>The filter's surprises v and their variances F give the information, Σ ∂v ∂v'/F + ∂F ∂F'/2F².
 * Standard deviations move as variances, and a step stops short of any bound that it would cross.
 */
final class FisherScoring {
  private static final int MAX_STEPS = 100;
  private static final double TOLERANCE = 5e-4;
  private static final double NUDGE = 1e-6;
  private static final double WAY_TO_BOUND = 0.8;

  private record Trial(double[] coordinates, double height, Innovations surprises) {}

  private final Sluggish model;
  private final Observations sample;
  private final Priors priors;
  private final List<String> names;
  private final double[] low;
  private final double[] high;

  FisherScoring(Sluggish model, Observations sample, Priors priors) {
    this.model = model;
    this.sample = sample;
    this.priors = priors;
    names = priors.names();
    low = new double[names.size()];
    high = new double[names.size()];
    for (int i = 0; i < low.length; i++) {
      Support support = priors.get(names.get(i)).support();
      low[i] = coordinate(i, support.low());
      high[i] = coordinate(i, support.high());
    }
  }

  Mode climb(Point start) {
    double[] coordinates = new double[names.size()];
    for (int i = 0; i < coordinates.length; i++) {
      coordinates[i] = coordinate(i, start.get(i));
    }
    Trial best = trial(coordinates);
    for (int step = 0; step < MAX_STEPS && Double.isFinite(best.height()); step++) {
      Tasks.stopIfInterrupted();
      Trial next = improve(best);
      boolean done = next.height() - best.height() < TOLERANCE;
      best = next;
      if (done) {
        break;
      }
    }
    return new Mode(point(best.coordinates()), best.height());
  }

  private Trial improve(Trial from) {
    int size = names.size();
    double[] at = from.coordinates();
    SimpleMatrix slope = new SimpleMatrix(size, 1);
    SimpleMatrix priorCurvature = new SimpleMatrix(size, size);
    DMatrixRMaj jacobian = new DMatrixRMaj(size, 2 * from.surprises().count());
    for (int i = 0; i < size; i++) {
      if (low[i] < high[i]) {
        double nudge = NUDGE * (isSd(i) ? at[i] + NUDGE : 1) * (at[i] + NUDGE < high[i] ? 1 : -1);
        double[] moved = at.clone();
        moved[i] += nudge;
        Trial near = trial(moved);
        if (Double.isFinite(near.height())) {
          slope.set(i, (near.height() - from.height()) / nudge);
          from.surprises().slopes(near.surprises(), nudge, jacobian.data, i * jacobian.numCols);
        }
        priorCurvature.set(i, i, priorCurvature(i, at[i]));
      }
    }
    DMatrixRMaj information = CommonOps_DDRM.multOuter(jacobian, null);
    SimpleMatrix step = boundedStep(at, slope, SimpleMatrix.wrap(information).plus(priorCurvature));
    // A parabola through the full step says how far to go.
    double promise = slope.dot(step);
    Trial best = from;
    double length = 1;
    for (int attempt = 0; attempt < 12 && promise > 0; attempt++) {
      Trial next = trial(new SimpleMatrix(at).plus(length, step).getDDRM().data);
      double gain = next.height() - from.height();
      best = next.height() > best.height() ? next : best;
      double shortfall = promise * length - gain;
      double stretch =
          shortfall > 0 ? Math.max(0.2, Math.min(4, promise * length / (2 * shortfall))) : 4;
      if (best.height() > from.height() && (attempt > 0 || Math.abs(stretch - 1) < 0.1)) {
        break;
      }
      length *= stretch;
    }
    return best;
  }

  /** Newton's step, solved again with each coordinate that would leave its support held back. */
  private SimpleMatrix boundedStep(double[] at, SimpleMatrix slope, SimpleMatrix information) {
    SimpleMatrix target = slope.copy();
    boolean[] held = new boolean[at.length];
    for (int i = 0; i < at.length; i++) {
      information.set(i, i, information.get(i, i) * (1 + NUDGE) + NUDGE);
    }
    SimpleMatrix step = information.solve(target);
    for (int pass = 0; pass < at.length; pass++) {
      int worst = -1;
      double worstShare = 1;
      for (int i = 0; i < at.length; i++) {
        double room = WAY_TO_BOUND * ((step.get(i) < 0 ? low[i] : high[i]) - at[i]);
        double share = room / step.get(i);
        if (share < worstShare && !held[i]) {
          worst = i;
          worstShare = share;
        }
      }
      if (worst < 0) {
        break;
      }
      held[worst] = true;
      information.setRow(worst, 0, new double[at.length]);
      information.set(worst, worst, 1);
      target.set(worst, worstShare * step.get(worst));
      step = information.solve(target);
    }
    return step;
  }

  /** Minus the log prior's second derivative, where that is positive. */
  private double priorCurvature(int index, double at) {
    Prior prior = priors.get(names.get(index));
    double gap = 0.01 * Math.min(1, Math.min(at - low[index], high[index] - at));
    double bend =
        2 * prior.logDensity(value(index, at))
            - prior.logDensity(value(index, at - gap))
            - prior.logDensity(value(index, at + gap));
    return bend > 1e-12 && Double.isFinite(bend) ? bend / (gap * gap) : 0;
  }

  private Trial trial(double[] coordinates) {
    Point at = point(coordinates);
    double prior = priors.logDensity(at);
    Innovations surprises = sample.emptySurprises();
    double height =
        Double.isFinite(prior) && Coefficients.isOrdered(at)
            ? prior + sample.fastLogLikelihood(Coefficients.of(model, at), surprises)
            : Double.NaN;
    return new Trial(
        coordinates, Double.isFinite(height) ? height : Double.NEGATIVE_INFINITY, surprises);
  }

  private Point point(double[] coordinates) {
    double[] values = coordinates.clone();
    for (int i = 0; i < values.length; i++) {
      values[i] = value(i, values[i]);
    }
    return Point.of(names, values);
  }

  private double coordinate(int index, double value) {
    return isSd(index) ? value * value : value;
  }

  private double value(int index, double coordinate) {
    return isSd(index) ? Math.sqrt(coordinate) : coordinate;
  }

  private boolean isSd(int index) {
    return names.get(index).startsWith("sd_");
  }
}
