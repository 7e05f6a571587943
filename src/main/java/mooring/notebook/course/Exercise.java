package mooring.notebook.course;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mooring.work.InputException;
import mooring.work.Seed;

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
  private static final Duration LIMIT = Duration.ofSeconds(10);

  record Trial(Inputs inputs, String hint) {}

  record Mistake(String hint, Function<Inputs, ?> answer) {}

  /** What must hold between the answers to several calls. */
  record Rule(String hint, Predicate<Function<Inputs, double[]>> holds) {}

  record Terms(
      String name,
      String hint,
      Function<Inputs, ?> right,
      List<Trial> trials,
      List<Mistake> mistakes,
      List<Rule> rules,
      double tolerance,
      boolean keepsInputs) {

    Terms plus(List<Trial> moreTrials, List<Mistake> moreMistakes, List<Rule> moreRules) {
      return new Terms(
          name,
          hint,
          right,
          join(trials, moreTrials),
          join(mistakes, moreMistakes),
          join(rules, moreRules),
          tolerance,
          keepsInputs);
    }

    Terms demanding(double error, boolean untouchedInputs) {
      return new Terms(name, hint, right, trials, mistakes, rules, error, untouchedInputs);
    }

    private static <T> List<T> join(List<T> first, List<T> second) {
      return Stream.concat(first.stream(), second.stream()).toList();
    }
  }

  private final Terms terms;

  private Exercise(Terms terms) {
    this.terms = terms;
  }

  /** An exercise with no inputs yet. The hint is for a wrong answer that is no known mistake. */
  public static Exercise of(String name, String hint, Function<Inputs, ?> right) {
    return new Exercise(new Terms(name, hint, right, List.of(), List.of(), List.of(), 0, false));
  }

  /** The exercise whose {@link #sealed} text this is, ready for {@link #check}. */
  public static Exercise unseal(String text) {
    return new Exercise(Seal.open(text));
  }

  /** Adds inputs drawn from seeds that depend on the name alone, so every student gets the same. */
  public Exercise onRandom(int count, Function<Seed, Inputs> draw) {
    Seed root = Seed.of(terms.trials().size()).child(name());
    List<Trial> drawn =
        IntStream.range(0, count)
            .mapToObj(i -> new Trial(draw.apply(root.child(i)), terms.hint()))
            .toList();
    return new Exercise(terms.plus(drawn, List.of(), List.of()));
  }

  /** Adds an awkward input, with the hint for a function that passes the earlier ones only. */
  public Exercise on(Inputs inputs, String hintIfItFails) {
    return new Exercise(
        terms.plus(List.of(new Trial(inputs, hintIfItFails)), List.of(), List.of()));
  }

  /** Adds a usual wrong answer, with its hint. */
  public Exercise mistake(String hintIfItMatches, Function<Inputs, ?> wrong) {
    return new Exercise(
        terms.plus(List.of(), List.of(new Mistake(hintIfItMatches, wrong)), List.of()));
  }

  /** Adds a rule for a function whose answers are all right. */
  Exercise rule(String hintIfBroken, Predicate<Function<Inputs, double[]>> holds) {
    return new Exercise(terms.plus(List.of(), List.of(), List.of(new Rule(hintIfBroken, holds))));
  }

  /** Allows this absolute error, for an answer that is simulated. Rounding is always allowed. */
  public Exercise within(double error) {
    if (!(error >= 0 && Double.isFinite(error))) {
      throw new InputException("a check's tolerance must be finite and not negative, not " + error);
    }
    return new Exercise(terms.demanding(error, terms.keepsInputs()));
  }

  /** Also fails a function that writes into an array or table that it was given. */
  public Exercise keepingInputs() {
    return new Exercise(terms.demanding(terms.tolerance(), true));
  }

  /** The name that messages use. */
  public String name() {
    return terms.name();
  }

  /**
   * This exercise as text for {@link #unseal}. It holds the inputs, the hints and the numbers to
   * expect, but no formula, so students may see it. Inputs must be numbers, arrays or text.
   */
  public String sealed() {
    return Seal.close(terms);
  }

  /**
   * Tries the function on each input in turn, and prints a line if it passes. A call may take ten
   * seconds, and only the start of what the function prints is shown. It returns nothing, because
   * nbgrader would take a cell's value for a mark.
   *
   * @throws CheckFailed at the first input where it is wrong, throws or does not finish
   */
  public void check(Function<Inputs, ?> work) {
    check(work, LIMIT);
  }

  void check(Function<Inputs, ?> work, Duration limit) {
    int inputs = terms.trials().size();
    if (inputs < 2) {
      throw new InputException("the check of " + name() + " needs at least two inputs");
    }
    Marking.run(terms, work, limit);
    System.out.println("Passed: " + name() + " is right on all " + inputs + " inputs.");
  }
}
