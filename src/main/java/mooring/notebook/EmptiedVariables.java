package mooring.notebook;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.VarSnippet;

/**
 * When a variable or method is declared again, JShell sets every variable that was made from it to
 * null or 0, in silence. This keeps track of those, and of the cells that would fill them again.
 */
final class EmptiedVariables {
  /** Text, comments and members come first, so that the words in them are not taken for names. */
  private static final Pattern WORD =
      Pattern.compile(
          "\"[^\"\\n]*\"|//.*|\\.?\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*");

  private final IntSupplier runningCell;
  private final int firstCell;
  private final Map<String, Integer> declaredIn = new HashMap<>();
  private final Map<String, Integer> emptiedIn = new HashMap<>();

  EmptiedVariables(JShell shell, IntSupplier runningCell) {
    this.runningCell = runningCell;
    firstCell = runningCell.getAsInt();
    shell.onSnippetEvent(this::follow);
  }

  private void follow(SnippetEvent event) {
    if (event.snippet() instanceof VarSnippet variable
        && variable.subKind() != Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND
        && event.status().isActive()) {
      if (event.causeSnippet() == null) {
        declaredIn.put(variable.name(), runningCell.getAsInt());
        emptiedIn.remove(variable.name());
      }
      if (event.causeSnippet() == null ? event.exception() != null : event.isSignatureChange()) {
        emptiedIn.put(variable.name(), runningCell.getAsInt());
      }
    }
  }

  /** A warning if the cell that has just run read an emptied variable, or else may have. */
  Optional<String> readBy(String code, boolean metNull) {
    Set<String> words =
        WORD.matcher(code).results().map(MatchResult::group).collect(Collectors.toSet());
    List<String> earlier = names(false);
    boolean read = earlier.stream().anyMatch(words::contains) || (metNull && !earlier.isEmpty());
    return read
        ? Optional.of(
            "This result may rest on a variable that has no value (null or 0), because its cell failed or what it was made from has changed. Run "
                + cells(earlier)
                + " again, and then this one.")
        : Optional.empty();
  }

  /** A warning if the cell that has just run emptied the variables of others. */
  Optional<String> emptiedNow() {
    List<String> names = names(true);
    names = names.stream().filter(name -> cell(name) != runningCell.getAsInt()).toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "What was made from this cell's old values is now empty. Run "
                + cells(names)
                + " again.");
  }

  private List<String> names(boolean byRunningCell) {
    return emptiedIn.entrySet().stream()
        .filter(entry -> (entry.getValue() == runningCell.getAsInt()) == byRunningCell)
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }

  private int cell(String name) {
    return declaredIn.getOrDefault(name, firstCell);
  }

  /** Such as "cells [4] (fit) and [6] (paths, sceptic)", by the numbers in the page's margin. */
  private String cells(Collection<String> names) {
    Map<Integer, String> byCell = new TreeMap<>();
    names.forEach(name -> byCell.merge(cell(name), name, (first, next) -> first + ", " + next));
    return byCell.entrySet().stream()
        .map(entry -> "[" + entry.getKey() + "] (" + entry.getValue() + ")")
        .collect(Collectors.joining(" and ", byCell.size() > 1 ? "cells " : "cell ", ""));
  }
}
