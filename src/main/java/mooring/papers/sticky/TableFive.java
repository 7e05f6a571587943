package mooring.papers.sticky;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mooring.bayes.Fit;
import mooring.data.Simulated;
import mooring.model.sticky.LearningRun;
import mooring.papers.Exhibit;
import mooring.papers.Score;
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
      "The published value is from one run. Runs settle on a few ancestors, so their medians have"
          + " long tails that three s.d. of ours do not cover.";
  private static final String BIASED =
      "The published value is a mean of noisy logs from particle learning, which lies below the"
          + " evidence; see the shortfall figure.";

  private TableFive() {}

  static Table parameters(Fit exact, Table runs) {
    Published published = published(exact);
    List<String> names = exact.priors().names();
    checkRuns(exact, runs);
    Table table =
        Table.create(
            "Parameters of " + exact.model().name(),
            StringColumn.create("parameter", names),
            column("published", names, j -> published.value(j, 0)),
            column("published_q05", names, j -> published.value(j, 1)),
            column("published_q95", names, j -> published.value(j, 2)),
            column("learning", names, j -> runs.doubleColumn(names.get(j)).mean()),
            column("sd_over_runs", names, j -> runs.doubleColumn(names.get(j)).standardDeviation()),
            column("exact", names, j -> exact.quantile(names.get(j), 0.5)),
            column("exact_q05", names, j -> exact.quantile(names.get(j), 0.05)),
            column("exact_q95", names, j -> exact.quantile(names.get(j), 0.95)));
    return marked(table, exact);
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
    Table table =
        Table.create(
            "Log marginal data densities",
            StringColumn.create("model", names),
            column(
                "published", names, m -> Double.parseDouble(published(exact.get(m)).logDensity())),
            column("published_error", names, m -> published(exact.get(m)).error()),
            column("learning", names, m -> logs.get(m).mean()),
            column("learning_error", names, m -> error(logs.get(m))),
            column("sd_over_runs", names, m -> logs.get(m).standardDeviation()),
            column("exact", names, m -> exact.get(m).logEvidence()),
            column("exact_error", names, m -> exact.get(m).logEvidenceError()));
    return marked(table, exact.get(0));
  }

  static Table erratum(LearningRun faulty, LearningRun sound, Fit exact) {
    List<String> names = exact.priors().names();
    Table table =
        Table.create(
            "How M1's published column arises",
            StringColumn.create("parameter", names),
            column("published", names, j -> published(exact).value(j, 0)),
            column("with_fault", names, j -> faulty.median(names.get(j))),
            column("without_fault", names, j -> sound.median(names.get(j))),
            column("exact", names, j -> exact.quantile(names.get(j), 0.5)));
    return marked(table, exact);
  }

  /** Graded by the paper's own method; its one run carries the s.d. between runs as its error. */
  static Exhibit parameterExhibit(List<Fit> exact, List<Table> runs, String source) {
    List<Score> scores = new ArrayList<>();
    List<Table> parts = new ArrayList<>();
    for (int m = 0; m < exact.size(); m++) {
      Fit fit = exact.get(m);
      Published published = published(fit);
      List<String> names = fit.priors().names();
      for (int j = 0; j < names.size(); j++) {
        DoubleColumn medians = runs.get(m).doubleColumn(names.get(j));
        Score score =
            Score.estimate(
                    "M" + m + ", " + names.get(j),
                    published.median(j),
                    medians.mean(),
                    error(medians))
                .withPublishedError(medians.standardDeviation());
        scores.add(m == 1 ? score.erratum(FAULT) : score.ifDiffers(ONE_RUN));
      }
      DoubleColumn logs = runs.get(m).doubleColumn("log_density");
      scores.add(
          Score.estimate(
                  "M" + m + ", mean log density", published.logDensity(), logs.mean(), error(logs))
              .withPublishedError(published.error())
              .withNote(source));
      String label = "M" + m;
      parts.add(
          parameters(fit, runs.get(m))
              .insertColumn(0, StringColumn.create("model", names.stream().map(name -> label))));
    }
    Table table = parts.stream().reduce(Table::append).orElseThrow();
    return Exhibit.of("table-5", table.setName("Parameters of the four models"), scores)
        .captioned(
            "Posterior medians. The published ones come from one run of particle learning; `learning` is"
                + " the mean over our runs, and `exact` the default estimator's. "
                + source);
  }

  static Exhibit evidenceExhibit(List<Fit> exact, List<Table> runs, String source) {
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
              .ifDiffers(BIASED));
    }
    scores.add(lead(exact, 0, 1).withNote("Drifting stickiness beats constant stickiness."));
    scores.add(lead(exact, 2, 3).withNote("Drifting stickiness beats constant stickiness."));
    scores.add(
        lead(exact, 2, 0)
            .ifDiffers(
                "Particle learning falls further short for M0 than for M2, in part because it learns a constant persistence"
                    + " from the gap alone, and ignores what the surveys say of it."));
    return Exhibit.of("evidence", evidence(exact, runs), scores)
        .captioned("The last rows of Table 5, by the paper's method and exactly. " + source);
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

  private static Score lead(List<Fit> exact, int winner, int loser) {
    Fit first = exact.get(winner);
    Fit second = exact.get(loser);
    return Score.atLeast(
            "Exact log evidence, M" + winner + " less M" + loser,
            0,
            first.logEvidence() - second.logEvidence())
        .withError(Math.hypot(first.logEvidenceError(), second.logEvidenceError()));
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

  private static DoubleColumn column(String name, List<String> rows, IntToDoubleFunction value) {
    return DoubleColumn.create(name, IntStream.range(0, rows.size()).mapToDouble(value));
  }

  private static Table marked(Table table, Fit fit) {
    return fit.simulated() ? Simulated.mark(table) : table;
  }
}
