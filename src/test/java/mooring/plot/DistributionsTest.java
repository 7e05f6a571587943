package mooring.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import mooring.work.Seed;
import org.junit.jupiter.api.Test;

class DistributionsTest {
  @Test
  void aFanOfTheNumbersUpToAThousandHasTheirQuantiles() {
    Fan fan =
        Fan.ofDraws(
            IntStream.rangeClosed(0, 1000).mapToObj(i -> new double[] {i, Double.NaN}).toList());
    double[][] rows = {fan.lower95(), fan.lower70(), fan.median(), fan.upper70(), fan.upper95()};
    assertThat(Arrays.stream(rows).mapToDouble(row -> row[0]).toArray())
        .containsExactly(new double[] {25, 150, 500, 850, 975}, within(1e-9));
    assertThat(fan.median()[1]).isNaN();
  }

  @Test
  void aNormalFanHasTheTabledWidths() {
    Fan fan = Fan.ofNormal(new double[] {1}, new double[] {2});
    assertThat(fan.upper95()[0]).isCloseTo(1 + 2 * 1.959964, within(1e-5));
    assertThat(fan.lower70()[0]).isCloseTo(1 - 2 * 1.036433, within(1e-5));
  }

  @Test
  void theDensityOfNormalDrawsIsTheNormalDensity() {
    double[] draws = Seed.of(1).normals().samples(20_000).toArray();
    Series density = Panel.untitled().density("d", draws).series("d");
    double[] exact =
        Arrays.stream(density.x())
            .map(x -> Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI))
            .toArray();
    assertThat(density.y()).containsExactly(exact, within(0.02));
  }

  @Test
  void evenDrawsStayFlatUpToTheEndsOfTheirSupport() {
    double[] draws = IntStream.range(0, 1000).mapToDouble(i -> (i + 0.5) / 1000).toArray();
    Panel panel = Panel.untitled().density("d", draws, 0, 1).histogram("h", draws, 10);
    assertThat(panel.series("d").x()).startsWith(0).endsWith(1);
    for (Series mark : panel.series()) {
      assertThat(Arrays.stream(mark.y())).allSatisfy(y -> assertThat(y).isCloseTo(1, within(0.02)));
    }
  }

  @Test
  void equalDrawsAreAVerticalLine() {
    Series mark = Panel.untitled().density("d", new double[] {3, 3}).series("d");
    assertThat(mark.kind()).isEqualTo(Series.Kind.VERTICAL);
    assertThat(mark.x()).containsExactly(3);
  }
}
