package mooring.notebook.course;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/** Compiles many answers at once, without a kernel, and gives each one's verdict. */
final class Batch {
  private static final String IMPORTS =
      "import java.util.*; import java.util.function.*; import java.util.stream.*;"
          + " import tech.tablesaw.api.*; import mooring.notebook.course.Course;\n";

  /** An endless loop would spin for the rest of the tests. */
  private static final String TICK =
      "long ticks; void tick() { if (++ticks > 50_000_000) throw new IllegalStateException(); }";

  static final String NOT_COMPILED = "Does not compile: ";

  /** Some code for an exercise, and a note on it: what it changes, or the verdict to expect. */
  record Attempt(String exercise, String code, String note) {}

  /** Each exercise's solution and check, in the course's order. */
  static final Map<String, String> SOLUTIONS = new LinkedHashMap<>();

  private static final Map<String, String> CHECKS = new LinkedHashMap<>();

  static {
    for (Lesson lesson : Lesson.all()) {
      for (String name : lesson.exercises()) {
        SOLUTIONS.put(name, lesson.answer(name));
        CHECKS.put(name, lesson.check(name));
      }
    }
  }

  private Batch() {}

  /** "Passed", the check's message, or {@link #NOT_COMPILED} and why, for each attempt. */
  static Map<Attempt, String> verdicts(List<Attempt> attempts, Path folder) throws Exception {
    Map<Attempt, String> verdicts = new LinkedHashMap<>();
    Map<Path, Attempt> files = new LinkedHashMap<>();
    for (Attempt attempt : attempts) {
      String name = "Attempt" + files.size();
      String code =
          attempt.code().replaceAll("(?m)^ *(for|while) \\(.*\\) \\{$", "$0 tick();")
              + "\npublic void run() { "
              + CHECKS.get(attempt.exercise())
              + "; }";
      files.put(write(folder, "public class " + name + " extends Solved", name, code), attempt);
    }
    String solutions = TICK + String.join("\n", SOLUTIONS.values());
    Path solved = write(folder, "abstract class Solved implements Runnable", "Solved", solutions);
    for (var errors = compile(solved, files); !errors.isEmpty(); errors = compile(solved, files)) {
      if (errors.containsKey(solved)) {
        throw new AssertionError(errors.get(solved));
      }
      errors.forEach((file, why) -> verdicts.put(files.remove(file), NOT_COMPILED + why));
    }
    try (var classes =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, Course.class.getClassLoader())) {
      for (var file : files.entrySet()) {
        String name = file.getKey().getFileName().toString().replace(".java", "");
        try {
          ((Runnable) classes.loadClass(name).getConstructor().newInstance()).run();
          verdicts.put(file.getValue(), "Passed");
        } catch (CheckFailed failed) {
          verdicts.put(file.getValue(), failed.getMessage());
        }
      }
    }
    return verdicts;
  }

  private static Path write(Path folder, String heading, String name, String body)
      throws IOException {
    return Files.writeString(folder.resolve(name + ".java"), IMPORTS + heading + "{" + body + "}");
  }

  private static Map<Path, String> compile(Path solved, Map<Path, Attempt> files)
      throws IOException {
    var compiler = ToolProvider.getSystemJavaCompiler();
    var log = new DiagnosticCollector<JavaFileObject>();
    List<Path> sources = new ArrayList<>(files.keySet());
    sources.add(solved);
    List<String> options =
        List.of("-proc:none", "-Xmaxerrs", "99999", "-cp", System.getProperty("java.class.path"));
    Map<Path, String> errors = new LinkedHashMap<>();
    try (var manager = compiler.getStandardFileManager(log, null, StandardCharsets.UTF_8)) {
      compiler
          .getTask(null, manager, log, options, null, manager.getJavaFileObjectsFromPaths(sources))
          .call();
      log.getDiagnostics().stream()
          .filter(found -> found.getKind() == Diagnostic.Kind.ERROR)
          .forEach(found -> errors.put(manager.asPath(found.getSource()), found.getMessage(null)));
    }
    return errors;
  }
}
