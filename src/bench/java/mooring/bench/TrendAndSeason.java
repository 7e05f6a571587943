package mooring.bench;

import java.util.Arrays;
import jdplus.toolkit.base.api.ssf.sts.SeasonalModel;
import jdplus.toolkit.base.core.data.DataBlock;
import jdplus.toolkit.base.core.math.matrices.FastMatrix;
import jdplus.toolkit.base.core.ssf.ISsfInitialization;
import jdplus.toolkit.base.core.ssf.composite.CompositeSsf;
import jdplus.toolkit.base.core.ssf.sts.LocalLinearTrend;
import jdplus.toolkit.base.core.ssf.sts.SeasonalComponent;
import jdplus.toolkit.base.core.ssf.univariate.OrdinaryFilter;
import jdplus.toolkit.base.core.ssf.univariate.PredictionErrorDecomposition;
import jdplus.toolkit.base.core.ssf.univariate.Ssf;
import jdplus.toolkit.base.core.ssf.univariate.SsfData;
import mooring.filter.Start;
import mooring.filter.StateSpace;
import mooring.work.Seed;

/**
 * One model for Mooring and JDemetra+: a local linear trend, dummy seasons in the states after the
 * first two, and noise. JDemetra+ gets its own hand-written components, not dense matrices.
 */
final class TrendAndSeason {
  private static final int PERIODS = 400;
  private static final int GAP_EVERY = 20;
  private static final double LEVEL = 0.5;
  private static final double SLOPE = 0.01;
  private static final double SEASON = 0.2;
  private static final double NOISE = 1;
  private static final double START = 10;

  private final StateSpace ours;
  private final Ssf theirs;
  private final double[][] rows;
  private final SsfData series;

  TrendAndSeason(int states) {
    ours = forMooring(states);
    theirs = forDemetra(states);
    rows = ours.simulate(PERIODS, Seed.of(1)).series();
    // With gaps the covariance never settles, so no filter can stop updating it.
    for (int t = GAP_EVERY; t < PERIODS; t += GAP_EVERY) {
      rows[t][0] = Double.NaN;
    }
    series = new SsfData(observations());
  }

  double[] observations() {
    return Arrays.stream(rows).mapToDouble(row -> row[0]).toArray();
  }

  double byMooring() {
    return ours.logLikelihood(rows);
  }

  double byDemetra() {
    PredictionErrorDecomposition errors = new PredictionErrorDecomposition(false);
    errors.prepare(theirs, PERIODS);
    new OrdinaryFilter().process(theirs, series, errors);
    return errors.likelihood(false).logLikelihood();
  }

  private static StateSpace forMooring(int states) {
    double[][] transition = new double[states][states];
    double[] loadings = new double[states];
    double[] variances = Arrays.copyOf(new double[] {LEVEL, SLOPE}, states);
    transition[0][0] = 1;
    transition[0][1] = 1;
    transition[1][1] = 1;
    loadings[0] = 1;
    if (states > 2) {
      Arrays.fill(transition[2], 2, states, -1);
      loadings[2] = 1;
      // JDemetra+ adds the seasonal shock to the oldest season.
      variances[states - 1] = SEASON;
    }
    for (int state = 3; state < states; state++) {
      transition[state][state - 1] = 1;
    }
    return StateSpace.builder()
        .transition(transition)
        .shockVariances(variances)
        .loadings(loadings)
        .noiseVariances(NOISE)
        .start(Start.known(new double[states], START))
        .build();
  }

  private static Ssf forDemetra(int states) {
    Ssf parts =
        states == 2
            ? Ssf.of(
                LocalLinearTrend.stateComponent(LEVEL, SLOPE), LocalLinearTrend.defaultLoading())
            : CompositeSsf.builder()
                .add(
                    LocalLinearTrend.stateComponent(LEVEL, SLOPE),
                    LocalLinearTrend.defaultLoading())
                .add(
                    SeasonalComponent.of(SeasonalModel.Dummy, states - 1, SEASON),
                    SeasonalComponent.defaultLoading())
                .build();
    return Ssf.of(new KnownStart(states), parts.dynamics(), parts.loading(), NOISE);
  }

  /**
   * The same proper start for all, since the libraries' diffuse likelihoods differ by constants.
   */
  private record KnownStart(int states) implements ISsfInitialization {
    @Override
    public int getStateDim() {
      return states;
    }

    @Override
    public boolean isDiffuse() {
      return false;
    }

    @Override
    public int getDiffuseDim() {
      return 0;
    }

    @Override
    public void diffuseConstraints(FastMatrix none) {}

    @Override
    public void a0(DataBlock mean) {}

    @Override
    public void Pf0(FastMatrix covariance) {
      covariance.diagonal().set(START);
    }
  }
}
