package mooring.model.sticky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import mooring.bayes.Prior;
import mooring.bayes.Priors;
import mooring.model.sticky.internal.Drift;
import mooring.model.sticky.internal.Row;
import mooring.model.sticky.internal.learning.LearningPriors;
import mooring.model.sticky.internal.learning.LearningPriors.Conjugate;
import mooring.model.sticky.internal.learning.LearningTask;
import mooring.model.sticky.internal.learning.PlainLearning;
import mooring.work.InputException;
import mooring.work.Settings;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class ParticleLearningTest {
  private static final Settings SETTINGS = Settings.standard();
  private static final Economy LONG = Economy.simulate(Economy.STILL, 80, 1).withGaps();

  @Test
  void whenNothingDriftsAndAllIsKnownBothVersionsAreTheKalmanFilter() {
    Conjugate[] walks = new Conjugate[Drift.COUNT];
    Arrays.fill(walks, Conjugate.knownVariance(0));
    Conjugate[] noises =
        Arrays.stream(Economy.NOISE).mapToObj(Conjugate::knownVariance).toArray(Conjugate[]::new);
    LearningPriors known = new LearningPriors(Economy.STILL, walks, noises);
    double kalman = LONG.logLikelihood(LONG.walks(), Economy.NOISE);
    assertThat(new LearningTask(known, LONG.rows(), 70, false).outcome(SETTINGS).logDensities()[79])
        .isCloseTo(kalman, within(1e-7));
    assertThat(
            Arrays.stream(
                    new PlainLearning(known, false).run(LONG.rows(), 2, SETTINGS.withThreads(1)))
                .sum())
        .isCloseTo(kalman, within(1e-7));
  }

  /**
   * From a narrow start the plain version is precise with few particles: its s.d. is about 0.07.
   */
  @Test
  void tunedAndPlainVersionsAgreeWithConstantsAndWithWalks() {
    Row[] rows = Economy.simulate(Economy.DRIFTING, 7, 4).withGaps().rows();
    for (Sticky model : new Sticky[] {Sticky.m1(), Sticky.m2()}) {
      LearningPriors paper = LearningPriors.of(model.variant(), model.priors());
      LearningPriors narrow = new LearningPriors(Economy.DRIFTING, paper.walks(), paper.noises());
      assertThat(Arrays.stream(new PlainLearning(narrow, false).run(rows, 2500, SETTINGS)).sum())
          .as(model.name())
          .isCloseTo(
              new LearningTask(narrow, rows, 30_000, false).outcome(SETTINGS).logDensities()[6],
              within(0.3));
    }
  }

  @Test
  void learnsTheConstantsOfSimulatedData() {
    LearningRun run =
        ParticleLearning.of(Sticky.m1(), LONG.table()).withParticles(10_000).run(SETTINGS);
    assertThat(run.median("persistence")).isCloseTo(0.7, within(0.15));
    assertThat(run.median("var_survey_h3")).isBetween(0.03, 0.08);
    assertThat(run.path("persistence")[0]).hasSize(80);
    assertThat(run.states().mean(StickyState.TREND)[79]).isCloseTo(LONG.trend()[79], within(1.5));
    assertThat(run.fit().warnings()).singleElement().asString().contains("one run");
  }

  @Test
  void thePublishedFaultLeavesTheSurveyVariancesAtThePriorSumOverTheCount() {
    LearningRun run =
        ParticleLearning.of(Sticky.m1(), LONG.table())
            .withParticles(2000)
            .withPublishedFault()
            .run(SETTINGS);
    // 78 rows have a survey. Selection on the last row lifts the draws a little.
    double expected = 1.8 / new ChiSquaredDistribution(20 + 78).inverseCumulativeProbability(0.5);
    assertThat(run.median("var_survey_h1")).isCloseTo(expected, within(0.15 * expected));
  }

  @Test
  void threadsAndRecordingChangeNothing() {
    Table data = LONG.table().first(10);
    ParticleLearning learning = ParticleLearning.of(Sticky.m0(), data).withParticles(5000);
    LearningRun alone = learning.run(SETTINGS.withThreads(1).withSeed(SETTINGS.seed().child(1)));
    LearningRun together = learning.run(SETTINGS.withThreads(3).withSeed(SETTINGS.seed().child(1)));
    assertThat(together.logDensities()).isEqualTo(alone.logDensities());
    assertThat(together.path("persistence")).isDeepEqualTo(alone.path("persistence"));
    double[] repeated = learning.repeat(2, SETTINGS).logDensities(10);
    assertThat(repeated[1]).isEqualTo(alone.logDensity()).isNotEqualTo(repeated[0]);
  }

  @Test
  void aTaskCanBeSentToAnotherProcess() throws IOException, ClassNotFoundException {
    LearningTask task =
        new LearningTask(
            LearningPriors.of(Sticky.m3().variant(), Sticky.m3().priors()),
            LONG.rows(),
            100,
            false);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(task);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertThat(((LearningTask) in.readObject()).outcome(SETTINGS).medians())
          .isEqualTo(task.outcome(SETTINGS).medians());
    }
  }

  @Test
  void takesFixedPriorsAndRefusesThoseThatAreNotConjugate() {
    ParticleLearning learning =
        ParticleLearning.of(Sticky.m1(), LONG.table().first(12)).withParticles(500);
    Priors priors = Sticky.m1().priors();
    LearningRun run =
        learning
            .withPriors(
                priors
                    .with("var_inflation_noise", Prior.fixed(0))
                    .with("stickiness", Prior.fixed(0.25)))
            .run(SETTINGS);
    assertThat(run.logDensity()).isFinite();
    assertThat(run.median("var_inflation_noise")).isZero();
    assertThat(run.median("stickiness")).isEqualTo(0.25);
    assertThatThrownBy(
            () -> learning.withPriors(priors.with("var_survey_h2", Prior.gamma(0.1, 0.05))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("var_survey_h2", "invgamma", "standard effort");
    assertThatThrownBy(() -> learning.withParticles(0)).isInstanceOf(InputException.class);
  }
}
