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
        "lognormal(1,1)|normal, gamma, beta",
        "normal(0,1) in (50,60)|no mass"
      })
  void anImpossiblePriorSaysWhatWouldWork(String text, String advice) {
    assertThatThrownBy(() -> Prior.parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(advice);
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
    for (String family : new String[] {"normal", "gamma", "beta", "invgamma", "uniform", "fixed"}) {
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
