package mooring.cli;

import java.io.PrintWriter;
import java.util.Locale;
import mooring.bayes.Likelihood;
import mooring.bayes.Point;
import mooring.data.Simulated;
import mooring.papers.internal.ModelEntry;
import mooring.work.InputException;
import mooring.work.Progress;
import mooring.work.Seed;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import tech.tablesaw.api.Table;

/** Evaluates a likelihood, and times it. */
@Command(
    name = "loglik",
    description = "Prints the log-likelihood, by default at the published mode.")
final class LoglikCommand implements Runnable {
  private static final int MAX_REPEATS = 1_000_000;
  private static final long WARM_UP_NANOS = 2_000_000_000L;

  @Mixin private ModelOptions model;

  @Mixin private AtOption fixed;

  @Option(names = "--particles", paramLabel = "N", description = "For a particle filter.")
  private @Nullable Integer particles;

  @Option(
      names = "--repeats",
      paramLabel = "R",
      description =
          "After two seconds of warm-up, time R evaluations on one thread; print the median.")
  private @Nullable Integer repeats;

  @Mixin private RunOptions run;
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    if (repeats != null && (repeats < 1 || repeats > MAX_REPEATS)) {
      throw new InputException("--repeats must be from 1 to the limit of " + MAX_REPEATS);
    }
    ModelEntry entry = model.entry();
    Seed seed = run.settings().seed();
    Table data = model.observables();
    Point at = fixed.point(entry, data);
    Likelihood likelihood = entry.likelihood(data, particles);
    double value = evaluate(likelihood, at, seed);
    if (value == Double.NEGATIVE_INFINITY) {
      Progress.note("The model rules these values out: the likelihood is zero.");
    }
    PrintWriter out = spec.commandLine().getOut();
    out.printf(Locale.ROOT, "loglik %.6f%n", value);
    if (repeats != null) {
      out.printf(Locale.ROOT, "ms %.4f%n", medianMillis(likelihood, at, seed, repeats));
    }
    if (Simulated.in(data)) {
      out.println("data simulated");
    }
  }

  private static double evaluate(Likelihood likelihood, Point at, Seed seed) {
    try {
      return likelihood.logAt(at, seed);
    } catch (ArithmeticException degenerate) {
      throw new InputException(
          "the likelihood is not defined at " + at + ": " + degenerate.getMessage(), degenerate);
    }
  }

  /** The warm-up lets the JIT compiler finish, as a compiled program's compiler has. */
  private static double medianMillis(Likelihood likelihood, Point at, Seed seed, int count) {
    long warm = System.nanoTime() + WARM_UP_NANOS;
    for (int i = 0; System.nanoTime() < warm; i++) {
      likelihood.logAt(at, seed.child("warm-up").child(i));
    }
    double[] millis = new double[count];
    for (int i = 0; i < count; i++) {
      long start = System.nanoTime();
      likelihood.logAt(at, seed.child(i));
      millis[i] = (System.nanoTime() - start) / 1e6;
    }
    return StatUtils.percentile(millis, 50);
  }
}
