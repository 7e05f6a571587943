package mooring.bench;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import mooring.bayes.Fit;
import mooring.bayes.Model;
import mooring.bayes.Prior;
import mooring.data.DataFolder;
import mooring.data.Quarter;
import mooring.papers.internal.ModelEntry;
import mooring.papers.internal.Models;
import mooring.work.Effort;
import mooring.work.Estimator;
import mooring.work.InputException;
import mooring.work.Settings;
import mooring.work.Tasks;
import org.apache.commons.math3.stat.StatUtils;
import tech.tablesaw.api.Table;

/** Repeats an estimation over many seeds, and sets the spread beside the stated errors. */
final class StatedErrors {
  static final String HEADER =
      "| Case | Effort | Seeds | Means together | Least and most | Evidence | Warned | Met |\n"
          + "|---|---|---|---|---|---|---|---|";

  /** The anchored fit, moved to a prior that fights the data. */
  static final String HOSTILE = "hostile";

  /** The anchored fit, carried to one more quarter. */
  static final String UPDATE = "update";

  static final List<String> USUAL =
      List.of("sluggish", "ucsv", "anchored", UPDATE, HOSTILE, "sticky-m3");

  private static final double LEAST = 0.8;
  private static final double MOST = 1.25;

  /** Each free parameter's mean and then the log evidence, with their stated errors. */
  record Result(double[] values, double[] errors, boolean warned) {}

  private StatedErrors() {}

  /** A row for each case. Those that start from the anchored fit share it. */
  static void print(List<String> cases, Effort effort, int seeds, PrintWriter out) {
    Function<String, String> model =
        name -> List.of(HOSTILE, UPDATE).contains(name) ? "anchored" : name;
    for (String name : cases.stream().map(model).distinct().toList()) {
      List<String> own = cases.stream().filter(one -> model.apply(one).equals(name)).toList();
      List<List<Result>> bySeed = results(Models.named(name), own, effort, 1, seeds);
      for (int i = 0; i < own.size(); i++) {
        int place = i;
        out.println(row(own.get(i), effort, bySeed.stream().map(all -> all.get(place)).toList()));
      }
    }
  }

  static List<List<Result>> results(
      ModelEntry entry, List<String> cases, Effort effort, int firstSeed, int seeds) {
    DataFolder folder = DataFolder.locate();
    Table data = entry.observables(folder, null, null);
    Table longer =
        cases.contains(UPDATE)
            ? entry.observables(folder, null, Quarter.parse(entry.period().to()).plus(1).toString())
            : data;
    Model model = entry.model(data);
    Settings settings = Settings.standard().withEffort(effort);
    return Tasks.map(
        settings,
        seeds,
        i -> {
          Fit fit = model.estimate(data, settings.withSeed(firstSeed + i));
          if (model.estimator(settings) == Estimator.MAXIMUM_LIKELIHOOD) {
            throw new InputException(
                model.name() + " is estimated by maximum likelihood, with no Monte Carlo error");
          }
          List<Result> results = new ArrayList<>();
          for (String name : cases) {
            results.add(
                result(
                    switch (name) {
                      case HOSTILE -> fit.withPrior("feedback", Prior.beta(0.6, 0.05));
                      case UPDATE -> fit.update(longer);
                      default -> fit;
                    }));
          }
          return results;
        });
  }

  private static Result result(Fit fit) {
    List<String> free =
        fit.priors().names().stream().filter(name -> !fit.priors().get(name).isFixed()).toList();
    double[] values =
        Arrays.copyOf(free.stream().mapToDouble(fit::mean).toArray(), free.size() + 1);
    double[] errors =
        Arrays.copyOf(free.stream().mapToDouble(fit::mcse).toArray(), free.size() + 1);
    values[free.size()] = fit.logEvidence();
    errors[free.size()] = fit.logEvidenceError();
    return new Result(values, errors, !fit.warnings().isEmpty());
  }

  static String row(String name, Effort effort, List<Result> results) {
    double[] ratios = new double[results.get(0).values.length];
    Arrays.setAll(ratios, j -> ratio(results, j));
    double evidence = ratios[ratios.length - 1];
    double[] means = Arrays.copyOf(ratios, ratios.length - 1);
    double together = Math.sqrt(StatUtils.sumSq(means) / means.length);
    boolean met = holds(together) && (Double.isNaN(evidence) || holds(evidence));
    return String.format(
        Locale.ROOT,
        "| `%s` | %s | %d | %.2f | %.2f to %.2f | %s | %d | %s |",
        name,
        effort.toString().toLowerCase(Locale.ROOT),
        results.size(),
        together,
        StatUtils.min(means),
        StatUtils.max(means),
        Double.isNaN(evidence) ? "–" : String.format(Locale.ROOT, "%.2f", evidence),
        results.stream().filter(Result::warned).count(),
        met ? "yes" : "**no**");
  }

  /** The standard deviation over seeds, over the root mean square of the stated errors. */
  private static double ratio(List<Result> results, int j) {
    double[] values = results.stream().mapToDouble(result -> result.values[j]).toArray();
    double[] errors = results.stream().mapToDouble(result -> result.errors[j]).toArray();
    return Math.sqrt(StatUtils.variance(values) * errors.length / StatUtils.sumSq(errors));
  }

  private static boolean holds(double ratio) {
    return ratio >= LEAST && ratio <= MOST;
  }
}
