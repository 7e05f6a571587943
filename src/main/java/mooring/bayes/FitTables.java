package mooring.bayes;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mooring.bayes.internal.Sample;
import org.apache.commons.rng.sampling.ArraySampler;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** A fit as tables. */
final class FitTables {
  private static final int MOST_RESAMPLED = 4000;

  private FitTables() {}

  static Table summary(Fit fit) {
    Sample sample = fit.weighted();
    List<String> names = fit.priors().names();
    int count = names.size();
    double[][] quantiles = new double[count][];
    Arrays.setAll(quantiles, j -> sample.quantiles(j, 0.05, 0.5, 0.95));
    Table table =
        Table.create(
            (MaximumLikelihood.made(fit) ? "Estimates of " : "Posterior of ") + title(fit),
            StringColumn.create("parameter", names),
            DoubleColumn.create("mode", fit.mode().toArray()),
            column("mean", count, sample::mean),
            column("sd", count, sample::sd),
            column("q05", count, j -> quantiles[j][0]),
            column("median", count, j -> quantiles[j][1]),
            column("q95", count, j -> quantiles[j][2]),
            column("ess", count, j -> Math.rint(sample.effectiveSize(j))),
            column("mcse", count, sample::meanError));
    if (areChains(sample)) {
      table.addColumns(
          column("rhat", count, j -> Diagnostics.rHat(sample.byChain(j))),
          column("ess_bulk", count, j -> Math.rint(Diagnostics.bulkEss(sample.byChain(j)))),
          column("ess_tail", count, j -> Math.rint(Diagnostics.tailEss(sample.byChain(j)))));
    }
    return fit.provenance().mark(Uninformed.mark(fit, table));
  }

  /**
   * Chains as they ran; weighted draws resampled, then shuffled so that any run of rows is fair.
   */
  static Table draws(Fit fit) {
    Sample sample = fit.weighted();
    Table table = Table.create("Draws of " + title(fit));
    int[] rows = IntStream.range(0, sample.size()).toArray();
    if (areChains(sample)) {
      int length = sample.size() / sample.chains();
      table.addColumns(IntColumn.create("chain", Arrays.stream(rows).map(i -> 1 + i / length)));
    } else {
      rows = sample.resample(Math.min(sample.size(), MOST_RESAMPLED));
      ArraySampler.shuffle(fit.settings().seed().child("shuffle").uniforms(), rows);
    }
    for (int j = 0; j < fit.priors().names().size(); j++) {
      double[] values = sample.column(j);
      table.addColumns(
          DoubleColumn.create(
              fit.priors().names().get(j), Arrays.stream(rows).mapToDouble(i -> values[i])));
    }
    return fit.provenance().mark(table);
  }

  static DoubleColumn column(String name, int rows, IntToDoubleFunction value) {
    return DoubleColumn.create(name, IntStream.range(0, rows).mapToDouble(value).toArray());
  }

  private static String title(Fit fit) {
    return fit.model().name() + (fit.holdsItsData() ? "" : ", as saved from " + fit.estimatedOn());
  }

  private static boolean areChains(Sample sample) {
    return sample.chains() > 0 && sample.effectiveSize() > sample.size() * (1 - 1e-9);
  }
}
