package mooring.notebook.course;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import mooring.notebook.course.Exercise.Mistake;
import mooring.notebook.course.Exercise.Rule;
import mooring.notebook.course.Exercise.Trial;
import mooring.notebook.internal.Handout;

/** One run of an exercise's check on one function: the verdict, and the likeliest cause. */
final class Marking {
  private final Exercise.Terms terms;
  private final Function<Inputs, ?> work;
  private final Guard guard;

  private Marking(Exercise.Terms terms, Function<Inputs, ?> work, Guard guard) {
    this.terms = terms;
    this.work = work;
    this.guard = guard;
  }

  /** Returns if the function is right, and throws {@link CheckFailed} if not. */
  static void run(Exercise.Terms terms, Function<Inputs, ?> work, Duration limit) {
    try (Guard guard = new Guard(limit)) {
      new Marking(terms, work, guard).run();
    }
  }

  private void run() {
    List<double[]> answers = new ArrayList<>();
    for (Trial trial : terms.trials()) {
      double[] given = answer(trial.inputs(), trial.hint());
      answers.add(given);
      double[] wanted = Answers.numbers(terms.right().apply(trial.inputs()));
      int place = Answers.firstDifference(given, wanted, terms.tolerance());
      if (place >= 0) {
        String hint = recognise(answers).orElse(trial.hint());
        throw failure(trial.inputs(), difference(given, wanted, place), hint);
      }
    }
    for (Rule rule : terms.rules()) {
      if (!rule.holds().test(in -> answer(in, rule.hint()))) {
        throw new CheckFailed(terms.name() + " is not right yet.\nHint: " + rule.hint());
      }
    }
  }

  private double[] answer(Inputs inputs, String hint) {
    Inputs lent = inputs.lending();
    double[] given;
    try {
      given = call(lent);
    } catch (ExecutionException stopped) {
      throw explain(String.valueOf(stopped.getCause()), stopped, inputs, hint);
    }
    Optional<String> changed = lent.changed();
    if (terms.keepsInputs() && changed.isPresent()) {
      throw failure(
          inputs,
          "It changed its argument " + changed.get() + ".",
          "The caller still needs it. Work on a copy: b = a shares an array, a.clone() copies it, and a table has copy().");
    }
    return given;
  }

  private double[] call(Inputs inputs) throws ExecutionException {
    try {
      return guard.call(() -> Answers.numbers(work.apply(inputs)));
    } catch (TimeoutException late) {
      throw failure(
          inputs,
          String.valueOf(late.getMessage()),
          "Look for a loop that never ends: does its body change what its condition tests?");
    }
  }

  private RuntimeException explain(
      String what, ExecutionException stopped, Inputs inputs, String hint) {
    Throwable thrown = stopped.getCause();
    if (thrown instanceof IndexOutOfBoundsException) {
      String counting = "An array of length n runs from x[0] to x[n - 1]. ";
      return failure(inputs, "It stopped: " + thrown.getMessage(), counting + hint);
    } else if (thrown != null && Handout.NOT_WRITTEN.equals(thrown.getMessage())) {
      return new CheckFailed(
          terms.name()
              + " is not written yet, or calls a function that is not. Replace the line"
              + " that starts with 'throw' by your code, run that cell, then this one.");
    } else if (thrown instanceof RuntimeException unresolved && what.startsWith("jdk.jshell.")) {
      return unresolved; // The kernel turns it into the name that is undefined.
    }
    return failure(inputs, "It stopped: " + what, hint);
  }

  /**
   * The first mistake that gives every answer so far and, lest that be chance, the answers to the
   * remaining inputs. Awkward ones may show a second fault, so they count only for simulations.
   */
  private Optional<String> recognise(List<double[]> answers) {
    guard.mute();
    List<Mistake> suspects = new ArrayList<>(terms.mistakes());
    for (int i = 0; i < terms.trials().size() && !suspects.isEmpty(); i++) {
      Trial trial = terms.trials().get(i);
      boolean seen = i < answers.size();
      if (seen || trial.hint().equals(terms.hint()) || terms.tolerance() > 0) {
        double[] given;
        try {
          given = seen ? answers.get(i) : call(trial.inputs());
        } catch (ExecutionException secondFault) {
          continue;
        }
        if (seen || given.length != 1 || !Double.isNaN(given[0])) {
          suspects.removeIf(mistake -> !gives(mistake, trial.inputs(), given));
        }
      }
    }
    return suspects.stream().map(Mistake::hint).findFirst();
  }

  private boolean gives(Mistake mistake, Inputs inputs, double[] answer) {
    double[] wrong = Answers.numbers(mistake.answer().apply(inputs));
    return Answers.firstDifference(answer, wrong, terms.tolerance()) < 0;
  }

  private String difference(double[] given, double[] wanted, int place) {
    if (given.length != wanted.length) {
      return "Its answer has length " + given.length + ", not " + wanted.length + ".";
    }
    return (wanted.length == 1 ? "It gave " : "At [" + place + "] it gave ")
        + Answers.show(given[place])
        + ", not "
        + Answers.show(wanted[place])
        + (terms.tolerance() > 0 ? " within " + Answers.show(terms.tolerance()) + "." : ".");
  }

  private CheckFailed failure(Inputs inputs, String what, String advice) {
    return new CheckFailed(
        String.join(
            "\n",
            terms.name() + " is not right yet.",
            "Input: " + inputs,
            what,
            "Hint: " + advice));
  }
}
