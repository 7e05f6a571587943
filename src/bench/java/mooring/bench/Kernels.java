package mooring.bench;

import static mooring.bench.Row.digits;
import static mooring.bench.Row.time;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import mooring.model.anchored.Anchored;
import mooring.work.internal.AtomicFiles;
import org.jspecify.annotations.Nullable;

/** Measures the rows that time one likelihood. */
final class Kernels {
  private static final int SCALE = 10;
  private static final double LIKELIHOOD_TOLERANCE = 1e-6;

  private final Rig rig;
  private final @Nullable Baseline baseline;
  private final @Nullable String python;

  Kernels(Rig rig, @Nullable Baseline baseline, @Nullable String python) {
    this.rig = rig;
    this.baseline = baseline;
    this.python = python;
  }

  List<Row> anchored() {
    return List.of(
        inB(
            "Anchored likelihood, 2,500 particles, one thread",
            0.35,
            () -> likelihoodMillis(Anchored.PAPER_PARTICLES, 1)));
  }

  List<Row> general() {
    return List.of(
        inB(
            "Anchored likelihood by the general filter, 2,500 particles",
            8,
            () -> rig.kernel(AnchoredKernel.class, "general", Map.of())));
  }

  Row threads() {
    return Row.faster(
        "Two threads against one: " + AnchoredKernel.BATCH + " anchored likelihoods",
        rig.kernel(AnchoredKernel.class, "batch", Map.of("threads", 2)),
        rig.kernel(AnchoredKernel.class, "batch", Map.of("threads", 1)),
        1.8);
  }

  List<Row> kalman() {
    List<Row> rows = new ArrayList<>();
    for (int states : new int[] {2, 9, 29}) {
      String work = "Kalman likelihood, " + states + " states, beside ";
      TrendAndSeason model = new TrendAndSeason(states);
      requireEqual(model.byMooring(), model.byDemetra(), "JDemetra+");
      double ours = rig.kernel(KalmanKernel.class, "mooring", Map.of("states", states));
      double demetra = rig.kernel(KalmanKernel.class, "demetra", Map.of("states", states));
      rows.add(Row.faster(work + "JDemetra+", ours, demetra, 1));
      rows.add(Row.faster(work + "statsmodels", ours, statsmodelsMillis(states, model), 1));
    }
    return rows;
  }

  List<Row> sf6() {
    String work = "SF6 likelihood, beside statsmodels";
    int repeats = rig.brief() ? 20 : 100;
    if (python == null) {
      double ours = rig.mooring("loglik", "sluggish", "--repeats", 100 * repeats).value("ms");
      return List.of(Row.faster(work, ours, Double.NaN, 50));
    }
    Rig.Output both = rig.run(python, rig.script("sluggish_statsmodels.py"), "--repeats", repeats);
    return List.of(Row.faster(work, both.value("mooring_ms"), both.value("statsmodels_ms"), 50));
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
    double before = Baseline.millisOf(baseline);
    return Row.inB(work, timing.getAsDouble(), (before + Baseline.millisOf(baseline)) / 2, target);
  }

  private double likelihoodMillis(int particles, int copies) {
    return rig.kernel(
        AnchoredKernel.class, "one", Map.of("particles", particles, "copies", copies));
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
        rig.run(python, rig.script("kalman_statsmodels.py"), states, rig.brief() ? 20 : 200, file);
    requireEqual(model.byMooring(), theirs.value("loglik"), "statsmodels");
    return theirs.value("ms");
  }

  private static void requireEqual(double ours, double theirs, String library) {
    if (!(Math.abs(ours - theirs) <= LIKELIHOOD_TOLERANCE)) {
      throw new IllegalStateException(
          "the log-likelihood is " + ours + " by Mooring but " + theirs + " by " + library);
    }
  }
}
