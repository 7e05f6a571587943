package mooring.notebook.internal;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import jdk.jshell.JShell;

/**
 * Keeps a check from judging an earlier version of a function. JShell keeps the old one when the
 * new one does not compile or takes other types, so in a lesson a cell first forgets every function
 * that it declares.
 */
public final class Redefinitions {
  private static final String COURSE = "mooring.notebook.course.";
  private static final Pattern COMMENT_OR_TEXT =
      Pattern.compile("//.*|(?s:/\\*.*?\\*/)|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"");

  /** A name, then a bracket that comes before a body or starts with a type and a name. */
  private static final Pattern DECLARATION =
      Pattern.compile(
          "(?<![\\w.])(\\w++)\\s*+\\(\\s*+(?:[^(){};]*+\\)\\s*+\\{|(?!new\\b)[\\w.]++"
              + "(?:\\s++|(?:\\s*+\\[\\s*+])++\\s*+)(?!instanceof\\b)\\w)");

  private Redefinitions() {}

  /** To be called before the shell evaluates a cell. Does nothing unless the course is imported. */
  public static void beforeCell(JShell shell, String source) {
    if (shell.imports().anyMatch(imported -> imported.fullname().startsWith(COURSE))) {
      Set<String> names = declaredIn(source);
      shell.methods().filter(old -> names.contains(old.name())).toList().forEach(shell::drop);
    }
  }

  /** The functions that a cell declares outside any braces, whether or not it compiles. */
  static Set<String> declaredIn(String source) {
    String code = COMMENT_OR_TEXT.matcher(source).replaceAll(" ");
    return DECLARATION
        .matcher(code)
        .results()
        .filter(found -> depth(code.substring(0, found.start())) <= 0)
        .map(found -> found.group(1))
        .collect(Collectors.toSet());
  }

  private static int depth(String code) {
    return code.chars().map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum();
  }
}
