package mooring.testing;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs another program to its end, for tests of the launcher, whole commands and notebooks. */
public final class Program {
  /** The checkout, which is where the tests run. */
  public static final Path HOME = Path.of("").toAbsolutePath();

  private static final long MINUTES_ALLOWED = 25;

  /** What a program left: its exit status, standard output and standard error. */
  public record Result(int status, String out, String err) {}

  private final ProcessBuilder builder;
  private String input = "";

  private Program(List<String> command) {
    builder = new ProcessBuilder(command);
    builder.environment().put("MOORING_OFFLINE", "1");
  }

  /** A command, each of whose words is a string or a path. */
  public static Program of(Object... words) {
    return new Program(Arrays.stream(words).map(Object::toString).toList());
  }

  /** Sets the working folder. */
  public Program in(Path folder) {
    builder.directory(folder.toFile());
    return this;
  }

  /** Sets an environment variable. */
  public Program with(String variable, Object value) {
    builder.environment().put(variable, value.toString());
    return this;
  }

  /** Removes environment variables. */
  public Program without(String... variables) {
    builder.environment().keySet().removeAll(List.of(variables));
    return this;
  }

  /** Gives the text on standard input. */
  public Program reading(String text) {
    input = text;
    return this;
  }

  /** Runs it. One that hangs is ended, with its children, and fails the test. */
  public Result run() {
    try {
      Path in = Files.writeString(Files.createTempFile("mooring", ".in"), input);
      Path out = Files.createTempFile("mooring", ".out");
      Path err = Files.createTempFile("mooring", ".err");
      try {
        builder.redirectInput(in.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
        return new Result(await(builder.start()), Files.readString(out), Files.readString(err));
      } finally {
        for (Path file : List.of(in, out, err)) {
          Files.delete(file);
        }
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Starts it, with all its output in a log. The caller must {@link #stop} it. */
  public Process start(Path log) throws IOException {
    return builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  /** Ends a process and its children. */
  public static void stop(Process process) {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  /** The programs of this name on the path, in its order. */
  public static Stream<Path> onPath(String name) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable);
  }

  private int await(Process process) {
    try {
      if (process.waitFor(MINUTES_ALLOWED, TimeUnit.MINUTES)) {
        return process.exitValue();
      }
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
    }
    stop(process);
    throw new AssertionError("did not finish: " + builder.command());
  }
}
