package mooring.papers.sluggish;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mooring.bayes.Fit;
import mooring.bayes.Model;
import mooring.data.DataFolder;
import mooring.data.Quarter;
import mooring.data.Tables;
import mooring.model.sluggish.Nowcast;
import mooring.model.sluggish.Sluggish;
import mooring.model.sluggish.SluggishBacktest;
import mooring.model.sluggish.SluggishBacktest.Window;
import mooring.model.sluggish.SluggishData;
import mooring.papers.Exhibit;
import mooring.papers.Paper;
import mooring.papers.Replication;
import mooring.work.Tasks;
import tech.tablesaw.api.Table;

/** Beating the "pros", exhibit by exhibit. */
public final class SluggishPaper implements Paper {
  /** Proposition 2's three variances mean little on fewer surveys. */
  private static final int FEWEST_SURVEYS = 8;

  private static final String VINTAGE = "2023-07";

  @Override
  public String name() {
    return "sluggish";
  }

  @Override
  public String title() {
    return "Beating the \"pros\" with a semi-structural model of their own inflation forecasts";
  }

  @Override
  public String citation() {
    return "Alves, Areosa and Carvalho, Bank of Canada staff research, February 2026";
  }

  @Override
  public List<Model> models() {
    return List.copyOf(Sluggish.variants());
  }

  @Override
  public List<Exhibit> exhibits(Replication run) {
    DataFolder data = run.data();
    // Every file is read before the first estimation, so that a missing one costs no time.
    Table sample = observables(run, data.isSimulated() ? "" : SluggishData.TO);
    Table longest = observables(run, "");
    Table outcomes = SluggishData.outcomes(data);
    Table responses = SluggishData.responses(data);

    // Whole variants side by side keep the cores busier than one sampler's rounds; largest first.
    List<Sluggish> variants = Sluggish.variants();
    Tasks.map(
        run.settings(),
        "Estimating the variants",
        variants.size(),
        i -> run.fit(variants.get(variants.size() - 1 - i), sample));
    List<Fit> fits = variants.stream().map(model -> run.fit(model, sample)).toList();
    Fit baseline = run.fit(Sluggish.baseline(), sample);
    List<Exhibit> exhibits = new ArrayList<>(Rigidity.exhibits(Estimates.of(fits, run.settings())));
    exhibits.add(Decomposition.exhibit(baseline, data, run.settings()));
    if (SluggishBacktest.canRun(sample)) {
      Table forecasts = backtest(run, Sluggish.baseline(), longest, Window.GROWING);
      exhibits.addAll(outOfSample(run, sample, forecasts, outcomes, responses));
      exhibits.addAll(NowcastEdge.exhibits(forecasts, outcomes));
    } else {
      run.warn("The sample has no survey after 15 calendar years, so there are no backtests.");
    }
    exhibits.add(NowcastEdge.exhibit(Nowcast.latest(baseline, longest, outcomes, run.settings())));
    return exhibits;
  }

  /** An empty {@code end} is the end of the data. */
  private static Table observables(Replication run, String end) {
    return run.observables(
        SluggishData.LAYOUT,
        SluggishData.FROM,
        end,
        (from, to) -> SluggishData.unitedStates(run.data(), from, to.isEmpty() ? null : to));
  }

  /**
   * Sections 4 and 5, on the quarters after the first window.
   *
   * @param carriedOn SF6's growing backtest to the end of the data, which holds the paper's
   */
  private List<Exhibit> outOfSample(
      Replication run, Table sample, Table carriedOn, Table today, Table responses) {
    boolean papersOwn = run.departures(this).isEmpty();
    Optional<Table> vintage = papersOwn ? papersOutcomes(run.data()) : Optional.empty();
    if (papersOwn && vintage.isEmpty()) {
      run.warn(
          "Without pcpiMvMd.xlsx the forecasts are scored on today's CPI, not the paper's vintage.");
    }
    String prices =
        vintage.isPresent() ? "the US CPI as it stood in " + VINTAGE : "the latest prices";
    String end = Quarter.of(Tables.months(sample).get(sample.rowCount() - 1)).toString();
    Table outcomes = Tables.window(vintage.orElse(today), null, end);
    List<Exhibit> exhibits = new ArrayList<>();
    List<Accuracy> tables = new ArrayList<>();
    List<YearMonth> surveys = List.of();
    for (Window window : Window.values()) {
      Map<Sluggish, Table> forecasts = new HashMap<>();
      Map<Sluggish, Table> otherPeaks = new HashMap<>();
      for (Sluggish model : Sluggish.variants()) {
        Table own =
            model.equals(Sluggish.baseline()) && window == Window.GROWING
                ? carriedOn.where(carriedOn.stringColumn(0).isIn(sample.stringColumn(0)))
                : backtest(run, model, sample, window);
        forecasts.put(model, own);
        otherPeaks.put(
            model,
            papersOwn
                ? OtherPeaks.nearest(model, window, own, sample, outcomes, run.settings())
                : own);
        surveys = Tables.months(own);
      }
      Accuracy accuracy = Accuracy.of(window, forecasts, outcomes);
      tables.add(accuracy);
      exhibits.addAll(
          accuracy.exhibits(Accuracy.of(window, otherPeaks, outcomes), tables.get(0), prices));
    }
    if (surveys.size() < FEWEST_SURVEYS) {
      run.warn("The backtests cover under two years, so there is no Figure 4.");
    } else {
      exhibits.addAll(
          Disagreement.exhibits(responses, outcomes, Quarter.of(surveys.get(0)).toString(), end));
    }
    return exhibits;
  }

  /** The outcomes on the vintage of the CPI that the paper names, if the folder has it. */
  static Optional<Table> papersOutcomes(DataFolder data) {
    if (!data.has(folder -> folder.vintages("pcpiMvMd"))
        || !data.vintages("pcpiMvMd").containsColumn(VINTAGE)) {
      return Optional.empty();
    }
    Table index = Tables.trim(Tables.select(data.vintages("pcpiMvMd"), VINTAGE));
    Table growth = Tables.logChange(Tables.quarterlyAverage(index), VINTAGE, 4, "log");
    double[] rates =
        Arrays.stream(Tables.values(growth, "log")).map(log -> 100 * Math.expm1(log)).toArray();
    return Optional.of(Tables.series(growth, "outcome", rates));
  }

  private static Table backtest(Replication run, Sluggish model, Table data, Window window) {
    return SluggishBacktest.run(model, data, window, run.priors(model), run.settings());
  }
}
