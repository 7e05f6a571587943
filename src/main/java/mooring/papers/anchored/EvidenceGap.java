package mooring.papers.anchored;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mooring.bayes.Fit;
import mooring.bayes.Likelihood;
import mooring.bayes.Model;
import mooring.bayes.Point;
import mooring.bayes.Priors;
import mooring.bayes.internal.Weights;
import mooring.data.DataFolder;
import mooring.data.Tables;
import mooring.model.anchored.Anchored;
import mooring.model.anchored.AnchoredData;
import mooring.model.anchored.Conventions;
import mooring.model.anchored.Rival;
import mooring.papers.Exhibit;
import mooring.papers.Score;
import mooring.papers.anchored.internal.Published;
import mooring.papers.internal.Posteriors;
import mooring.papers.internal.Series;
import mooring.papers.internal.Sheet;
import mooring.work.Effort;
import mooring.work.Seed;
import mooring.work.Tasks;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import tech.tablesaw.api.Table;

/**
 * Our log evidence is 4 to 6 points above Table 2's. This measures how far each candidate cause
 * would move ours. None of them enters any estimate.
 */
final class EvidenceGap {
  private static final List<String> COLUMNS =
      List.of("baseline", "rational", "constant_gain", "exogenous");
  private static final int DRAWS = 2000;
  private static final int GRID = 30;
  private static final List<String> RULED = List.of("gain", "indexation", "feedback");

  /** The vintage that was current when the authors downloaded the CPI, in June 2016. */
  private static final String VINTAGE = "2016Q2";

  private static final String APPENDIX_START = "1955Q1";

  private EvidenceGap() {}

  private static Table table(List<Fit> fits, DataFolder data) {
    Table us = fits.get(0).data();
    Map<String, ToDoubleFunction<Fit>> moves = new LinkedHashMap<>();
    moves.put(
        "The gap: published less ours", fit -> published(fits.indexOf(fit)) - fit.logEvidence());
    if (data.has(folder -> folder.vintages("cpiQvMd"))) {
      Table then = withCpiAsOf(us, data.vintages("cpiQvMd"));
      moves.put("CPI as published in " + VINTAGE, fit -> move(fit, fit.model(), then));
    }
    Table earlier = AnchoredData.unitedStates(data, APPENDIX_START, Series.lastDate(us));
    moves.put("Sample from " + APPENDIX_START, fit -> move(fit, fit.model(), earlier));
    moves.put("Independent Livingston errors", fit -> move(fit, separateErrors(fit.model()), us));
    moves.put("Prior renormalised for the rejection rule", EvidenceGap::renormalised);
    moves.put("Likelihood without its 2π", fit -> valuesCounted(us) * Math.log(2 * Math.PI) / 2);
    moves.put("Harmonic mean in natural parameters", EvidenceGap::spilled);
    moves.put(
        "Harmonic mean with |V| as printed",
        fit -> spilled(fit) - 1.5 * Math.log(root(fit).getDeterminant()));
    moves.put(
        "Harmonic mean without exp(−Q/2)",
        fit -> spilled(fit) - logMassWithoutKernel(fit.priors().names().size()));
    List<double[]> rows =
        moves.values().stream().map(move -> fits.stream().mapToDouble(move).toArray()).toList();
    Sheet<Integer> sheet =
        Sheet.labelled(
            "Candidates for the gap in log evidence", "candidate", List.copyOf(moves.keySet()));
    COLUMNS.forEach(model -> sheet.numbers(model, row -> rows.get(row)[COLUMNS.indexOf(model)]));
    return sheet
        .numbers(
            "spread_left",
            row -> row == 0 ? Double.NaN : range(Series.difference(rows.get(0), rows.get(row))))
        .table(Posteriors.anySimulated(fits));
  }

  private static double range(double[] values) {
    return StatUtils.max(values) - StatUtils.min(values);
  }

  static Exhibit exhibit(List<Fit> fits, DataFolder data) {
    ModelComparison.check(fits, ModelComparison.models());
    List<Score> scores = new ArrayList<>();
    for (int i = 0; i < fits.size(); i++) {
      Fit fit = fits.get(i);
      int size = fit.priors().names().size();
      scores.add(
          Score.unpublished(
                  "Gap for each of the "
                      + size
                      + " parameters, "
                      + ModelComparison.LABELS.get(i).toLowerCase(Locale.ROOT),
                  (fit.logEvidence() - published(i)) / size)
              .withError(fit.logEvidenceError() / size));
    }
    return Exhibit.of("evidence-gap", table(fits, data), scores)
        .captioned(
            "How far each candidate would move our log evidence. The last was thought of after"
                + " seeing the gaps, so its fit is a hint and no proof.");
  }

  /**
   * ln of the integral of τ⁻¹ (2π)^(−d/2) |V|^(−1/2) over the ellipsoid that holds τ of a normal
   * density. A harmonic mean whose weighting density integrates to c is too low by ln c.
   */
  static double logMassWithoutKernel(int size) {
    return size / 2.0 * Math.log(squaredRadius(size) / 2)
        - Gamma.logGamma(size / 2.0 + 1)
        - Math.log(ModelComparison.HARMONIC_MASS);
  }

  /** ln E[other likelihood / the fit's] over the posterior, with common random numbers. */
  static double move(Fit fit, Model model, Table table) {
    Likelihood before = fit.model().likelihood(fit.data(), Effort.PAPER);
    Likelihood after = model.likelihood(table, Effort.PAPER);
    List<Point> points = fit.sample(fit.settings().effort().choose(60, 400, 1000));
    Seed root = fit.settings().seed().child("gap");
    double[] logs =
        Tasks.map(
                fit.settings(),
                points.size(),
                i ->
                    after.logAt(points.get(i), root.child(i))
                        - before.logAt(points.get(i), root.child(i)))
            .stream()
            .mapToDouble(Double::doubleValue)
            .toArray();
    return Weights.logSum(logs) - Math.log(logs.length);
  }

  /**
   * With endless draws, the appendix's estimator is too high by −ln of the share of its cut normal
   * density that lies where the posterior has mass.
   */
  private static double spilled(Fit fit) {
    Priors priors = fit.priors();
    var root = root(fit).getL();
    RealVector mean = new ArrayRealVector(fit.mean().toArray());
    ContinuousSampler normals = fit.settings().seed().child("spill").normals();
    double radius = squaredRadius(mean.getDimension());
    int inside = 0;
    for (int kept = 0; kept < DRAWS; ) {
      RealVector z = new ArrayRealVector(normals.samples(mean.getDimension()).toArray());
      if (z.dotProduct(z) < radius) {
        kept++;
        Point at = Point.of(priors.names(), mean.add(root.operate(z)).toArray());
        inside += Double.isFinite(priors.logDensity(at)) && !rejected(at) ? 1 : 0;
      }
    }
    return Math.log((double) DRAWS / inside);
  }

  private static double renormalised(Fit fit) {
    if (!fit.priors().names().contains("gain")) {
      return 0;
    }
    // The rule concerns three independent parameters: integrate on a grid of their quantiles.
    double[][] grid =
        RULED.stream()
            .map(fit.priors()::get)
            .map(
                prior ->
                    IntStream.range(0, GRID)
                        .mapToDouble(i -> prior.quantile((i + 0.5) / GRID))
                        .toArray())
            .toArray(double[][]::new);
    int kept = 0;
    for (double gain : grid[0]) {
      for (double indexation : grid[1]) {
        for (double feedback : grid[2]) {
          kept += Anchored.rejects(Point.of(RULED, gain, indexation, feedback)) ? 0 : 1;
        }
      }
    }
    return Math.log(Math.pow(GRID, 3) / kept);
  }

  private static boolean rejected(Point at) {
    return at.names().contains("gain") && Anchored.rejects(at);
  }

  private static CholeskyDecomposition root(Fit fit) {
    double[][] draws = fit.sample(DRAWS).stream().map(Point::toArray).toArray(double[][]::new);
    return new CholeskyDecomposition(new Covariance(draws).getCovarianceMatrix());
  }

  private static double squaredRadius(int size) {
    return new ChiSquaredDistribution(null, size)
        .inverseCumulativeProbability(ModelComparison.HARMONIC_MASS);
  }

  private static Model separateErrors(Model model) {
    Conventions separate = new Conventions(true, false);
    return model instanceof Rival rival
        ? rival.withConventions(separate)
        : Anchored.baseline().withConventions(separate);
  }

  private static long valuesCounted(Table us) {
    return AnchoredData.LAYOUT.columns().stream()
        .flatMapToDouble(name -> Arrays.stream(Tables.values(us, name)).skip(Anchored.TRAINING))
        .filter(Double::isFinite)
        .count();
  }

  private static Table withCpiAsOf(Table us, Table vintages) {
    Table levels = Tables.quarterlyAverage(Tables.select(vintages, VINTAGE));
    Table inflation = Series.during(us, Tables.logChange(levels, VINTAGE, 400, "inflation"));
    return us.copy().replaceColumn("inflation", inflation.column("inflation"));
  }

  private static double published(int model) {
    return Double.parseDouble(Published.EVIDENCE.get(model));
  }
}
