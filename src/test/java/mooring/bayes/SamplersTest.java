package mooring.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import mooring.bayes.internal.Sample;
import mooring.bayes.internal.Weights;
import mooring.data.Csv;
import mooring.work.Effort;
import mooring.work.InputException;
import mooring.work.Seed;
import mooring.work.Settings;
import mooring.work.Tasks;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.Table;

/** Bounds are four stated errors, so a right sampler fails a fresh seed about once in 10,000. */
class SamplersTest {
  private static final Table ONE = Toys.data(1);
  private static final Tuning SHORT_CHAINS = Tuning.of(Effort.STANDARD, 2).withChainLength(4000);
  private static final Settings PAPER = Settings.standard().withEffort(Effort.PAPER);

  @ParameterizedTest
  @ValueSource(doubles = {0, 1})
  void aNormalMeanHasItsKnownEvidenceWithOrWithoutNoise(double noise) {
    Fit fit = Toys.normalMean(noise).estimate(ONE);
    assertThat(fit.logEvidence()).isCloseTo(-1.5155, within(4 * fit.logEvidenceError()));
    assertThat(fit.logEvidenceError()).isLessThan(0.05);
    assertThat(fit.mean("m")).isCloseTo(0.5, within(4 * fit.mcse("m")));
    assertThat(fit.sd("m")).isCloseTo(Math.sqrt(0.5), within(0.06));
    assertThat(fit.mode().get("m")).isCloseTo(0.5, within(noise == 0 ? 1e-4 : 0.05));
    assertThat(fit.ess()).isGreaterThanOrEqualTo(1000);
    assertThat(fit.warnings()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"STANDARD", "PAPER"})
  void conjugateCountsGiveTheirClosedForms(Effort effort) {
    Fit fit = Toys.tuned(Toys.counts(), SHORT_CHAINS).estimate(ONE, PAPER.withEffort(effort));
    double evidence =
        Beta.logBeta(9, 25)
            - Beta.logBeta(2, 2)
            + 4 * Math.log(2)
            - Gamma.logGamma(4)
            + Gamma.logGamma(16)
            - 16 * Math.log(6);
    assertThat(fit.mean("p")).isCloseTo(9.0 / 34, within(4 * fit.mcse("p")));
    assertThat(fit.mean("rate")).isCloseTo(16.0 / 6, within(4 * fit.mcse("rate")));
    assertThat(fit.mode().toArray())
        .containsExactly(new double[] {8.0 / 32, 15.0 / 6}, within(1e-4));
    assertThat(fit.logEvidence()).isCloseTo(evidence, within(4 * fit.logEvidenceError()));
    Evidence harmonic = fit.harmonicMean(0.9);
    assertThat(harmonic.log()).isCloseTo(evidence, within(4 * harmonic.error()));
    assertThat(harmonic.error()).isLessThan(0.05);
    assertThat(fit.summary().containsColumn("rhat")).isEqualTo(effort == Effort.PAPER);
    assertThat(fit.warnings()).isEmpty();
  }

  @Test
  void statedErrorsMatchTheSpreadOverSeeds() {
    List<Fit> fits =
        Tasks.map(
            Settings.quick(),
            60,
            i -> Toys.normalMean(0.8).estimate(ONE, Settings.quick().withSeed(i)));
    double[] means = fits.stream().mapToDouble(f -> (f.mean("m") - 0.5) / f.mcse("m")).toArray();
    double[] evidence =
        fits.stream()
            .mapToDouble(f -> (f.logEvidence() + 1.51551) / f.logEvidenceError())
            .toArray();
    assertThat(StatUtils.sumSq(means) / 60).isBetween(0.45, 1.9);
    assertThat(StatUtils.sumSq(evidence) / 60).isBetween(0.45, 1.9);
  }

  /** Talts and others (2018): with data drawn from the prior, the truth's rank is uniform. */
  @Test
  void simulationBasedCalibrationGivesUniformRanks() {
    Model model =
        Model.of(
            "location-scale",
            List.of(
                Parameter.of("m", "", Prior.normal(0, 2)),
                Parameter.of("s", "", Prior.invGamma(1, 0.7))),
            table -> {
              double[] y = table.doubleColumn(0).asDoubleArray();
              return (at, seed) ->
                  IntStream.range(0, y.length)
                          .mapToDouble(i -> Toys.logNormal(y[i], at.get(0), at.get(1) * at.get(1)))
                          .sum()
                      + 0.5 * seed.normals().sample();
            });
    long[][] counts = new long[2][5];
    for (int[] bins : Tasks.map(Settings.quick(), 150, i -> rankBins(model, Seed.of(i)))) {
      counts[0][bins[0]]++;
      counts[1][bins[1]]++;
    }
    for (long[] observed : counts) {
      assertThat(new ChiSquareTest().chiSquareTest(new double[] {1, 1, 1, 1, 1}, observed))
          .isGreaterThan(0.001);
    }
  }

  @Test
  void twoDistantModesGetTheirShares() {
    Model model =
        Model.of(
            "two-modes",
            List.of(
                Parameter.of("x", "", Prior.uniform(-10, 10)),
                Parameter.of("y", "", Prior.uniform(-10, 10))),
            table ->
                (at, seed) ->
                    Math.log(
                        0.3
                                * Math.exp(
                                    Toys.logNormal(at.get(0), -4, 0.1)
                                        + Toys.logNormal(at.get(1), 3, 0.1))
                            + 0.7
                                * Math.exp(
                                    Toys.logNormal(at.get(0), 4, 0.1)
                                        + Toys.logNormal(at.get(1), 0, 0.1))));
    Model searched = Toys.tuned(model, Tuning.of(Effort.STANDARD, 2).withStarts(12));
    Fit fit = searched.estimate(ONE);
    assertThat(fit.mean("x")).isCloseTo(1.6, within(4 * fit.mcse("x")));
    assertThat(Mode.all(searched, ONE, model.priors(), Settings.standard()))
        .extracting(mode -> Math.round(mode.point().get("x")))
        .containsExactly(4L, -4L);
  }

  /** A tenth of the mass lies on a thin ridge that runs twelve bulk deviations out. */
  @Test
  void aLongBentRidgeIsNotMissed() {
    List<Parameter> parameters =
        IntStream.range(0, 8)
            .mapToObj(i -> Parameter.of("x" + i, "", Prior.uniform(-40, 40)))
            .toList();
    Likelihood ridge =
        (at, seed) -> {
          double x = at.get(0);
          double log =
              Math.log(0.9 * Math.exp(Toys.logNormal(x, 0, 1)) + (x > 0 && x < 12 ? 0.1 / 12 : 0));
          for (int i = 1; i < 8; i++) {
            log += Toys.logNormal(at.get(i), i < 3 ? 0.5 * Math.max(0, x) : 0, 1);
          }
          return log + 0.5 * seed.normals().sample();
        };
    Fit fit = Model.of("ridge", parameters, table -> ridge).estimate(ONE);
    assertThat(fit.mean("x0")).isCloseTo(0.6, within(4 * fit.mcse("x0")));
    assertThat(fit.mcse("x0")).isLessThan(0.08);
  }

  @ParameterizedTest
  @EnumSource(names = {"QUICK", "PAPER"})
  void threadsDoNotChangeTheDraws(Effort effort) {
    Model model = Toys.tuned(Toys.normalMean(0.5), SHORT_CHAINS);
    Fit one = model.estimate(ONE, PAPER.withEffort(effort).withThreads(1));
    Fit three = model.estimate(ONE, PAPER.withEffort(effort).withThreads(3));
    assertThat(Csv.text(three.draws())).isEqualTo(Csv.text(one.draws()));
    assertThat(three.mode()).isEqualTo(one.mode());
  }

  /** The noise has a variance of 0.2 at the centre, and of 4 two deviations up. */
  @Test
  void aFilterGetsMoreParticlesWhereItIsNoisy() {
    Map<Integer, DoubleSummaryStatistics> places = new HashMap<>();
    IntFunction<Likelihood> filter =
        times ->
            (at, seed) -> {
              places.computeIfAbsent(times, key -> new DoubleSummaryStatistics()).accept(at.get(0));
              double variance = 0.2 * Math.exp(1.5 * Math.min(3, at.get(0))) / times;
              return Math.sqrt(variance) * seed.normals().sample() - variance / 2;
            };
    Model model =
        Model.of(
            "uneven",
            Toys.normalMean(0).parameters(),
            table -> Likelihood.ofFilter(filter, filter.apply(1)));
    Fit fit = model.estimate(ONE, Settings.standard().withThreads(1));
    assertThat(places.get(8).getMin()).isGreaterThan(1);
    assertThat(places.get(8).getCount()).isLessThan(places.get(1).getCount() / 5);
    assertThat(fit.mean("m")).isCloseTo(0, within(4 * fit.mcse("m")));
    assertThat(fit.logEvidence()).isCloseTo(0, within(4 * fit.logEvidenceError()));
  }

  @Property(seed = "3", tries = 100)
  void selectedQuantilesAreTheWeightedOnes(@ForAll @Size(min = 1, max = 300) List<Byte> draws) {
    double[] values = draws.stream().mapToDouble(draw -> draw).toArray();
    double[] weights = Weights.normalised(new double[values.length]);
    double[] levels = {0.95, 0, 0.05, 0.5, 0.16, 1};
    assertThat(Sample.quantilesOf(values, levels))
        .isEqualTo(Sample.quantiles(values, weights, levels));
  }

  @Test
  void aHopelesslyNoisyLikelihoodGetsAWarning() {
    Tuning small = Tuning.of(Effort.STANDARD, 1).withMaxDraws(4000);
    Fit fit = Toys.tuned(Toys.normalMean(5), small).estimate(ONE);
    assertThat(fit.toString()).contains("Treat the results as rough").contains("Pareto k");
  }

  @Test
  void anImpossibleLikelihoodIsAClearError() {
    Model nowhere =
        Model.of("nowhere", Toys.counts().parameters(), table -> (at, seed) -> Double.NaN);
    assertThatThrownBy(() -> nowhere.estimate(ONE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("zero or not a number");
  }

  @Test
  void aKilledRunResumesToTheSameDraws(@TempDir Path folder) {
    AtomicInteger calls = new AtomicInteger();
    AtomicInteger allowed = new AtomicInteger(Integer.MAX_VALUE);
    Likelihood counts = Toys.counts().likelihood(ONE, Effort.PAPER);
    Likelihood mortal =
        (at, seed) -> {
          if (calls.incrementAndGet() > allowed.get()) {
            throw new IllegalStateException("killed");
          }
          return counts.logAt(at, seed);
        };
    Model model =
        Toys.tuned(Model.of("counts", Toys.counts().parameters(), table -> mortal), SHORT_CHAINS);
    String whole = Csv.text(model.estimate(ONE, PAPER).draws());
    int needed = calls.getAndSet(0);
    allowed.set(needed * 3 / 4);
    assertThatThrownBy(() -> model.estimate(ONE, PAPER.withCheckpoints(folder)))
        .hasMessage("killed");
    calls.set(0);
    allowed.set(needed / 2);
    assertThat(Csv.text(model.estimate(ONE, PAPER.withCheckpoints(folder)).draws()))
        .isEqualTo(whole);
  }

  private static int[] rankBins(Model model, Seed seed) {
    Point truth = model.priors().draw(seed);
    double[] y =
        seed.child(0).normals().samples(4).map(z -> truth.get(0) + truth.get(1) * z).toArray();
    List<Point> draws =
        model.estimate(Toys.data(y), Settings.quick().withSeed(seed.child(1))).sample(499);
    return IntStream.range(0, 2)
        .map(j -> (int) draws.stream().filter(d -> d.get(j) < truth.get(j)).count() / 100)
        .toArray();
  }
}
