package mooring.notebook;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A notebook as a straying reader runs it: from top to bottom, and then from the bottom up, with
 * each cell again and each answer to a "Try it". Going up, a cell meets whatever it and later cells
 * have changed, and an answer cannot lean on the one before it.
 */
final class Rehearsal {
  private static final Pattern TRY_IT = Pattern.compile("(?ms)^#+ Try it.*?(?=^#+ |\\z)");
  private static final Pattern ANSWER = Pattern.compile("(?s)<details>.*?</details>");
  private static final Pattern JAVA = Pattern.compile("(?s)```java\\n(.*?)```");
  private static final Pattern QUESTION = Pattern.compile("(?m)^(?:\\d+\\.|[-*]) ");

  /** Code that is run on the way up, and the index of the cell that it comes from. */
  private record Step(int cell, String code, boolean answer) {}

  private final Notebook notebook;
  private final List<Step> steps = new ArrayList<>();

  /** With {@code twice} false, only the answers follow the notebook. */
  Rehearsal(Notebook notebook, boolean twice) {
    this.notebook = notebook;
    for (int cell = 0; cell < notebook.cells().size(); cell++) {
      int index = cell;
      if (!notebook.cells().get(cell).has("outputs")) {
        ANSWER
            .matcher(notebook.source(cell))
            .results()
            .flatMap(answer -> JAVA.matcher(answer.group()).results())
            .forEach(code -> steps.add(new Step(index, code.group(1).stripIndent(), true)));
      } else if (twice) {
        steps.add(new Step(cell, notebook.source(cell), false));
      }
    }
    Collections.reverse(steps);
  }

  /** The notebook, and after it the way up. */
  Notebook script() {
    Notebook script = notebook;
    for (Step step : steps) {
      script = script.plusCell(step.code(), Jupyter.ONLY_IF_ALL_IS_WELL);
    }
    return script;
  }

  /** What is wrong with the executed {@link #script}. */
  List<String> faults(Notebook executed) {
    int cells = notebook.cells().size();
    List<String> faults = new ArrayList<>(executed.tidied(cells).faults());
    for (int index = 0; index < steps.size(); index++) {
      Step step = steps.get(index);
      JsonNode cell = executed.cells().get(cells + index);
      String name = "cell " + (step.cell() + 1);
      String place = step.answer() ? "an answer in " + name + " " : name + ", run again, ";
      Notebook.faults(cell).forEach(fault -> faults.add(place + fault));
      if (!step.answer()
          && cell.hasNonNull("execution_count")
          && !notebook.isTagged(step.cell(), "varies")
          && !executed.results(step.cell()).equals(executed.results(cells + index))) {
        faults.add(place + "shows something else:\n" + executed.shown(cells + index));
      }
    }
    return faults;
  }

  /** Each "Try it" that has more questions than answers. */
  static List<String> unanswered(Notebook notebook) {
    List<String> faults = new ArrayList<>();
    for (int cell = 0; cell < notebook.cells().size(); cell++) {
      for (MatchResult section : TRY_IT.matcher(notebook.source(cell)).results().toList()) {
        String questions = ANSWER.matcher(section.group()).replaceAll("");
        long asked = Math.max(1, QUESTION.matcher(questions).results().count());
        long answered =
            ANSWER
                .matcher(section.group())
                .results()
                .filter(answer -> JAVA.matcher(answer.group()).find())
                .count();
        if (answered < asked) {
          faults.add("cell " + (cell + 1) + " answers " + answered + " of " + asked + " in Java");
        }
      }
    }
    return faults;
  }
}
