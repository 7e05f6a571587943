package mooring.notebook.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import jdk.jshell.EvalException;
import jdk.jshell.JShell;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis.Completeness;
import mooring.data.internal.Bundled;
import mooring.work.internal.AtomicFiles;
import org.apache.commons.io.file.PathUtils;

/** Runs cells in a JShell of their own process, so that code that hangs or exits can be ended. */
final class CellProcess {
  private static final String REPLY = "mooring-cell:";
  private static final String CELLS = "cells.json";
  private static final int FAULT_LENGTH = 300;
  private static final Duration START_UP = Duration.ofMinutes(2);

  /** What IJava gives every notebook. */
  private static final String PRELUDE =
      """
      import java.util.*; import java.io.*; import java.math.*; import java.net.*;
      import java.util.concurrent.*; import java.util.prefs.*; import java.util.regex.*;
      void printf(String format, Object... values) { System.out.printf(format, values); }
      String display(Object value, String... formats) { return ""; }
      """;

  private CellProcess() {}

  /**
   * Each cell's fault, or "" if it has none. After a cell that hangs or ends the process, a new one
   * repeats the cells before it and carries on with those after it.
   */
  static List<String> faults(List<String> cells, Duration limit) {
    List<String> left = new ArrayList<>(cells);
    List<String> faults = new ArrayList<>();
    while (faults.size() < cells.size()) {
      List<String> round = run(left, limit);
      left.set(round.size() - 1, "");
      faults.addAll(round.subList(Math.min(faults.size(), round.size()), round.size()));
    }
    return faults;
  }

  /** The faults as far as the first cell that gives no reply. */
  private static List<String> run(List<String> cells, Duration limit) {
    Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
    try {
      Path scratch = Files.createTempDirectory(temporary, "mooring-cells-");
      LessonFile.JSON.writeValue(scratch.resolve(CELLS).toFile(), cells);
      Process process = start(scratch);
      try {
        return replies(process.inputReader(UTF_8), cells.size(), limit);
      } finally {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
        PathUtils.deleteDirectory(scratch);
      }
    } catch (IOException failure) {
      throw AtomicFiles.cannot("run notebooks in", temporary, failure);
    }
  }

  private static List<String> replies(BufferedReader from, int cells, Duration limit)
      throws IOException {
    if (!reply(from, START_UP).isEmpty()) {
      throw new IOException("Java's shell did not start; it needs a JDK");
    }
    List<String> faults = new ArrayList<>();
    while (faults.size() < cells) {
      String fault = reply(from, limit);
      faults.add(fault.strip());
      if (fault.endsWith("\n")) {
        break;
      }
    }
    return faults;
  }

  /** The next reply. If none comes, the reason, which alone ends in a line break. */
  private static String reply(BufferedReader from, Duration limit) {
    FutureTask<String> next =
        new FutureTask<>(
            () -> {
              String line = from.lines().filter(l -> l.startsWith(REPLY)).findFirst().orElseThrow();
              return line.substring(REPLY.length());
            });
    Thread reader = new Thread(next, "mooring-cell-reader");
    reader.setDaemon(true);
    reader.start();
    try {
      return next.get(limit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException hangs) {
      return "stopped after " + limit.toSeconds() + " s\n";
    } catch (ExecutionException ended) {
      return "Java exited or crashed\n";
    } catch (InterruptedException stopped) {
      throw new CancellationException("interrupted");
    }
  }

  private static Process start(Path scratch) throws IOException {
    String classPath =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getProperty("java.class.path"))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator));
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of("-Xmx1g", "-XX:+UseSerialGC", "-ea:REPL...", "-Djava.awt.headless=true"));
    words.add("--add-modules=jdk.incubator.vector");
    Bundled.home().ifPresent(home -> words.add("-Dmooring.home=" + home));
    words.add(CellProcess.class.getName());
    ProcessBuilder builder = new ProcessBuilder(words).directory(scratch.toFile());
    builder.environment().put("CLASSPATH", classPath);
    builder.environment().put("MOORING_OFFLINE", "1");
    builder
        .environment()
        .computeIfPresent(
            "MOORING_DATA",
            (key, at) -> at.isBlank() ? at : Path.of(at).toAbsolutePath().toString());
    return builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
  }

  /** Replies with a line for the prelude and one for each cell. Ends when its parent does. */
  public static void main(String[] none) throws IOException {
    PrintStream replies = new PrintStream(System.out, true, UTF_8);
    String[] cells = LessonFile.JSON.readValue(new File(CELLS), String[].class);
    System.setIn(InputStream.nullInputStream());
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
    ProcessHandle.current()
        .parent()
        .ifPresent(parent -> parent.onExit().thenRun(() -> Runtime.getRuntime().halt(1)));
    try (JShell shell = JShell.builder().executionEngine("local").build()) {
      shell.addToClasspath(System.getProperty("java.class.path"));
      replies.println(REPLY + fault(shell, PRELUDE));
      for (String cell : cells) {
        String fault = fault(shell, cell).replaceAll("[\\s\\p{Cntrl}]+", " ");
        replies.println(REPLY + fault.substring(0, Math.min(fault.length(), FAULT_LENGTH)));
      }
    }
  }

  /** Evaluates a cell as IJava does, as far as its first fault, but skips magics like %jars. */
  private static String fault(JShell shell, String cell) {
    Redefinitions.beforeCell(shell, cell);
    var next = shell.sourceCodeAnalysis().analyzeCompletion(cell.replaceAll("(?m)^%.*", ""));
    while (next.completeness().isComplete()) {
      for (SnippetEvent event : shell.eval(next.source())) {
        if (event.exception() instanceof EvalException thrown) {
          String type = thrown.getExceptionClassName();
          return (type.startsWith("mooring.") ? "" : type + ": ") + thrown.getMessage();
        } else if (event.exception() != null) {
          return "uses a name that is not defined";
        } else if (event.causeSnippet() == null && !event.status().isDefined()) {
          return shell
              .diagnostics(event.snippet())
              .map(found -> found.getMessage(Locale.ROOT))
              .collect(Collectors.joining(" ", "does not compile: ", ""));
        }
      }
      next = shell.sourceCodeAnalysis().analyzeCompletion(next.remaining());
    }
    return next.completeness() == Completeness.EMPTY ? "" : "does not compile: it is incomplete";
  }
}
