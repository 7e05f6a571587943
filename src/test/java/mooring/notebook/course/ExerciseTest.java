package mooring.notebook.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mooring.work.InputException;
import org.junit.jupiter.api.Test;

class ExerciseTest {
  private static final Exercise DOUBLING =
      Exercise.of("twice", "Multiply by 2.", in -> times(2, in))
          .on(Inputs.of("x", new double[] {0, 2}), "First input.")
          .on(Inputs.of("x", new double[] {10, 0.25}), "Second input.")
          .mistake(
              "You squared it.", in -> Arrays.stream(in.series("x")).map(x -> x * x).toArray());

  @Test
  void aMistakeThatIsRightOnOneInputIsStillCaughtAndNamed() {
    assertThatThrownBy(
            () -> DOUBLING.check(in -> Arrays.stream(in.series("x")).map(x -> x * x).toArray()))
        .isInstanceOf(CheckFailed.class)
        .hasMessage(
            "twice is not right yet.\nInput: x = {10, 0.25}\nAt [0] it gave 100, not 20.\nHint: You squared it.");
  }

  @Test
  void aConstantDoesNotPass() {
    assertThatThrownBy(() -> DOUBLING.check(in -> new int[] {0, 4}))
        .hasMessageEndingWith("Second input.");
  }

  @Test
  void nothingAndNotANumberAreWrong() {
    assertThatThrownBy(() -> DOUBLING.check(in -> null)).hasMessageContaining("length 0, not 2");
    assertThatThrownBy(() -> DOUBLING.within(100).check(in -> times(Double.NaN, in)))
        .hasMessageContaining("gave NaN, not 0 within 100");
    assertThatThrownBy(() -> DOUBLING.check(in -> "4")).hasMessageContaining("not a String");
  }

  @Test
  void roundingPassesAndASmallErrorDoesNot() {
    assertThatNoException().isThrownBy(() -> DOUBLING.check(in -> times(2 + 1e-12, in)));
    assertThatThrownBy(() -> DOUBLING.check(in -> times(2.0001, in)))
        .isInstanceOf(CheckFailed.class);
    assertThatNoException().isThrownBy(() -> DOUBLING.within(0.01).check(in -> times(2.0001, in)));
  }

  @Test
  void writingIntoAnArgumentDoesNotChangeTheCheck() {
    assertThatThrownBy(
            () ->
                DOUBLING.check(
                    in -> {
                      double[] x = in.series("x");
                      Arrays.fill(x, 0);
                      return x;
                    }))
        .hasMessageContaining("x = {0, 2}");
  }

  @Test
  void randomInputsDifferFromEachOtherAndRepeatBetweenRuns() {
    List<Double> seen = new ArrayList<>();
    for (int run = 0; run < 2; run++) {
      Exercise.of("zero", "", in -> 0)
          .onRandom(2, seed -> Inputs.of("x", seed.normals().sample()))
          .onRandom(2, seed -> Inputs.of("x", seed.normals().sample()))
          .check(in -> seen.add(in.number("x")) ? 0 : 1);
    }
    assertThat(seen.subList(0, 4)).doesNotHaveDuplicates().isEqualTo(seen.subList(4, 8));
  }

  @Test
  void aCheckThatCouldNotFailIsRefused() {
    assertThatThrownBy(() -> Exercise.of("empty", "", in -> 0).check(in -> 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at least two inputs");
    assertThatThrownBy(() -> DOUBLING.within(Double.POSITIVE_INFINITY))
        .isInstanceOf(InputException.class);
  }

  private static double[] times(double factor, Inputs in) {
    return Arrays.stream(in.series("x")).map(x -> factor * x).toArray();
  }
}
