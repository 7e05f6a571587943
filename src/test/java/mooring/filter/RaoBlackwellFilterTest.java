package mooring.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mooring.work.InputException;
import mooring.work.Seed;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

/** The oracle is a linear model split in two, for which the Kalman filter is exact. */
class RaoBlackwellFilterTest {
  private static final double NAN = Double.NaN;
  private static final double[][] DATA = {
    {1.2, 0.4}, {0.3, NAN}, {NAN, NAN}, {-0.8, 1.1}, {0.1, -0.6}, {NAN, 0.2}, {1.5, 1.9}, {NAN, NAN}
  };
  private static final List<Quantity> SERIES = List.of(Quantity.named("a"), Quantity.named("b"));

  /** u' = 0.7u + 0.4x + 0.5w, x' = feed u + 0.5x + 0.8v; a = 1 + u + x + 0.9e, b = x + 0.7f. */
  private static StateSpace whole(double feed) {
    return StateSpace.builder()
        .transition(new double[][] {{0.7, 0.4}, {feed, 0.5}})
        .shockVariances(0.25, 0.64)
        .loadings(new double[][] {{1, 1}, {0, 1}})
        .intercept(1, 0)
        .noiseVariances(0.81, 0.49)
        .start(Start.known(new double[] {0, 0.3}, new double[][] {{1, 0}, {0, 2}}))
        .build();
  }

  private static Laws exact() {
    return LinearLaws.of(whole(-0.3), SERIES, List.of("w", "v"))
        .report(Quantity.named("u"), 0, 1, 0)
        .report(Quantity.named("x"), 0, 0, 1);
  }

  /** The same, with u left to the particles. */
  private static Equations split() {
    var e = new Equations();
    var u = e.nonlinear("u", Particle::normal);
    var x = e.linear("x", 0.3, 2);
    var next = e.revealed("next", u.times(0.7).plus(0.4, x), 0.5);
    u.is(p -> p.get(next));
    x.is(u.lag().times(-0.3).plus(0.5, x.lag()).plus(e.shock("v", 0.8)));
    return e.observe("a", u.plus(x).plus(1), 0.9).observe("b", x, 0.7);
  }

  @Property(tries = 20, seed = "1")
  void linearEquationsGiveTheKalmanLikelihood(@ForAll @DoubleRange(min = -1, max = 1) double feed) {
    var e = new Equations();
    var u = e.linear("u", 0, 1);
    var x = e.linear("x", 0.3, 2);
    u.is(u.lag().times(0.7).plus(0.4, x.lag()).plus(e.shock("w", 0.5)));
    x.is(u.lag().times(feed).plus(0.5, x.lag()).plus(e.shock("v", 0.8)));
    e.observe("a", u.plus(x).plus(1), 0.9).observe("b", x, 0.7);

    assertThat(e.laws().logLikelihood(DATA, 100, Seed.of(1)))
        .isCloseTo(whole(feed).logLikelihood(DATA), within(1e-10));
  }

  @Test
  void theSplitModelsLikelihoodIsUnbiasedEvenWithFewParticles() {
    Laws laws = split().laws();
    double truth = whole(-0.3).logLikelihood(DATA);
    double[] ratios =
        IntStream.range(0, 4000)
            .mapToDouble(k -> Math.exp(laws.logLikelihood(DATA, 8, Seed.of(k)) - truth))
            .toArray();

    assertThat(mean(ratios)).isCloseTo(1, within(4 * sd(ratios) / Math.sqrt(ratios.length)));
    assertThat(sd(ratios)).isBetween(0.05, 1.5);
  }

  @Test
  void predictedAndFilteredLawsAreKalmansAndShareOneCovariance() {
    var filter = RaoBlackwellFilter.of(split(), DATA, 40_000, Seed.of(2));
    StateFilter kalman = exact().filter(DATA, 1, Seed.of(2));
    for (int t = 0; t < DATA.length; t++, filter.advance(), kalman.advance()) {
      assertClose(filter.series("a"), kalman.series("a"));
      assertThat(filter.takeIn()).isCloseTo(kalman.takeIn(), within(0.02));
      assertClose(filter.state("u"), kalman.state("u"));
      assertClose(filter.state("x"), kalman.state("x"));
    }
    assertThat(filter.sharesCovariance()).isTrue();
  }

  @Test
  void smoothedDrawsAndFilledGapsHaveKalmansMoments() {
    GaussianPath truth = whole(-0.3).smooth(DATA);
    for (Laws laws : List.of(split().laws(), exact())) {
      List<Laws.Draw> draws =
          IntStream.range(0, 100)
              .boxed()
              .flatMap(k -> laws.smooth(DATA, 400, 30, Seed.of(k)).stream())
              .toList();
      for (int t = 0; t < DATA.length; t++) {
        for (int s = 0; s < 2; s++) {
          int period = t;
          int state = s;
          double[] values = of(draws, d -> d.states()[period][state]);
          assertThat(mean(values)).isCloseTo(truth.means(s)[t], within(0.06));
          assertThat(sd(values)).isCloseTo(truth.sds(s)[t], within(0.05));
        }
      }
      double[] gap = of(draws, d -> d.series()[2][1]);
      assertThat(mean(gap)).isCloseTo(truth.means(1)[2], within(0.07));
      assertThat(sd(gap)).isCloseTo(Math.hypot(truth.sds(1)[2], 0.7), within(0.06));
      assertThat(of(draws, d -> d.series()[3][0])).containsOnly(-0.8);
    }
  }

  @Test
  void aGapBesideACorrelatedErrorIsDrawnGivenThatError() {
    StateSpace system =
        StateSpace.builder()
            .transition(0)
            .shockVariances(0)
            .loadings(new double[][] {{1}, {1}})
            .noiseCovariance(new double[][] {{1, 0.8}, {0.8, 1}})
            .start(Start.known(new double[] {0}, 0))
            .build();
    var draws =
        LinearLaws.of(system, SERIES, List.of())
            .smooth(new double[][] {{NAN, 2}}, 1, 4000, Seed.of(1));

    assertThat(mean(of(draws, d -> d.series()[0][0]))).isCloseTo(1.6, within(0.04));
    assertThat(sd(of(draws, d -> d.series()[0][0]))).isCloseTo(0.6, within(0.03));
  }

  @Test
  void switchingVolatilityMatchesTheSumOverAllRegimes() {
    double[][] data = StateSpace.rows(0.5, 3, NAN, -1, 0.2);
    var e = new Equations().startBeforeData();
    var scale = e.nonlinear("scale", p -> 1).is(p -> p.uniform() < 0.3 ? 3 : 1);
    var level = e.linear("level", 0, 1);
    level.is(level.lag().plus(e.shock("news", 0.5).times(p -> p.get(scale))));
    e.observe("y", level, p -> Math.sqrt(p.get(scale)));
    double total = 0;
    double wildSecond = 0;
    for (int code = 0; code < 32; code++) {
      int bits = code;
      double[] s = IntStream.range(0, 5).mapToDouble(t -> (bits >> t & 1) == 1 ? 3 : 1).toArray();
      double joint =
          Arrays.stream(s).map(v -> v == 3 ? 0.3 : 0.7).reduce(1, (a, b) -> a * b)
              * Math.exp(
                  StateSpace.builder()
                      .transition(1)
                      .shockVariances(t -> new double[] {0.25 * s[t] * s[t]})
                      .loadings(1)
                      .noiseVariances(t -> new double[] {s[t]})
                      .start(Start.known(new double[] {0}, 1 + 0.25 * s[0] * s[0]))
                      .build()
                      .logLikelihood(data));
      total += joint;
      wildSecond += s[1] == 3 ? joint : 0;
    }
    var filter = RaoBlackwellFilter.of(e, data, 50_000, Seed.of(3));
    var draws = e.laws().smooth(data, 20_000, 2000, Seed.of(4));

    assertThat(filter.finish()).isCloseTo(Math.log(total), within(0.02));
    assertThat(filter.sharesCovariance()).isFalse();
    assertThat(mean(of(draws, d -> d.states()[1][0] == 3 ? 1 : 0)))
        .isCloseTo(wildSecond / total, within(0.04));
  }

  @Test
  void eachStageChangesOnlyWhatItNames() {
    var filter = RaoBlackwellFilter.of(split(), new double[][] {{6, 0}, {0, 0}}, 200, Seed.of(5));
    var before = filter.particles();

    filter.weigh();
    var weighed = filter.particles();
    assertThat(weighed.column("x").asList()).isEqualTo(before.column("x").asList());
    assertThat(filter.effectiveSize()).isLessThan(150);
    filter.update();
    assertThat(filter.particles().column("x").asList()).isNotEqualTo(before.column("x").asList());
    assertThat(filter.particles().column("weight").asList())
        .isEqualTo(weighed.column("weight").asList());
    assertThat(filter.covariance(0)[0][0])
        .isCloseTo(1 / (0.5 + 1 / 0.81 + 1 / 0.49), within(1e-12));
    assertThat(filter.resample()).isTrue();
    assertThat(filter.effectiveSize()).isEqualTo(200);
    assertThat(filter.particles().doubleColumn("u").asList())
        .isSubsetOf(before.doubleColumn("u").asList());
    filter.move();
    assertThat(filter.period()).isEqualTo(1);
  }

  @Test
  void trainingPeriodsAreDividedOut() {
    double truth =
        whole(-0.3).logLikelihood(DATA) - whole(-0.3).logLikelihood(Arrays.copyOf(DATA, 2));
    Laws laws = split().training(2).laws();
    double[] logs =
        IntStream.range(0, 100)
            .mapToDouble(k -> laws.logLikelihood(DATA, 200, Seed.of(k)))
            .toArray();

    assertThat(mean(logs)).isCloseTo(truth, within(0.04));
    assertThat(((LinearLaws) exact()).withTraining(2).logLikelihood(DATA, 1, Seed.of(1)))
        .isCloseTo(truth, within(1e-10));
  }

  @Test
  void anImpulseTravelsThroughTheTransition() {
    for (Laws laws : List.of(split().laws(), exact())) {
      double[][] rows = laws.withEmptyRows(Arrays.copyOf(DATA, 2), 2);
      StateFilter base = laws.filter(rows, 100, Seed.of(6));
      StateFilter hit = laws.withImpulse(2, "v", 2).filter(rows, 100, Seed.of(6));
      double[] response = new double[4];
      for (int t = 0; t < 4; t++, base.advance(), hit.advance()) {
        response[t] = hit.series("a").mean() - base.series("a").mean();
      }
      assertThat(response).containsExactly(new double[] {0, 0, 1.6, 0.9 * 1.6}, within(1e-9));
    }
  }

  @Test
  void slipsInTheEquationsAreNamed() {
    var circular = split();
    circular.state("x").is(circular.state("x").times(0.5));
    assertThatThrownBy(circular::laws).hasMessageContaining("is a lag() missing");

    var peeking = split();
    peeking.state("u").is(p -> p.get(peeking.state("x")));
    assertThatThrownBy(() -> peeking.laws().simulate(3, Seed.of(1)))
        .hasMessageContaining("revealed");

    var shocked = split();
    shocked.observe("a", shocked.shock("v"), 1);
    assertThatThrownBy(shocked::laws).hasMessageContaining("a cannot use v");

    var random = split();
    random.observe("a", random.state("x"), Particle::uniform);
    assertThatThrownBy(() -> random.laws().logLikelihood(DATA, 5, Seed.of(1)))
        .hasMessageContaining("cannot draw");

    assertThatThrownBy(() -> split().observe("a", split().state("x"), 1).laws())
        .hasMessageContaining("other equations");
    assertThatThrownBy(() -> split().state("z"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("u, x, next");
  }

  private static void assertClose(NormalMixture ours, NormalMixture truth) {
    assertThat(ours.mean()).isCloseTo(truth.mean(), within(0.03));
    assertThat(ours.sd()).isCloseTo(truth.sd(), within(0.03));
    assertThat(ours.cumulative(truth.mean() + truth.sd())).isCloseTo(0.8413, within(0.015));
  }

  private static double[] of(List<Laws.Draw> draws, ToDoubleFunction<Laws.Draw> value) {
    return draws.stream().mapToDouble(value).toArray();
  }

  private static double mean(double[] values) {
    DoubleSummaryStatistics statistics = Arrays.stream(values).summaryStatistics();
    return statistics.getAverage();
  }

  private static double sd(double[] values) {
    double mean = mean(values);
    return Math.sqrt(mean(Arrays.stream(values).map(v -> (v - mean) * (v - mean)).toArray()));
  }
}
