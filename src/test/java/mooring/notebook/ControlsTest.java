package mooring.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.YearMonth;
import java.util.List;
import mooring.data.Tables;
import mooring.plot.Figure;
import mooring.plot.Panel;
import mooring.work.InputException;
import org.junit.jupiter.api.Test;

class ControlsTest {
  private static final Controls CONTROLS =
      Controls.slider("gain", 0, 1, 0.1, 0.3)
          .andChoice("lags", List.of(4, 8))
          .andDates("sample", Tables.monthly(YearMonth.of(1999, 11), 4));

  @Test
  void aMoveChangesOneControlOfACopy() {
    Controls moved = CONTROLS.moved(1, List.of(1.0)).moved(2, List.of(1.0, 2.0));
    assertThat(moved.number("gain")).isEqualTo(0.3);
    assertThat(moved.<Integer>chosen("lags")).isEqualTo(8);
    assertThat(List.of(moved.from("sample"), moved.to("sample")))
        .containsExactly("1999-12", "2000-01");
    assertThat(CONTROLS).hasToString("gain = 0.3, lags = 4, sample = 1999-11 to 2000-02");
  }

  @Test
  void theStillSaysWhereTheControlsStood() {
    double[] x = {0, 1};
    Object still = CONTROLS.show(at -> Panel.untitled().over(x).line("y", x)).still;
    assertThat(((Figure) still).caption()).isEqualTo("Shown at " + CONTROLS + ".");
  }

  @Test
  void slipsAreNamed() {
    assertThatThrownBy(() -> Controls.slider("gain", 0.14, 0.05, 0.3, 0.01))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("low, high, step and start in that order");
    assertThatThrownBy(() -> CONTROLS.number("Gain"))
        .hasMessage("no slider is named Gain; there are [gain]");
    assertThatThrownBy(() -> CONTROLS.andChoice("gain", List.of(1)))
        .hasMessageContaining("two controls");
    assertThatThrownBy(() -> Controls.choice("model", List.of()))
        .hasMessageContaining("nothing to choose");
  }
}
