package mooring.papers.sticky;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import mooring.bayes.Fit;
import mooring.data.Simulated;
import mooring.model.sticky.LearningRun;
import mooring.papers.Basis;
import mooring.papers.Exhibit;
import mooring.papers.Score;
import mooring.papers.internal.Posteriors;
import mooring.papers.internal.Sheet;
import mooring.papers.sticky.internal.Published;
import mooring.work.InputException;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** The paper's Table 5, beside repeated particle learning and the exact posterior. */
final class TableFive {
  private static final String FAULT =
      "The program behind M1's column counts the survey residuals but never adds their squares.";
  private static final String ONE_RUN =
      "the published value is from one run, and the medians of runs have long tails.";
  private static final String BIASED =
      "The paper gives a mean of noisy logs from particle learning, which lies below the evidence;"
          + " the shipped runs measure how far.";

  /**
   * Repeated runs of particle learning on each of the four models.
   *
   * @param source how many there are, as a sentence
   */
  record Repeats(List<Table> tables, Basis basis, String source) {}

  private TableFive() {}

  static Table parameters(Fit exact, Table runs) {
    Published published = published(exact);
    List<String> names = exact.priors().names();
    checkRuns(exact, runs);
    return Sheet.labelled("Parameters of " + exact.model().name(), "parameter", names)
        .numbers("learning", j -> runs.doubleColumn(names.get(j)).mean())
        .printed("published", published::median)
        .numbers("exact", j -> exact.quantile(names.get(j), 0.5))
        .numbers("sd_over_runs", j -> runs.doubleColumn(names.get(j)).standardDeviation())
        .numbers("exact_q05", j -> exact.quantile(names.get(j), 0.05))
        .numbers("published_q05", j -> published.value(j, 1))
        .numbers("exact_q95", j -> exact.quantile(names.get(j), 0.95))
        .numbers("published_q95", j -> published.value(j, 2))
        .table(exact.simulated());
  }

  static Table evidence(List<Fit> exact, List<Table> runs) {
    if (exact.isEmpty() || exact.size() != runs.size()) {
      throw new InputException(
          "the evidence needs a table of runs for each of one or more fits, not %s for %s"
              .formatted(runs.size(), exact.size()));
    }
    IntStream.range(0, exact.size()).forEach(m -> checkRuns(exact.get(m), runs.get(m)));
    List<String> names = exact.stream().map(fit -> fit.model().name()).toList();
    List<DoubleColumn> logs =
        runs.stream().map(table -> table.doubleColumn("log_density")).toList();
    return Sheet.labelled("Log marginal data densities", "model", names)
        .numbers("learning", m -> logs.get(m).mean())
        .printed("published", m -> published(exact.get(m)).logDensity())
        .numbers("learning_error", m -> error(logs.get(m)))
        .numbers("published_error", m -> published(exact.get(m)).error())
        .numbers("sd_over_runs", m -> logs.get(m).standardDeviation())
        .numbers("exact", m -> exact.get(m).logEvidence())
        .numbers("exact_error", m -> exact.get(m).logEvidenceError())
        .table(Posteriors.anySimulated(exact));
  }

  static Table erratum(LearningRun faulty, LearningRun sound, Fit exact) {
    List<String> names = exact.priors().names();
    return Sheet.labelled("How M1's published column arises", "parameter", names)
        .printed("published", published(exact)::median)
        .numbers("with_fault", j -> faulty.median(names.get(j)))
        .numbers("without_fault", j -> sound.median(names.get(j)))
        .numbers("exact", j -> exact.quantile(names.get(j), 0.5))
        .table(exact.simulated() || Simulated.in(faulty.states().data()));
  }

  /**
   * Graded by the paper's own method; its one run carries the s.d. between runs as its error. A
   * cell of M1 that misses is an erratum only if the run with the fault reaches it.
   */
  static Exhibit parameterExhibit(
      List<Fit> exact, Repeats runs, LearningRun faulty, LearningRun sound) {
    List<Score> scores = new ArrayList<>();
    List<Table> parts = new ArrayList<>();
    for (int m = 0; m < exact.size(); m++) {
      Fit fit = exact.get(m);
      String label = "M" + m;
      Published published = published(fit);
      List<String> names = fit.priors().names();
      for (int j = 0; j < names.size(); j++) {
        String name = names.get(j);
        DoubleColumn medians = runs.tables().get(m).doubleColumn(name);
        Score score =
            Score.estimate(label + ", " + name, published.median(j), medians.mean(), error(medians))
                .withPublishedError(medians.standardDeviation())
                .ifDiffers(ONE_RUN);
        scores.add(
            m == 1
                ? score.erratum(
                    FAULT, sound.median(name) - faulty.median(name), medians.standardDeviation())
                : score);
      }
      DoubleColumn logs = runs.tables().get(m).doubleColumn("log_density");
      scores.add(
          Score.estimate(
                  label + ", mean log density", published.logDensity(), logs.mean(), error(logs))
              .withPublishedError(published.error()));
      parts.add(
          parameters(fit, runs.tables().get(m))
              .insertColumn(0, StringColumn.create("model", names.stream().map(name -> label))));
    }
    scores.replaceAll(score -> score.on(runs.basis()));
    Table table = parts.stream().reduce(Table::append).orElseThrow();
    return Exhibit.of("table-5", table.setName("Parameters of the four models"), scores)
        .captioned(
            "Posterior medians, and the ends of 90% intervals. The published ones come from one run of"
                + " particle learning; learning is the mean over our runs, and exact the default estimator's. "
                + runs.source());
  }

  /**
   * The cause's size comes from shipped runs alone, so that it cannot absorb a fault in these fits.
   */
  static Exhibit evidenceExhibit(List<Fit> exact, Repeats runs) {
    List<DoubleColumn> shortfalls = exact.stream().map(Shortfall::ofEachRun).toList();
    List<Score> scores = new ArrayList<>();
    for (int m = 0; m < exact.size(); m++) {
      Fit fit = exact.get(m);
      scores.add(
          Score.estimate(
                  "M" + m + ", exact log evidence",
                  published(fit).logDensity(),
                  fit.logEvidence(),
                  fit.logEvidenceError())
              .withPublishedError(published(fit).error())
              .explainedBy(BIASED, shortfalls.get(m).mean(), error(shortfalls.get(m))));
    }
    scores.addAll(
        List.of(
            lead(exact, shortfalls, 0, 1),
            lead(exact, shortfalls, 2, 3),
            lead(exact, shortfalls, 2, 0)));

    return Exhibit.of("evidence", evidence(exact, runs.tables()), scores)
        .captioned(
            "The last rows of Table 5, by the paper's method and exactly, with Monte Carlo standard errors. "
                + runs.source());
  }

  static Exhibit erratumExhibit(LearningRun faulty, LearningRun sound, Fit exact) {
    List<Score> scores = new ArrayList<>();
    for (int h = 1; h <= 5; h++) {
      String name = "var_survey_h" + h;
      String printed = published(exact).median(exact.priors().names().indexOf(name));
      scores.add(Score.printed(name + ", with the fault", printed, faulty.median(name)));
    }
    return Exhibit.of("erratum", erratum(faulty, sound, exact), scores)
        .captioned(
            FAULT
                + " Each of those variances then ends at 1.8/χ²(221), about 0.008, whatever the data.");
  }

  private static Score lead(List<Fit> exact, List<DoubleColumn> shortfalls, int winner, int loser) {
    double lead = exact.get(winner).logEvidence() - exact.get(loser).logEvidence();
    return Score.atLeast("Exact log evidence, M" + winner + " less M" + loser, 0, lead)
        .withError(Posteriors.leadError(exact.get(winner), exact.get(loser)))
        .explainedBy(
            "In the shipped runs particle learning falls further below the evidence for M"
                + loser
                + " than for M"
                + winner
                + ".",
            shortfalls.get(winner).mean() - shortfalls.get(loser).mean(),
            Math.hypot(error(shortfalls.get(winner)), error(shortfalls.get(loser))));
  }

  private static Published published(Fit fit) {
    if (!fit.model().name().startsWith("sticky-m")) {
      throw new InputException("Table 5 has columns for M0 to M3, not for " + fit.model().name());
    }
    return Published.of(fit.model().name());
  }

  /** No two of the four models have the same parameters. */
  private static void checkRuns(Fit fit, Table runs) {
    for (String name : fit.priors().names()) {
      if (!runs.containsColumn(name)) {
        throw new InputException(
            "these are not runs of " + fit.model().name() + ": they have no column " + name);
      }
    }
  }

  private static double error(DoubleColumn runs) {
    return runs.standardDeviation() / Math.sqrt(runs.size());
  }
}
