package mooring.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mooring.work.InputException;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/**
 * The two ways of timing: JMH for a kernel, and the clock for a whole process.
 *
 * @param home the checkout
 * @param scratch a temporary folder
 * @param brief whether to trade accuracy for time
 */
record Rig(Path home, Path scratch, boolean brief) {
  private static final TimeValue ITERATION = TimeValue.milliseconds(500);

  /** What a process printed, and how long it lived. */
  record Output(String text, double millis) {
    /** The number on the line {@code NAME NUMBER}. */
    double value(String name) {
      return text.lines()
          .filter(line -> line.startsWith(name + " "))
          .map(line -> Double.valueOf(line.substring(name.length())))
          .findFirst()
          .orElseThrow(() -> new InputException("expected a line \"" + name + " NUMBER\""));
    }
  }

  /** The median over iterations of a kernel's milliseconds, in a new JVM with this one's flags. */
  double kernel(Class<?> type, String method, Map<String, Integer> parameters) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(type.getName() + "." + method) + "$")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MILLISECONDS)
            .forks(1)
            .warmupIterations(brief ? 3 : 6)
            .warmupTime(ITERATION)
            .measurementIterations(brief ? 1 : 5)
            .measurementTime(ITERATION)
            .shouldFailOnError(true)
            .output(scratch.resolve("jmh.txt").toString());
    parameters.forEach((name, value) -> options.param(name, value.toString()));
    try {
      return new Runner(options.build())
          .runSingle()
          .getPrimaryResult()
          .getStatistics()
          .getPercentile(50);
    } catch (RunnerException failure) {
      Throwable[] causes =
          (failure.getCause() == null ? failure : failure.getCause()).getSuppressed();
      throw new InputException("JMH failed: " + (causes.length > 0 ? causes[0] : failure), failure);
    }
  }

  Path script(String name) {
    return home.resolve("src/bench/python").resolve(name);
  }

  /** Runs the launcher as on a machine with two cores and a heap of 1.5 GB. */
  Output mooring(Object... arguments) {
    return run(Stream.concat(Stream.of(home.resolve("mooring")), Stream.of(arguments)).toArray());
  }

  /** Runs a program, which must succeed. */
  Output run(Object... words) {
    List<String> command = new ArrayList<>(Stream.of(words).map(Object::toString).toList());
    Path errors = scratch.resolve("errors.txt");
    ProcessBuilder builder = new ProcessBuilder(command).redirectError(errors.toFile());
    builder.environment().put("PYTHONDONTWRITEBYTECODE", "1");
    builder
        .environment()
        .merge(
            "MOORING_JAVA_OPTS",
            "-Xmx1500m -XX:ActiveProcessorCount=2",
            (own, ours) -> own + " " + ours);
    long start = System.nanoTime();
    Process process;
    try {
      process = builder.start();
    } catch (IOException absent) {
      throw new InputException("cannot start " + command.get(0), absent);
    }
    try {
      String text = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.waitFor() != 0) {
        String last = Files.readAllLines(errors).stream().reduce("", (earlier, line) -> line);
        throw new InputException(command.get(0) + " failed: " + last);
      }
      return new Output(text, (System.nanoTime() - start) / 1e6);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (InterruptedException interrupt) {
      process.destroy();
      throw new CancellationException("interrupted");
    }
  }
}
