package mooring.model.sticky.internal.guide;

import static mooring.model.sticky.internal.kernel.Block.line;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import mooring.bayes.Point;
import mooring.bayes.Priors;
import mooring.filter.ParticleCollapse;
import mooring.filter.Resampling;
import mooring.model.sticky.internal.Drift;
import mooring.model.sticky.internal.RandomStream;
import mooring.model.sticky.internal.Row;
import mooring.model.sticky.internal.Variant;
import mooring.model.sticky.internal.kernel.Block;
import mooring.work.Seed;
import mooring.work.Tasks;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * Learns a {@link Guide} from the data alone. Each pass filters with the guide so far and regresses
 * every quarter's log-likelihoods on the particles' states, as in efficient importance sampling
 * (Richard and Zhang 2007). Between passes the parameters climb the posterior, so that the guide
 * suits the parameters that will matter.
 */
public final class GuideSearch {
  private static final int PASSES = 8;
  private static final int FIRST_CLIMBS = 4;
  private static final int PARTICLES = 1024;
  private static final int POINTS = 128;
  private static final double DAMPING = 0.5;
  private static final double STEP_FACTOR = 2.5;
  private static final int TRIALS = 32;
  private static final int TRIAL_PARTICLES = 128;

  /** The walks along which the search begins: the prior's mean variances, and middling θ and λ. */
  private static final double[] NEUTRAL = {StrictMath.log(0.2), StrictMath.log(0.4), 0.5, 0.5};

  private static final Seed SEED = Seed.of(0).child("guide");

  /**
   * A guide and its worth.
   *
   * @param noise the log-likelihood's variance times the number of particles
   */
  public record Found(Guide guide, double noise) {}

  private record Question(Variant model, Priors priors, List<DoubleBuffer> rows) {}

  /** A fit asks again for its mode and its paths, and the answer depends on the question alone. */
  private static final Map<Question, Found> RECENT = new ConcurrentHashMap<>();

  private static final int MOST_RECENT = 8;

  private GuideSearch() {}

  /** A guide for parameters near the best ones, searched from the priors' medians. */
  public static Found from(Variant model, Priors priors, Row[] rows) {
    Question question =
        new Question(
            model,
            priors,
            Arrays.stream(rows)
                .flatMap(row -> Stream.of(row.values(), row.seen()).map(DoubleBuffer::wrap))
                .toList());
    Found found = RECENT.get(question);
    if (found == null) {
      try {
        found = search(model, priors, rows);
      } catch (ParticleCollapse collapse) {
        found = new Found(Guide.blind(rows.length), Double.POSITIVE_INFINITY);
      }
      if (RECENT.size() >= MOST_RECENT) {
        RECENT.clear();
      }
      RECENT.put(question, found);
    }
    return found;
  }

  private static Found search(Variant model, Priors priors, Row[] rows) {
    Guide guide = Guide.blind(rows.length);
    Point at = priors.medians();
    double[][] path = new double[rows.length][];
    Arrays.fill(path, NEUTRAL);
    for (int pass = 0; pass < PASSES; pass++) {
      Tasks.stopIfInterrupted();
      RandomStream draws = new RandomStream(SEED.child(pass).child("search"));
      // A half-finished first climb would let the gap's volatility stand in for the noise.
      for (int climb = 0; climb < (pass == 0 ? FIRST_CLIMBS : pass < PASSES - 1 ? 1 : 0); climb++) {
        at = new PathSearch(model, priors, rows, path).improve(at, draws);
      }
      GuidedFilter filter =
          new GuidedFilter(model.laws(at), rows, guide, PARTICLES, SEED.child(pass));
      Quadratic[] potentials = new Quadratic[rows.length];
      path = new double[rows.length][Drift.COUNT];
      for (int t = 0; t < rows.length; t++) {
        filter.step();
        Quadratic fitted = regress(filter, draws, path[t]);
        potentials[t] = guide.potentials()[t].mix(1 - DAMPING, fitted, DAMPING);
      }
      guide = new Guide(potentials);
      if (pass == PASSES - 5 || pass == PASSES - 3) {
        at = betterSteps(model, priors, rows, guide, at);
      }
    }
    SummaryStatistics logs = new SummaryStatistics();
    for (int trial = 0; trial < TRIALS; trial++) {
      Seed seed = SEED.child("trials").child(trial);
      logs.addValue(
          new GuidedFilter(model.laws(at), rows, guide, TRIAL_PARTICLES, seed).logLikelihood());
    }
    double noise = logs.getVariance() * TRIAL_PARTICLES;
    return new Found(guide, Double.isNaN(noise) ? Double.POSITIVE_INFINITY : noise);
  }

  /** Tries each walk's step variance lower and higher, on the scale of its logarithm. */
  private static Point betterSteps(
      Variant model, Priors priors, Row[] rows, Guide guide, Point start) {
    ToDoubleFunction<Point> posterior =
        at -> {
          GuidedFilter filter =
              new GuidedFilter(model.laws(at), rows, guide, PARTICLES / 2, SEED.child("steps"));
          return priors.logDensity(at) + filter.logLikelihood();
        };
    Point best = start;
    double highest = posterior.applyAsDouble(start);
    for (int index = 0; model.slot(index) < Drift.COUNT; index++) {
      for (double factor : new double[] {1 / STEP_FACTOR, STEP_FACTOR}) {
        Point tried = best.with(start.names().get(index), factor * start.get(index));
        double height =
            model.drifts(index) ? posterior.applyAsDouble(tried) : Double.NEGATIVE_INFINITY;
        if (height + StrictMath.log(factor) > highest) {
          highest = height;
          best = tried;
          break;
        }
      }
    }
    return best;
  }

  private static Quadratic regress(GuidedFilter filter, RandomStream draws, double[] mean) {
    int[] chosen =
        Resampling.systematic(filter.guidedWeights().normalised(), POINTS, draws.uniform());
    double[][] points = new double[POINTS][Drift.COUNT];
    double[] values = new double[POINTS];
    for (int i = 0; i < POINTS; i++) {
      values[i] = filter.latestLikelihood(chosen[i]);
      for (int drift = 0; drift < Drift.COUNT; drift++) {
        points[i][drift] = filter.swarm().get(line(Block.DRIFT, drift), chosen[i]);
        mean[drift] += points[i][drift] / POINTS;
      }
    }
    return Quadratic.fit(points, values);
  }
}
