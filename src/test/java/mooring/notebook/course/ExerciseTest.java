package mooring.notebook.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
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

  @Test
  void writingIntoAnArgumentFailsOnlyIfTheExerciseSaysSo() {
    Function<Inputs, ?> inPlace =
        in -> {
          double[] x = in.series("x");
          Arrays.setAll(x, i -> 2 * x[i]);
          return x;
        };
    assertThatNoException().isThrownBy(() -> DOUBLING.check(inPlace));
    assertThatThrownBy(() -> DOUBLING.keepingInputs().check(inPlace))
        .hasMessageContaining("It changed its argument x.");
  }

  @Test
  void anEndlessLoopThatPrintsIsCutShortAndEnded() {
    PrintStream before = System.out;
    var printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed));
    Function<Inputs, ?> flood =
        in -> {
          while (true) {
            System.out.println("still here");
          }
        };
    try {
      assertThatThrownBy(() -> DOUBLING.check(flood, Duration.ofMillis(400)))
          .hasMessageContaining("It had not finished after 0.4 s.\nHint: Look for a loop");
    } finally {
      System.setOut(before);
    }
    assertThat(printed.toString()).hasSizeLessThan(4100).containsOnlyOnce("shows no more");
  }

  @Test
  void aSilentLoopThatCannotBeEndedAsksForARestart() {
    var spinning = new AtomicBoolean(true);
    Function<Inputs, ?> spin =
        in -> {
          while (spinning.get()) {
            Thread.yield();
          }
          return 0;
        };
    try {
      assertThatThrownBy(() -> DOUBLING.check(spin, Duration.ofMillis(20)))
          .hasMessageContaining("restart the kernel");
    } finally {
      spinning.set(false);
    }
  }

  @Test
  void aSealedCheckGivesTheSameVerdictsAndHints() {
    Inputs odd = Inputs.of("x", new double[] {Double.NaN, Double.NEGATIVE_INFINITY});
    String text = DOUBLING.on(odd.with("n", 3).with("gap", Double.NaN), "Third input.").sealed();
    Exercise sealed = Exercise.unseal(text);
    assertThatNoException().isThrownBy(() -> sealed.check(in -> times(2, in)));
    assertThatThrownBy(
            () -> sealed.check(in -> Arrays.stream(in.series("x")).map(x -> x * x).toArray()))
        .hasMessageEndingWith("At [0] it gave 100, not 20.\nHint: You squared it.");
    assertThatThrownBy(
            () ->
                sealed.check(
                    in ->
                        Double.isNaN(in.series("x")[0])
                            ? in.count("n") + in.number("gap")
                            : times(2, in)))
        .hasMessageEndingWith("length 1, not 2.\nHint: Third input.");
    assertThatThrownBy(() -> Exercise.unseal(text.substring(0, text.length() - 8)))
        .hasMessageContaining("damaged");
  }

  private static double[] times(double factor, Inputs in) {
    return Arrays.stream(in.series("x")).map(x -> factor * x).toArray();
  }
}
