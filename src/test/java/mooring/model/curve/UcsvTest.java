package mooring.model.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mooring.bayes.Fit;
import mooring.bayes.Likelihood;
import mooring.bayes.Point;
import mooring.bayes.Prior;
import mooring.bayes.Priors;
import mooring.data.Csv;
import mooring.data.Tables;
import mooring.filter.Start;
import mooring.filter.StateSpace;
import mooring.model.curve.internal.ucsv.LogChiSquare;
import mooring.model.curve.internal.ucsv.ScalarKalman;
import mooring.work.Seed;
import mooring.work.Settings;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

class UcsvTest {
  private static final Ucsv MODEL = Ucsv.baseline();

  private static Table inflation(int months) {
    ContinuousSampler normals = Seed.of(4).normals();
    double[] values = new double[months];
    double trend = 2;
    for (int t = 0; t < months; t++) {
      trend += 0.4 * normals.sample();
      values[t] = t == 0 || t == 9 ? Double.NaN : trend + (t % 24 < 8 ? 3 : 0.8) * normals.sample();
    }
    return Tables.monthly(YearMonth.of(1995, 1), months)
        .addColumns(DoubleColumn.create("inflation", values));
  }

  @Property(seed = "1", tries = 30)
  void theScalarFilterEqualsItsPlainTwin(@ForAll long seed, @ForAll boolean diffuse) {
    double[] y = Seed.of(seed).normals().samples(200).toArray();
    y[7] = Double.NaN;
    double[] noise = Seed.of(seed).uniforms().doubles(200, 0.1, 90).toArray();
    double[] shocks = Seed.of(seed).child(1).uniforms().doubles(200, 0.01, 2).toArray();
    double rho = diffuse ? 1 : -0.7;
    StateSpace twin =
        StateSpace.builder()
            .transition(rho)
            .loadings(1)
            .shockVariances(t -> new double[] {shocks[t]})
            .noiseVariances(t -> new double[] {noise[t]})
            .start(diffuse ? Start.diffuse() : Start.known(new double[1], 2))
            .build();
    ScalarKalman kalman = new ScalarKalman(200);
    assertThat(kalman.filter(y, noise, rho, shocks, diffuse ? Double.POSITIVE_INFINITY : 2))
        .isCloseTo(twin.logLikelihood(StateSpace.rows(y)), within(1e-8));
    double[] path = new double[200];
    kalman.draw(rho, shocks, () -> 0, path);
    assertThat(path).containsExactly(twin.smooth(StateSpace.rows(y)).means(0), within(1e-8));
  }

  @Test
  void theMixtureIsTheLogChiSquareDensity() {
    for (double x = -15; x < 4; x += 0.25) {
      double exact = Math.exp((x - Math.exp(x)) / 2) / Math.sqrt(2 * Math.PI);
      assertThat(new LogChiSquare().density(x)).isCloseTo(exact, within(5e-4));
    }
  }

  @Test
  void withSteadyVolatilityTheParticleLikelihoodEqualsKalman() {
    Table data = inflation(60);
    StateSpace level =
        StateSpace.builder()
            .transition(1)
            .shockVariances(0.36)
            .loadings(1)
            .noiseVariances(4)
            .start(Start.diffuse())
            .build();
    Point at = Point.of(MODEL.priors().names(), 0.3, 2, 0.5, 0.5, 1e-12, 1e-12);
    assertThat(MODEL.likelihood(data, 10).logAt(at, Seed.of(1)))
        .isCloseTo(level.logLikelihood(StateSpace.rows(data, "inflation")), within(1e-8));
  }

  /** The oracle shares no step with the chains: prior draws, weighed by the particle filter. */
  @Test
  void theChainsAndTheEvidenceAgreeWithBruteForce() {
    Table data = inflation(36);
    Priors wide =
        MODEL.priors().with("s_eta", Prior.uniform(0, 1.5)).with("s_eps", Prior.uniform(0.1, 1));
    for (Priors priors : List.of(wide, wide.with("phi", Prior.fixed(0.3)))) {
      Fit fit = MODEL.estimate(data, priors, Settings.quick());
      Likelihood likelihood = MODEL.likelihood(data, 40);
      List<Point> draws =
          IntStream.range(0, 5000).mapToObj(i -> priors.draw(Seed.of(9).child(i))).toList();
      double[] weights =
          IntStream.range(0, draws.size())
              .mapToDouble(i -> Math.exp(likelihood.logAt(draws.get(i), Seed.of(i))))
              .toArray();
      double total = Arrays.stream(weights).sum();
      double size = total * total / Arrays.stream(weights).map(w -> w * w).sum();
      for (String name : priors.names()) {
        double mean =
            IntStream.range(0, weights.length)
                    .mapToDouble(i -> weights[i] * draws.get(i).get(name))
                    .sum()
                / total;
        double error = fit.sd(name) * Math.sqrt(1 / size + 1 / fit.ess());
        assertThat(fit.mean(name)).as(name).isCloseTo(mean, within(4 * error + 1e-9));
      }
      assertThat(size).isGreaterThan(400);
      assertThat(fit.logEvidence())
          .isCloseTo(
              Math.log(total / weights.length),
              within(4 * Math.hypot(fit.logEvidenceError(), 1 / Math.sqrt(size))));
    }
  }

  /** Var(Δπ) = φ²σ² exp(2 s_η²) + 2σ² exp(2 s_ε²). */
  @Test
  void simulatedInflationChangesByAsMuchAsTheEquationsSay() {
    Point at = Point.of(MODEL.priors().names(), 0.8, 2, 0.3, 0.6, 0.4, 0.3);
    double[] values = Tables.values(MODEL.simulate(at, inflation(30_000), Seed.of(1)), "inflation");
    double meanSquare =
        IntStream.range(11, values.length)
            .mapToDouble(t -> Math.pow(values[t] - values[t - 1], 2))
            .average()
            .orElseThrow();
    assertThat(meanSquare).isCloseTo(2.56 * Math.exp(0.32) + 8 * Math.exp(0.18), within(0.6));
    assertThat(values[9]).isNaN();
  }

  @Test
  void aContestNeverLooksAhead() {
    Curve curve = Curve.baseline();
    Table surveys = curve.simulate(Surveys.truth(curve), Surveys.quarterly(72), Seed.of(2));
    Table inflation = inflation(150);
    Table forecasts =
        CurveBacktest.run(surveys, inflation, "2004-02", "2005-02", Settings.quick()).forecasts(3);
    Table lateSurveys = surveys.copy();
    lateSurveys.doubleColumn("a_quarter_1").set(64, 9.0);
    Table lateInflation = inflation.copy();
    lateInflation.doubleColumn("inflation").set(120, 50.0);
    Table changed =
        CurveBacktest.run(
                lateSurveys, lateInflation, "2004-02", "2005-02", Settings.quick().withThreads(1))
            .forecasts(3);
    String[] columns = {"curve", "ucsv", "no_change"};
    assertThat(Csv.text(Tables.select(changed, columns)))
        .isEqualTo(Csv.text(Tables.select(forecasts, columns)));
    // February 2005 is row 121: it knows rows to 119, and is judged on rows 122 to 124.
    double[] values = Tables.values(inflation, "inflation");
    assertThat(Tables.values(forecasts, "no_change")[4])
        .isCloseTo(Arrays.stream(values, 108, 120).sum() / 12, within(1e-12));
    assertThat(Tables.values(forecasts, "actual")[4])
        .isCloseTo(Arrays.stream(values, 122, 125).sum() / 3, within(1e-12));
  }
}
