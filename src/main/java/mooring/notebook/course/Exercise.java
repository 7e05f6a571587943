package mooring.notebook.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mooring.notebook.internal.Handout;
import mooring.work.InputException;
import mooring.work.Seed;
import mooring.work.Tasks;

/**
 * A check that tries a student's function on several inputs and recognises the usual mistakes.
 * Immutable. Functions return a number, a {@code double[]} or an {@code int[]}.
 *
 * <pre>{@code
 * Exercise.of("real rate", "Subtract inflation.", in -> in.number("i") - in.number("pi"))
 *     .onRandom(5, seed -> Inputs.of("i", seed.normals().sample()).with("pi", 2.0))
 *     .mistake("You added it.", in -> in.number("i") + in.number("pi"))
 *     .check(in -> realRate(in.number("i"), in.number("pi")));
 * }</pre>
 */
public final class Exercise {
  private record Trial(Inputs inputs, String hint) {}

  private record Mistake(String hint, Function<Inputs, ?> answer) {}

  private final String name;
  private final String hint;
  private final Function<Inputs, ?> right;
  private final List<Trial> trials;
  private final List<Mistake> mistakes;
  private final double tolerance;

  private Exercise(
      String name,
      String hint,
      Function<Inputs, ?> right,
      List<Trial> trials,
      List<Mistake> mistakes,
      double tolerance) {
    this.name = name;
    this.hint = hint;
    this.right = right;
    this.trials = trials;
    this.mistakes = mistakes;
    this.tolerance = tolerance;
  }

  /** An exercise with no inputs yet. The hint is for a wrong answer that is no known mistake. */
  public static Exercise of(String name, String hint, Function<Inputs, ?> right) {
    return new Exercise(name, hint, right, List.of(), List.of(), 0);
  }

  /** Adds inputs drawn from seeds that depend on the name alone, so every student gets the same. */
  public Exercise onRandom(int count, Function<Seed, Inputs> draw) {
    Seed root = Seed.of(trials.size()).child(name);
    return plus(
        IntStream.range(0, count).mapToObj(i -> new Trial(draw.apply(root.child(i)), hint)));
  }

  /** Adds an awkward input, with the hint for a function that passes the earlier ones only. */
  public Exercise on(Inputs inputs, String hintIfItFails) {
    return plus(Stream.of(new Trial(inputs, hintIfItFails)));
  }

  /** Adds a usual wrong answer, with its hint. */
  public Exercise mistake(String hintIfItMatches, Function<Inputs, ?> wrong) {
    Stream<Mistake> added = Stream.of(new Mistake(hintIfItMatches, wrong));
    return new Exercise(
        name, hint, right, trials, Stream.concat(mistakes.stream(), added).toList(), tolerance);
  }

  /** Allows this absolute error, for an answer that is simulated. Rounding is always allowed. */
  public Exercise within(double error) {
    if (!(error >= 0 && Double.isFinite(error))) {
      throw new InputException("a check's tolerance must be finite and not negative, not " + error);
    }
    return new Exercise(name, hint, right, trials, mistakes, error);
  }

  /** The name that messages use. */
  public String name() {
    return name;
  }

  /**
   * Tries the function on each input in turn, and prints a line if it passes. It returns nothing,
   * because nbgrader would take a cell's value for a mark.
   *
   * @throws CheckFailed at the first input where it is wrong or throws
   */
  public void check(Function<Inputs, ?> work) {
    if (trials.size() < 2) {
      throw new InputException("the check of " + name + " needs at least two inputs");
    }
    List<double[]> answers = new ArrayList<>();
    for (Trial trial : trials) {
      Tasks.stopIfInterrupted();
      double[] given = attempt(work, trial);
      answers.add(given);
      double[] wanted = Answers.numbers(right.apply(trial.inputs()));
      int place = Answers.firstDifference(given, wanted, tolerance);
      if (place >= 0) {
        throw failure(
            trial, difference(given, wanted, place), recognise(answers).orElse(trial.hint()));
      }
    }
    System.out.println("Passed: " + name + " is right on all " + trials.size() + " inputs.");
  }

  private Exercise plus(Stream<Trial> more) {
    return new Exercise(
        name, hint, right, Stream.concat(trials.stream(), more).toList(), mistakes, tolerance);
  }

  private double[] attempt(Function<Inputs, ?> work, Trial trial) {
    try {
      return Answers.numbers(work.apply(trial.inputs()));
    } catch (IndexOutOfBoundsException outside) {
      String counting = "An array of length n runs from x[0] to x[n - 1]. ";
      throw failure(trial, "It stopped: " + outside.getMessage(), counting + trial.hint());
    } catch (RuntimeException | StackOverflowError thrown) {
      Tasks.stopIfInterrupted();
      if (Handout.NOT_WRITTEN.equals(thrown.getMessage())) {
        throw new CheckFailed(
            name
                + " is "
                + Handout.NOT_WRITTEN
                + ", or calls a function that is not. Replace the line"
                + " that starts with 'throw' by your code, run that cell, then this one.");
      } else if (thrown instanceof RuntimeException unresolved
          && thrown.getClass().getName().startsWith("jdk.jshell.")) {
        throw unresolved; // The kernel turns it into the name that is undefined.
      }
      throw failure(trial, "It stopped: " + thrown, trial.hint());
    }
  }

  /** The first mistake that would have given every answer so far. */
  private Optional<String> recognise(List<double[]> answers) {
    return mistakes.stream()
        .filter(m -> IntStream.range(0, answers.size()).allMatch(i -> gives(m, i, answers.get(i))))
        .map(Mistake::hint)
        .findFirst();
  }

  private boolean gives(Mistake mistake, int trial, double[] answer) {
    double[] wrong = Answers.numbers(mistake.answer().apply(trials.get(trial).inputs()));
    return Answers.firstDifference(answer, wrong, tolerance) < 0;
  }

  private String difference(double[] given, double[] wanted, int place) {
    if (given.length != wanted.length) {
      return "Its answer has length " + given.length + ", not " + wanted.length + ".";
    }
    return (wanted.length == 1 ? "It gave " : "At [" + place + "] it gave ")
        + Answers.show(given[place])
        + ", not "
        + Answers.show(wanted[place])
        + (tolerance > 0 ? " within " + Answers.show(tolerance) + "." : ".");
  }

  private CheckFailed failure(Trial trial, String what, String advice) {
    return new CheckFailed(
        String.join(
            "\n",
            name + " is not right yet.",
            "Input: " + trial.inputs(),
            what,
            "Hint: " + advice));
  }
}
