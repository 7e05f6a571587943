package mooring.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class AnyNumbersTest {
  @Provide
  Arbitrary<double[]> awkward() {
    return Arbitraries.of(
            Double.NaN,
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY,
            0.0,
            -0.0,
            1.0,
            1 + 1e-15,
            -3.0,
            1e-200,
            1e200,
            -1e200)
        .array(double[].class)
        .ofSize(3);
  }

  @Property(seed = "1", tries = 60)
  void whateverADivergingModelGivesCanBeDrawn(
      @ForAll("awkward") double[] x,
      @ForAll("awkward") double[] y,
      @ForAll boolean log,
      @ForAll boolean zoomed) {
    Panel marks =
        Panel.untitled()
            .over(x)
            .dashed("a", y)
            .dots("b", y)
            .bars("c", y)
            .band("d", x, y)
            .intervals("e", x, y, y)
            .fan("f", Fan.ofDraws(List.of(x, y)))
            .text("g", x[0], y[0]);
    Panel scaled = log ? marks.logX().logY() : marks;
    Figure figure =
        Figure.of(
                zoomed ? scaled.xRange(0.5, 2).yRange(0.5, 2) : scaled,
                Panel.untitled().density("h", y).histogram("i", y, 3))
            .size(300, 400);

    assertThat(figure.svg()).doesNotContain("NaN", "Infinity");
    assertThat(figure.redrawn(figure.table()).table().rowCount())
        .isEqualTo(figure.table().rowCount());
    assertThat(Drawn.pixels(figure.png(0.3)).getWidth()).isEqualTo(90);
  }
}
