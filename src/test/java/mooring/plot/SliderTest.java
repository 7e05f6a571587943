package mooring.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import mooring.plot.internal.Markup;
import mooring.work.InputException;
import org.junit.jupiter.api.Test;

class SliderTest {
  private static Figure ramp(double top) {
    double[] rise = {0, top};
    return Panel.titled("Ramp").over(rise).line("", rise).figure().size(300, 200);
  }

  @Test
  void everyFrameHasTheAxesOfTheWidest() {
    Slider slider = Slider.over("top", new double[] {1, 10, 100}, SliderTest::ramp);
    assertThat(slider.frames()).extracting(Drawn::texts).containsOnly(Drawn.texts(ramp(100)));
    assertThat(slider.frames().get(0).series("").y()).containsExactly(0, 1);
  }

  @Test
  void heatMapsShareOneColourScale() {
    double[] two = {0, 1};
    Slider slider =
        Slider.over(
            "peak",
            new double[] {1, 50},
            peak ->
                Panel.untitled()
                    .over(two)
                    .heatMap("", two, new double[][] {two, {0, peak}})
                    .figure());
    assertThat(Drawn.texts(slider.frames().get(0))).contains("50");
  }

  @Test
  void thePageHoldsEveryFrameAndThePictureOfTheStill() {
    Slider slider = Slider.over("top", new double[] {1, 2, 3}, SliderTest::ramp).startingAt(2);
    assertThat(slider.html())
        .containsSubsequence("[[0.0,1.0]]", "[[0.0,2.0]]", "[[0.0,3.0]]")
        .containsOnlyOnce(Markup.dataUri("image/svg+xml", slider.still().svg().getBytes(UTF_8)));
    assertThat(slider.still().caption()).isEqualTo("Shown at top = 3.");
  }

  @Test
  void namesAndValuesStayText() {
    String html = Slider.over("<i>", List.of("\"><u>", "b"), value -> ramp(1)).html();
    assertThat(html).doesNotContain("<i>", "<u>").contains("\\u003ci> = \\\">\\u003cu>");
  }

  @Test
  void aGridThatIsEmptyOrHugeIsRefusedBeforeAnyDrawing() {
    for (int size : new int[] {0, 201}) {
      assertThatThrownBy(() -> Slider.over("top", new double[size], SliderTest::ramp))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("1 to 200");
    }
  }
}
