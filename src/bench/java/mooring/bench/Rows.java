package mooring.bench;

import static mooring.bench.Row.digits;
import static mooring.bench.Row.time;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import mooring.model.anchored.Anchored;
import mooring.work.internal.AtomicFiles;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** Measures the rows of the table. */
final class Rows {
  private static final String FASTER = "times as fast";
  private static final int SCALE = 10;
  private static final double LIKELIHOOD_TOLERANCE = 1e-6;

  private final Rig rig;
  private final @Nullable Baseline baseline;
  private final @Nullable String python;
  private final Map<Integer, Double> estimateMillis = new HashMap<>();

  Rows(Rig rig, @Nullable Baseline baseline, @Nullable String python) {
    this.rig = rig;
    this.baseline = baseline;
    this.python = python;
  }

  List<Row> anchored() {
    return List.of(
        inB(
            "Anchored likelihood, 2,500 particles, one thread",
            0.5,
            () -> likelihoodMillis(Anchored.PAPER_PARTICLES, 1)));
  }

  List<Row> estimate() {
    Row row = inB("", 2000, () -> estimateMillis(2));
    Table summary = Table.read().csv(rig.scratch().resolve("run-2/summary.csv").toFile());
    return List.of(
        row.named(
            "`estimate anchored`, least ESS "
                + digits(summary.numberColumn("ess").min())
                + ", two cores"));
  }

  List<Row> kalman() {
    List<Row> rows = new ArrayList<>();
    for (int states : new int[] {2, 9, 29}) {
      String work = "Kalman likelihood, " + states + " states, beside ";
      TrendAndSeason model = new TrendAndSeason(states);
      requireEqual(model.byMooring(), model.byDemetra(), "JDemetra+");
      double ours = rig.kernel(KalmanKernel.class, "mooring", Map.of("states", states));
      double demetra = rig.kernel(KalmanKernel.class, "demetra", Map.of("states", states));
      rows.add(faster(work + "JDemetra+", ours, demetra, 1));
      rows.add(faster(work + "statsmodels", ours, statsmodelsMillis(states, model), 1));
    }
    return rows;
  }

  List<Row> sf6() {
    String work = "SF6 likelihood, beside statsmodels";
    int repeats = rig.brief() ? 20 : 100;
    if (python == null) {
      double ours = rig.mooring("loglik", "sluggish", "--repeats", 100 * repeats).value("ms");
      return List.of(faster(work, ours, Double.NaN, 20));
    }
    Rig.Output both = rig.run(python, script("sluggish_statsmodels.py"), "--repeats", repeats);
    return List.of(faster(work, both.value("mooring_ms"), both.value("statsmodels_ms"), 20));
  }

  List<Row> replicate() {
    List<Object> words = new ArrayList<>(List.of("replicate", "--effort", "quick"));
    words.addAll(List.of("--out", rig.scratch().resolve("report")));
    if (rig.brief()) {
      words.add("sluggish");
    }
    String papers = rig.brief() ? "one paper" : "all papers";
    return List.of(
        inB(
            "`replicate --effort quick`, " + papers + ", two cores, 1.5 GB heap",
            30_000,
            () -> rig.mooring(words.toArray()).millis()));
  }

  List<Row> threads() {
    String work = "Two threads against one: ";
    return List.of(
        faster(
            work + AnchoredKernel.BATCH + " anchored likelihoods",
            rig.kernel(AnchoredKernel.class, "batch", Map.of("threads", 2)),
            rig.kernel(AnchoredKernel.class, "batch", Map.of("threads", 1)),
            1.8),
        faster(work + "`estimate anchored`", estimateMillis(2), estimateMillis(1), 1.8));
  }

  List<Row> scale() {
    int particles = Anchored.PAPER_PARTICLES;
    double millis = likelihoodMillis(particles, 1);
    double heap = megabytes(particles, 1);
    return List.of(
        scaled("particles", SCALE * particles, 1, millis, heap),
        scaled("periods", particles, SCALE, millis, heap));
  }

  private Row scaled(String what, int particles, int copies, double baseMillis, double baseHeap) {
    double millis = likelihoodMillis(particles, copies);
    String heap = digits(megabytes(particles, copies)) + " MB against " + digits(baseHeap) + " MB";
    return new Row(
        "Anchored likelihood, ten times the " + what,
        time(millis) + " against " + time(baseMillis) + "; peak heap " + heap,
        millis / baseMillis,
        "times as long",
        12,
        true);
  }

  /** B is the mean of a measurement just before and one just after. */
  private Row inB(String work, double target, DoubleSupplier timing) {
    double before = baseline == null ? Double.NaN : baseline.millis();
    double millis = timing.getAsDouble();
    double unit = baseline == null ? Double.NaN : (before + baseline.millis()) / 2;
    String measured = time(millis) + (baseline == null ? "" : "; B = " + time(unit));
    return new Row(work, measured, millis / unit, "B", target, true);
  }

  private static Row faster(String work, double ours, double theirs, double target) {
    String measured = time(ours) + (Double.isNaN(theirs) ? "" : " against " + time(theirs));
    return new Row(work, measured, theirs / ours, FASTER, target, false);
  }

  private double likelihoodMillis(int particles, int copies) {
    return rig.kernel(
        AnchoredKernel.class, "one", Map.of("particles", particles, "copies", copies));
  }

  private double estimateMillis(int threads) {
    String effort = rig.brief() ? "quick" : "standard";
    Path out = rig.scratch().resolve("run-" + threads);
    return estimateMillis.computeIfAbsent(
        threads,
        count ->
            rig.mooring(
                    "estimate", "anchored", "--effort", effort, "--threads", count, "--out", out)
                .millis());
  }

  /** A small young generation keeps garbage out of the peak. */
  private double megabytes(int particles, int copies) {
    return rig.run(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "--add-modules=jdk.incubator.vector",
            "-XX:+UseSerialGC",
            "-Xmn1m",
            "-Dmooring.home=" + rig.home(),
            "-cp",
            System.getProperty("java.class.path"),
            AnchoredKernel.class.getName(),
            particles,
            copies)
        .value("megabytes");
  }

  private double statsmodelsMillis(int states, TrendAndSeason model) {
    if (python == null) {
      return Double.NaN;
    }
    Path file = rig.scratch().resolve("series.txt");
    AtomicFiles.write(
        file,
        Arrays.stream(model.observations())
            .mapToObj(Double::toString)
            .collect(Collectors.joining("\n")));
    Rig.Output theirs =
        rig.run(python, script("kalman_statsmodels.py"), states, rig.brief() ? 20 : 200, file);
    requireEqual(model.byMooring(), theirs.value("loglik"), "statsmodels");
    return theirs.value("ms");
  }

  private Path script(String name) {
    return rig.home().resolve("src/bench/python").resolve(name);
  }

  private static void requireEqual(double ours, double theirs, String library) {
    if (!(Math.abs(ours - theirs) <= LIKELIHOOD_TOLERANCE)) {
      throw new IllegalStateException(
          "the log-likelihood is " + ours + " by Mooring but " + theirs + " by " + library);
    }
  }
}
