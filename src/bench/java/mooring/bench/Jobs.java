package mooring.bench;

import static mooring.bench.Row.digits;
import static mooring.bench.Row.time;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import mooring.work.InputException;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Measures the rows that time a whole process, as medians over seeds. */
final class Jobs {
  private final Rig rig;
  private final @Nullable Baseline baseline;
  private final int seeds;
  private final double mostMillis;
  private final Map<List<Integer>, Double> anchoredMillis = new HashMap<>();

  /** The milliseconds of each seed, and B as measured before and after them. */
  private record Times(double[] millis, double unit) {
    Row row(String work, double time, double target) {
      return Row.inB(work + ", " + counted(millis.length), time, unit, target);
    }

    Row median(String work, double target) {
      return row(work, StatUtils.percentile(millis, 50), target);
    }
  }

  /** A row starts no further seed once it has taken {@code seconds}. */
  Jobs(Rig rig, @Nullable Baseline baseline, int seeds, double seconds) {
    this.rig = rig;
    this.baseline = baseline;
    this.seeds = seeds;
    mostMillis = 1000 * seconds;
  }

  List<Row> anchored() {
    Times times = times(seed -> anchored(seed, 2));
    return List.of(
        times.median("`estimate anchored`", 1000),
        times.row("The same, the slowest", StatUtils.max(times.millis), 1500));
  }

  List<Row> sticky() {
    return List.of(times(seed -> estimate("sticky-m3", seed)).median("`estimate sticky-m3`", 5000));
  }

  List<Row> sluggish() {
    return List.of(times(seed -> estimate("sluggish", seed)).median("`estimate sluggish`", 700));
  }

  List<Row> learning() {
    int particles = rig.brief() ? 5000 : 100_000;
    Times times =
        times(
            seed ->
                rig.mooring(
                        "learn", "sticky-m2", "--particles", particles, "--runs", 1, "--seed", seed)
                    .millis());
    return List.of(times.median("Particle learning, " + digits(particles) + " particles", 1000));
  }

  List<Row> replicate() {
    List<String> papers = rig.brief() ? List.of("curve") : List.of();
    Times times =
        times(
            seed -> {
              List<Object> words = new ArrayList<>(List.of("replicate", "--effort", "quick"));
              words.addAll(List.of("--seed", seed, "--out", folder("report", seed)));
              words.addAll(papers);
              return rig.mooring(words.toArray()).millis();
            });
    return List.of(
        times.median("`replicate --effort quick`" + (rig.brief() ? ", one paper" : ""), 12_000));
  }

  /** The tour fixes its own seed, so its runs are repeats. */
  List<Row> tour() {
    String named = System.getenv("MOORING_ENV");
    Path environment = rig.home().resolve(Objects.requireNonNullElse(named, ".env"));
    Path python = environment.resolve("bin/python");
    if (!Files.isExecutable(python)) {
      throw new InputException("there is no " + python + "; run ./mooring lab --prepare");
    }
    Object[] command = {
      rig.home().resolve("binder/start"),
      python,
      rig.script("first_chart.py"),
      rig.home().resolve("notebooks/tour.ipynb")
    };
    return List.of(
        times(run -> rig.run(command).value("ms"))
            .median("The tour's first chart, from the kernel's start", 1000));
  }

  Row threads() {
    double[] one = each(seed -> anchored(seed, 1));
    double[] two = new double[one.length];
    Arrays.setAll(two, i -> anchored(i + 1, 2));
    return Row.faster(
        "Two threads against one: `estimate anchored`, " + counted(one.length),
        StatUtils.percentile(two, 50),
        StatUtils.percentile(one, 50),
        1.8);
  }

  /** The work alone is counted in likelihoods, since the start of a JVM is most of an update. */
  List<Row> update() {
    anchored(1, 2);
    Path run = folder("anchored-2", 1);
    Path out = folder("updated", 1);
    double millis = rig.mooring("update", run, "--to", "2016Q1", "--out", out).millis();
    double updating = evaluations(out);
    double estimating = evaluations(run);
    return List.of(
        new Row(
            "`update` of the anchored run by a quarter, against `estimate`",
            "%s against %s likelihoods; %s against %s"
                .formatted(
                    digits(updating), digits(estimating), time(millis), time(anchored(1, 2))),
            updating / estimating,
            "of the likelihoods",
            0.1,
            true));
  }

  private double anchored(int seed, int threads) {
    return anchoredMillis.computeIfAbsent(
        List.of(seed, threads), key -> estimate("anchored", seed, threads));
  }

  private double estimate(String model, int seed) {
    return estimate(model, seed, 2);
  }

  private double estimate(String model, int seed, int threads) {
    String effort = rig.brief() ? "quick" : "standard";
    Path out = folder(model + "-" + threads, seed);
    return rig.mooring(
            "estimate",
            model,
            "--effort",
            effort,
            "--seed",
            seed,
            "--threads",
            threads,
            "--out",
            out)
        .millis();
  }

  private Path folder(String name, int seed) {
    return rig.scratch().resolve(name + "-" + seed);
  }

  private Times times(IntToDoubleFunction job) {
    double before = Baseline.millisOf(baseline);
    return new Times(each(job), (before + Baseline.millisOf(baseline)) / 2);
  }

  private double[] each(IntToDoubleFunction job) {
    DoubleStream.Builder times = DoubleStream.builder();
    double spent = 0;
    for (int seed = 1; seed <= seeds && spent < mostMillis; seed++) {
      double millis = job.applyAsDouble(seed);
      times.add(millis);
      spent += millis;
    }
    return times.build().toArray();
  }

  private static double evaluations(Path run) {
    try {
      return new ObjectMapper()
          .readTree(run.resolve("run.json").toFile())
          .path("evaluations")
          .asDouble();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static String counted(int runs) {
    return runs == 1 ? "one run" : runs + " runs";
  }
}
