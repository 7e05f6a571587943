package mooring.model.sticky.internal.learning;

import static mooring.model.sticky.internal.Drift.PERSISTENCE;
import static mooring.model.sticky.internal.Drift.STICKINESS;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mooring.filter.ParticleWeights;
import mooring.model.sticky.internal.Drift;
import mooring.model.sticky.internal.LinearSystem;
import mooring.model.sticky.internal.RandomStream;
import mooring.model.sticky.internal.Row;
import mooring.model.sticky.internal.kernel.Block;
import mooring.model.sticky.internal.kernel.PlainKalman;
import mooring.model.sticky.internal.learning.LearningPriors.Conjugate;
import mooring.model.sticky.internal.learning.LearningPriors.Kind;
import mooring.work.Seed;
import mooring.work.Settings;
import mooring.work.Tasks;
import org.ejml.simple.SimpleMatrix;

/**
 * Particle learning as the supplement's sections S3.1 and S3.2 state it: an object for each
 * particle, and full matrices. The readable twin of {@link LearningFilter}.
 */
public final class PlainLearning {
  private final LearningPriors priors;
  private final boolean dropsSurveySquares;

  /** A particle: its walks, Kalman filter, sufficient statistics and latest noise variances. */
  private record Particle(
      double[] walks, PlainKalman kalman, Conjugate[] drifts, Conjugate[] noises, double[] noise) {}

  public PlainLearning(LearningPriors priors, boolean dropsSurveySquares) {
    this.priors = priors;
    this.dropsSurveySquares = dropsSurveySquares;
  }

  /** The log predictive density of each row. */
  public double[] run(Row[] rows, int count, Settings settings) {
    Seed seed = settings.seed();
    ParticleWeights weights = new ParticleWeights(count);
    double[] logDensities = new double[rows.length];
    List<Particle> swarm = Tasks.map(settings, count, i -> start(draws(seed, "start", 0, i)));
    for (int period = 0; period < rows.length; period++) {
      int t = period;
      List<Particle> old = swarm;

      // Draw the parameters, and score each particle with its walks unmoved: L1.
      List<Particle> drawn =
          Tasks.map(settings, count, i -> redraw(old.get(i), t, draws(seed, "draw", t, i)));
      double[] first = new double[count];
      Tasks.forEach(settings, count, i -> first[i] = filter(drawn.get(i), rows[t]).logLikelihood());
      logDensities[t] = weights.reweigh(first, t + 1);

      // Resample by W · L1, move and learn, and weigh by L2 / L1.
      int[] ancestors = new int[count];
      weights.resample(draws(seed, "resample", t, 0).uniform(), ancestors);
      List<Particle> moved =
          Tasks.map(
              settings,
              count,
              i -> advance(drawn.get(ancestors[i]), rows[t], draws(seed, "move", t, i)));
      double[] ratios = new double[count];
      Arrays.setAll(ratios, i -> moved.get(i).kalman().logLikelihood() - first[ancestors[i]]);
      logDensities[t] += weights.reweigh(ratios, t + 1);
      swarm = moved;
    }
    return logDensities;
  }

  private Particle start(RandomStream draws) {
    double[] walks =
        IntStream.range(0, Drift.COUNT).mapToDouble(d -> priors.drawStart(d, draws)).toArray();
    return new Particle(
        walks, PlainKalman.start(walks), priors.walks(), priors.noises(), new double[Row.SERIES]);
  }

  private Particle redraw(Particle old, int period, RandomStream draws) {
    double[] noise = Arrays.stream(old.noises()).mapToDouble(n -> variance(n, draws)).toArray();
    double[] walks = old.walks().clone();
    if (priors.learnsPersistence() && period > 0) {
      Conjugate theta = old.drifts()[PERSISTENCE];
      walks[PERSISTENCE] = LearningPriors.drawPersistence(theta.first(), theta.second(), draws);
    }
    if (priors.learnsStickiness()) {
      Conjugate lambda = old.drifts()[STICKINESS];
      walks[STICKINESS] = draws.beta(lambda.first(), lambda.second());
    }
    return new Particle(walks, old.kalman(), old.drifts(), old.noises(), noise);
  }

  private Particle advance(Particle old, Row row, RandomStream draws) {
    double[] walks = old.walks().clone();
    Conjugate[] drifts = old.drifts().clone();
    for (int drift = 0; drift < Drift.COUNT; drift++) {
      if (drifts[drift].isVariance()) {
        walks[drift] = draws.within(drift, walks[drift], Math.sqrt(variance(drifts[drift], draws)));
        drifts[drift] = withResidual(drifts[drift], walks[drift] - old.walks()[drift]);
      }
    }
    PlainKalman kalman = old.kalman().step(walks, old.noise(), row);
    if (kalman.logLikelihood() == Double.NEGATIVE_INFINITY) {
      return new Particle(walks, kalman, drifts, old.noises(), old.noise());
    }
    SimpleMatrix state = kalman.draw(draws);
    SimpleMatrix fitted =
        LinearSystem.loadings(walks[PERSISTENCE]).mult(state.rows(0, Block.STATES));
    Conjugate[] noises = old.noises().clone();
    for (int series = 0; series < Row.SERIES; series++) {
      if (row.has(series)) {
        double residual = row.values()[series] - fitted.get(series);
        noises[series] =
            withResidual(noises[series], dropsSurveySquares && series > 0 ? 0 : residual);
      }
    }
    if (priors.learnsPersistence()) {
      double scale = StrictMath.exp(walks[Drift.GAP_VOLATILITY] / 2);
      double x = state.get(PlainKalman.LAG) / scale;
      double z = state.get(Block.GAP) / scale;
      double m = drifts[PERSISTENCE].first();
      double v = drifts[PERSISTENCE].second();
      drifts[PERSISTENCE] =
          Conjugate.normal((m + v * x * z) / (1 + v * x * x), v / (1 + v * x * x));
    }
    if (priors.learnsStickiness()) {
      Conjugate urn = drifts[STICKINESS];
      drifts[STICKINESS] =
          Conjugate.beta(urn.first() + walks[STICKINESS], urn.second() + 1 - walks[STICKINESS]);
    }
    return new Particle(walks, kalman, drifts, noises, old.noise());
  }

  private static PlainKalman filter(Particle particle, Row row) {
    return particle.kalman().step(particle.walks(), particle.noise(), row);
  }

  /** b / χ²(a). */
  private static double variance(Conjugate law, RandomStream draws) {
    return law.kind() == Kind.VARIANCE
        ? law.first() / (2 * draws.gamma(law.second() / 2))
        : law.first();
  }

  /** a ← a + 1, b ← b + residual². */
  private static Conjugate withResidual(Conjugate law, double residual) {
    return law.kind() == Kind.VARIANCE
        ? Conjugate.variance(law.second() + 1, law.first() + residual * residual)
        : law;
  }

  private static RandomStream draws(Seed seed, String stage, int period, int particle) {
    return new RandomStream(seed.child(stage).child(period).child(particle));
  }
}
