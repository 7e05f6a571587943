package mooring.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import mooring.work.InputException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PriorTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "normal(2,0.4)",
        "gamma(0.2,0.03)",
        "beta(0.6,0.2)",
        "invgamma(0.5,0.1)",
        "invgamma(shape=12,scale=3)",
        "uniform(-1,3)",
        "lognormal(0.5,0.2)",
        "rootinvgamma(0.5,0.1)",
        "student_t(9,1,0.3)",
        "student_t(8,0,0.4) in (0,inf)",
        "student_t(1,0,1) in (0,5)",
        "normal(0.9,2) in (-1,1)"
      })
  void theDensityIntegratesToItsMomentsAndQuantiles(String text) {
    Prior prior = Prior.parse(text);
    double low = prior.quantile(1e-9);
    double step = (prior.quantile(1 - 1e-9) - low) / 20_000;
    double cut = prior.quantile(0.3);
    double[] sums = new double[4];
    for (int i = 0; i < 20_000; i++) {
      double x = low + (i + 0.5) * step;
      double mass = Math.exp(prior.logDensity(x)) * step;
      sums[0] += mass;
      sums[1] += mass * x;
      sums[2] += mass * x * x;
      sums[3] += x < cut ? mass : 0;
    }
    assertThat(new double[] {sums[0], sums[1], Math.sqrt(sums[2] - sums[1] * sums[1]), sums[3]})
        .containsExactly(new double[] {1, prior.mean(), prior.sd(), 0.3}, within(5e-4));
    assertThat(prior).hasToString(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "beta(0.5,0.6)|s.d. must be below 0.5",
        "beta(1.2,0.1)|inside (0,1)",
        "gamma(-1,1)|inside (0,inf)",
        "normal(1,0)|fixed(1)",
        "uniform(2,1)|the lower first",
        "gamma(0,2;0,03)|decimal points",
        "gamma(1 2,3)|is not a prior",
        "weibull(1,1)|normal, gamma, beta",
        "lognormal(0,1)|lognormal(mu=0,sigma=1)",
        "gamma(shape=2,rate=1)|gamma(mean=…,sd=…)",
        "t(0,1)|t(df=…,location=…,scale=…)",
        "gamma(1,inf)|finite",
        "beta_pdf(0.5,0.1,-1,1)|beta_pdf(mean=…,sd=…)",
        "normal(0,1) in (50,60)|no mass"
      })
  void anImpossiblePriorSaysWhatWouldWork(String text, String advice) {
    assertThatThrownBy(() -> Prior.parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x = BETA_PDF(0.6, 0.1)|beta(0.6,0.1)",
        "x ~ N(0, 1);|normal(0,1)",
        "x = Gamma(sd = 0.1, mean = 2)|gamma(2,0.1)",
        "x = Inverse Gamma(0.1, Inf)|invgamma(0.1,inf)",
        "x = Half-Normal(2)|normal(0,2) in (0,inf)",
        "x = half_cauchy(0, 2.5)|student_t(1,0,2.5) in (0,inf)",
        "x = Student t(4, 1, 2)|student_t(4,1,2)",
        "x, gamma_pdf, 0.2, 0.03;|gamma(0.2,0.03)",
        "x, 1.4, 1, 3, normal_pdf, 1.5, 0.25;|normal(1.5,0.25) in (1,3)",
        "stderr x, 0.3, uniform_pdf, , , 0, 2;|uniform(0,2)",
        "stderr x, inv_gamma_pdf, 0.1, inf;|rootinvgamma(0.1,inf)",
        "x, inv_gamma2_pdf, 0.1, 2|invgamma(0.1,2)"
      })
  void otherSpellingsMeanTheSame(String typed, String ours) {
    assertThat(Priors.parse(typed)).isEqualTo(Map.entry("x", Prior.parse(ours)));
    assertThat(Prior.parse(ours)).hasToString(ours);
  }

  @Test
  void diffuseAndHeavyTailedPriorsHaveTheirClosedForms() {
    assertThat(Prior.parse("invgamma(0.1,inf)").naturalParameters()).containsExactly(2, 0.1);
    assertThat(Prior.parse("inv_gamma_pdf(0.1,inf)").naturalParameters())
        .containsExactly(new double[] {1, 0.01 / Math.PI}, within(1e-14));
    double[] solved = Prior.parse("inv_gamma_pdf(0.1,2)").naturalParameters();
    assertThat(Prior.rootInvGamma(solved[0], solved[1]).mean()).isCloseTo(0.1, within(1e-9));
    assertThat(Prior.rootInvGamma(solved[0], solved[1]).sd()).isCloseTo(2, within(1e-7));
    assertThat(Prior.parse("uniform_pdf(1,2)").sd()).isCloseTo(2, within(1e-12));
    assertThat(Prior.parse("lognormal(mu=1,sigma=2)").naturalParameters())
        .containsExactly(new double[] {1, 2}, within(1e-12));
    assertThat(Prior.parse("halfnormal(2)").mean()).isCloseTo(Math.sqrt(8 / Math.PI), within(1e-6));
    Prior cauchy = Prior.parse("halfcauchy(2)");
    assertThat(cauchy.quantile(0.999)).isCloseTo(2 * Math.tan(0.999 * Math.PI / 2), within(1e-4));
    assertThat(cauchy.logDensity(2)).isCloseTo(-Math.log(2 * Math.PI), within(1e-12));
    assertThat(cauchy.mean()).isInfinite();
  }

  /** Beta(1.125, 0.125) and two successes in two give Beta(3.125, 0.125). */
  @Test
  void aPriorWithNoBoundIsEstimated() {
    Prior edge = Prior.beta(0.9, 0.2);
    Model model =
        Model.of(
            "edge",
            List.of(Parameter.of("p", "", edge)),
            y -> (at, seed) -> 2 * Math.log(at.get(0)));
    Fit fit = model.estimate(Toys.data(1));
    assertThat(fit.mean("p")).isCloseTo(3.125 / 3.25, within(4 * fit.mcse("p")));
    assertThat(fit.mode().get("p")).isBetween(0.999, 1.0);
    assertThat(edge.isUnbounded()).isTrue();
    assertThat(Prior.beta(0.9, 0.05).isUnbounded()).isFalse();
  }

  @Test
  void aWrongNameOrSupportSaysWhatWouldWork() {
    Priors priors = Toys.counts().priors();
    assertThatThrownBy(() -> priors.with("q", Prior.fixed(1))).hasMessageContaining("p, rate");
    assertThatThrownBy(() -> priors.with("p", Prior.normal(0.5, 0.1)))
        .hasMessageContaining("'normal(0.5,0.1) in (0,1)'");
    assertThatThrownBy(() -> priors.with("p", Prior.fixed(2))).hasMessageContaining("(0,1)");
  }

  @Property(seed = "1")
  void writtenPriorsReadBack(
      @ForAll @DoubleRange(min = 0.01, max = 0.99) @Scale(12) double mean,
      @ForAll @DoubleRange(min = 1e-5, max = 0.09) @Scale(12) double sd) {
    for (Prior prior :
        new Prior[] {Prior.normal(-mean, sd), Prior.beta(mean, sd), Prior.invGamma(mean, sd)}) {
      Prior read = Prior.parse(" " + prior.toString().toUpperCase(Locale.ROOT).replace(",", " , "));
      assertThat(read.naturalParameters()).isEqualTo(prior.naturalParameters());
    }
  }

  @Property(seed = "2", tries = 1000)
  void anyTextIsAPriorOrAClearError(
      @ForAll @Chars({'0', '1', '9', '.', ',', '-', 'e', ' ', ')'}) @StringLength(max = 9)
          String inside) {
    for (String family :
        "normal gamma beta invgamma uniform fixed inv_gamma_pdf lognormal cauchy halfnormal"
            .split(" ", -1)) {
      Throwable thrown =
          catchThrowable(() -> Prior.parse(family + "(" + inside + ")").quantile(0.5));
      assertThat(thrown == null || thrown instanceof InputException).as(inside).isTrue();
    }
  }

  @Test
  void aPriorsFileReadsAsEditorsSaveIt(@TempDir Path folder) throws IOException {
    String text = "\uFEFF# sceptic\r\n\r\nGain = Gamma(0.2, 0.03)  # faster\r\ntarget=fixed(2)";
    for (var charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
      assertThat(Priors.read(Files.writeString(folder.resolve("p.txt"), text, charset)))
          .isEqualTo(Map.of("gain", Prior.gamma(0.2, 0.03), "target", Prior.fixed(2)));
    }
    String block = "estimated_params;\n% tight\ngain, gamma_pdf, 0.2, 0.03; // faster\nend;\n";
    assertThat(Priors.read(Files.writeString(folder.resolve("p.mod"), block)))
        .isEqualTo(Map.of("gain", Prior.gamma(0.2, 0.03)));
    Path twice = Files.writeString(folder.resolve("twice.txt"), "a=fixed(1)\n\na=fixed(2)");
    assertThatThrownBy(() -> Priors.read(twice)).hasMessageContaining("twice.txt, line 3");
  }

  @Test
  void aWrittenPriorReachesAParameterWithCapitals() {
    Priors priors = Priors.of(List.of(Parameter.of("Rho", "", Prior.normal(0, 1))));
    assertThat(priors.with(Map.ofEntries(Priors.parse("Rho = fixed(1)"))).get("Rho"))
        .isEqualTo(Prior.fixed(1));
  }
}
