package mooring.papers.anchored;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mooring.bayes.Fit;
import mooring.data.DataFolder;
import mooring.data.Tables;
import mooring.model.anchored.Anchored;
import mooring.model.anchored.AnchoredData;
import mooring.model.anchored.AnchoredReading;
import mooring.model.anchored.Conventions;
import mooring.model.anchored.History;
import mooring.model.anchored.Paths;
import mooring.papers.Exhibit;
import mooring.papers.Replication;
import mooring.papers.Score;
import mooring.papers.internal.Posteriors;
import mooring.papers.internal.Sheet;
import mooring.plot.Fan;
import mooring.plot.Figure;
import mooring.plot.Hue;
import mooring.plot.Panel;
import tech.tablesaw.api.Table;

/**
 * Beyond the paper: the sample carried to the latest data, and what the unstated conventions
 * change.
 */
final class Beyond {
  private static final int LONGEST_RUN = 40;
  private static final int RECENT_QUARTERS = 80;
  private static final String LATEST = "latest";

  private Beyond() {}

  static Figure reading(AnchoredReading reading, String from) {
    Table table = Tables.sample(reading.byQuarter(), from, null);
    return figure(reading, expectations(table), unanchored(table));
  }

  static Exhibit hindsight(AnchoredReading reading, Paths smoothed, DataFolder data) {
    Table all = reading.byQuarter();
    String from = all.getString(Math.max(0, all.rowCount() - RECENT_QUARTERS), 0);
    Table table = Tables.window(all, from, null);
    Table later = Tables.series(smoothed.data(), "unanchored", smoothed.mean(History::unanchored));
    Table surveys = Tables.window(Shared.longTermSurveys(smoothed, data), from, null);
    Figure figure =
        figure(
            reading,
            expectations(table).over(surveys).dots(Shared.FAR_SURVEYS, "years_6_10").in(Hue.RED),
            unanchored(table)
                .over(Tables.window(later, from, null))
                .dashed("With hindsight", "unanchored")
                .in(Hue.BLACK));
    List<Score> scores =
        List.of(
            Score.unpublished("Probability unanchored, 2021-23, greatest at the time", surge(all)),
            Score.unpublished(
                "Probability unanchored, 2021-23, greatest in hindsight", surge(later)),
            Score.unpublished(
                    "Probability anchored in " + reading.quarter(), reading.probabilityAnchored())
                .withError(reading.probabilityError()),
            Score.unpublished(
                "Expected inflation in years 6-10, " + reading.quarter(),
                reading.longRunExpectation(0.5)));
    return Exhibit.of("latest", figure, scores);
  }

  static Exhibit unanchoring(AnchoredReading reading) {
    double[] sizes = IntStream.rangeClosed(-12, 12).mapToDouble(i -> i / 2.0).toArray();
    double[][] cells =
        Arrays.stream(sizes)
            .mapToObj(size -> reading.unanchoring(size, LONGEST_RUN))
            .toArray(double[][]::new);
    Figure figure =
        Panel.titled("What would unanchor expectations, from " + reading.quarter() + "?")
            .over(IntStream.rangeClosed(0, LONGEST_RUN).asDoubleStream().toArray())
            .xLabel("quarters of surprises in a row")
            .yLabel("surprise each quarter, points a year")
            .heatMap("probability", sizes, cells)
            .colourRange(0, 1)
            .figure()
            .captioned(
                "The probability that the belief has left its band, if inflation misses firms'"
                    + " latest one-quarter forecast by this much, quarter after quarter.")
            .simulated(reading.simulated());
    return Exhibit.of(
        "unanchoring",
        figure,
        IntStream.of(1, 2, 4, -2).mapToObj(size -> evenOdds(reading, size)).toList());
  }

  static List<Exhibit> exhibits(Replication run, Fit fit) {
    DataFolder data = run.data();
    Table observables =
        Tables.trim(
            run.observables(
                AnchoredData.LAYOUT,
                AnchoredData.FROM,
                LATEST,
                (from, to) ->
                    to.equals(LATEST)
                        ? Tables.window(AnchoredReading.observables(data), from, null)
                        : AnchoredData.unitedStates(data, from, to)));
    AnchoredReading reading = AnchoredReading.latest(fit, observables, run.settings());
    Paths smoothed = Anchored.smooth(fit, observables, run.settings());
    return List.of(hindsight(reading, smoothed, data), unanchoring(reading));
  }

  private static Score evenOdds(AnchoredReading reading, int size) {
    double[] chances = reading.unanchoring(size, 10 * LONGEST_RUN);
    double quarters =
        IntStream.range(0, chances.length)
            .filter(n -> chances[n] >= 0.5)
            .asDoubleStream()
            .findFirst()
            .orElse(Double.NaN);
    return Score.unpublished(
        "Quarters of " + size + "-point surprises for even odds of unanchoring", quarters);
  }

  private static double surge(Table table) {
    return Arrays.stream(Tables.values(Tables.window(table, "2021Q1", "2023Q4"), "unanchored"))
        .filter(Double::isFinite)
        .max()
        .orElse(Double.NaN);
  }

  private static Figure figure(AnchoredReading reading, Panel expectations, Panel unanchored) {
    String ends =
        reading.dataThrough().entrySet().stream()
            .map(end -> Shared.inWords(end.getKey()) + " in " + end.getValue())
            .collect(Collectors.joining("; "));
    return Figure.of(expectations, unanchored)
        .titled("Have expectations stayed anchored?")
        .captioned(
            "The parameters stay as estimated; new data moves only the states. Bands hold 70% and 95%. The data"
                + " ends: "
                + ends
                + ".");
  }

  private static Panel expectations(Table table) {
    return Panel.titled("Expected inflation in years 6-10")
        .over(table)
        .yLabel(Shared.RATE)
        .fan(
            "Model, from the data up to each quarter",
            Fan.ofQuantiles(
                Tables.values(table, "q025"),
                Tables.values(table, "q15"),
                Tables.values(table, "median"),
                Tables.values(table, "q85"),
                Tables.values(table, "q975")));
  }

  private static Panel unanchored(Table table) {
    return Panel.titled("Probability of being unanchored")
        .over(table)
        .yLabel("probability")
        .yRange(0, Double.NaN)
        .line("Model, from the data up to each quarter", "unanchored");
  }

  static Exhibit conventions(Fit published, Fit text) {
    List<String> names = published.priors().names();
    Table table =
        new Sheet<>("The published conventions and the text's", names)
            .text("parameter", name -> name)
            .numbers("mean", published::mean)
            .numbers("mean_by_the_text", text::mean)
            .numbers(
                "shift_in_sd",
                name -> (text.mean(name) - published.mean(name)) / published.sd(name))
            .table(published.simulated() || text.simulated());
    List<Score> scores =
        List.of(
            Score.unpublished(
                    "Log evidence by the text, less that by the published conventions",
                    text.logEvidence() - published.logEvidence())
                .withError(Posteriors.leadError(text, published)),
            Score.unpublished(
                "Mean threshold by the text, over that by the published conventions",
                text.mean("threshold") / published.mean("threshold")));

    return Exhibit.of("conventions", table, scores)
        .captioned(
            "The published numbers add the two shocks' s.d. in the threshold and let the two"
                + " Livingston series share an error. The text does neither.");
  }

  static Exhibit conventions(Replication run, Fit published) {
    Anchored byTheText = Anchored.baseline().withConventions(Conventions.TEXT);
    return conventions(published, run.fit(byTheText, published.data()));
  }
}
