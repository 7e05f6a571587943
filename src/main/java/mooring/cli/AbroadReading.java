package mooring.cli;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.model.anchored.CountryFit;
import mooring.model.anchored.History;
import mooring.model.anchored.Paths;
import mooring.papers.internal.Series;
import mooring.plot.Fan;
import mooring.plot.Figure;
import mooring.plot.Hue;
import mooring.plot.Panel;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** What {@code abroad} says of a country: a table, two pictures and a sentence. */
final class AbroadReading {
  private static final String RATE = "percent a year";
  private static final String INFLATION = "Inflation over four quarters";

  private final CountryFit fit;
  private final Paths paths;
  private final Fan expected;
  private final Table table;

  AbroadReading(CountryFit fit) {
    this.fit = fit;
    paths = fit.smooth();
    expected = Fan.ofDraws(paths.of(History::longRun));
    // Paths that all agree do not make the error zero.
    double least = 1.0 / paths.histories().size();
    double[] errors =
        Arrays.stream(fit.monteCarloError(paths, History::unanchored))
            .map(error -> Math.max(error, least))
            .toArray();
    table =
        paths
            .data()
            .addColumns(
                ifBanded("expected_q025", expected.lower95()),
                DoubleColumn.create("expected_median", expected.median()),
                ifBanded("expected_q975", expected.upper95()),
                DoubleColumn.create("gain_median", Fan.ofDraws(paths.of(History::gain)).median()),
                DoubleColumn.create("unanchored", paths.mean(History::unanchored)),
                ifBanded("unanchored_mcse", errors));
  }

  /** The observables, and beside them expected inflation in years 6 to 10 and the probability. */
  Table table() {
    return table;
  }

  String sentence(String country) {
    int last = table.rowCount() - 1;
    return String.format(
        Locale.ROOT,
        "%s, %s: expected inflation in years 6-10 is %.1f%% "
            + (fit.hasBand()
                ? "(95%% band %5$.1f to %6$.1f); the probability of being unanchored is %4$.2f (Monte Carlo error %7$.2f)."
                : "and the probability of being unanchored %4$.2f, with no band or error: the effective number of draws is only %8$.0f."),
        country,
        table.getString(last, 0),
        values("expected_median")[last],
        values("unanchored")[last],
        values("expected_q025")[last],
        values("expected_q975")[last],
        values("unanchored_mcse")[last],
        fit.ess());
  }

  /** The short-term forecasts, with all of a question's timings in one colour. */
  Figure forecasts() {
    Map<String, double[]> questions = new TreeMap<>();
    for (var column : paths.data().numericColumns()) {
      String name = column.name();
      if (!name.equals("inflation")
          && !name.equals("long_term")
          && column.countMissing() < column.size()) {
        questions.merge(
            name.replaceFirst("(?<=\\d)_[a-z]\\w+$", "").replace('_', ' '),
            column.asDoubleArray(),
            (some, more) -> {
              Arrays.setAll(some, t -> Double.isNaN(some[t]) ? more[t] : some[t]);
              return some;
            });
      }
    }
    Panel panel =
        panel("Short-term forecasts").yLabel(RATE).thin(INFLATION, Series.yearOnYear(table));
    for (Map.Entry<String, double[]> question : questions.entrySet()) {
      panel = panel.dots(question.getKey(), question.getValue());
    }
    return titled(Figure.of(panel));
  }

  Figure expectations() {
    Panel longRun = panel("Expected inflation in years 6 to 10").yLabel(RATE);
    longRun =
        (fit.hasBand() ? longRun.fan("Model", expected) : longRun.line("Model", "expected_median"))
            .thin(INFLATION, Series.yearOnYear(table));
    if (Arrays.stream(values("long_term")).anyMatch(Double::isFinite)) {
      longRun = longRun.dots("Long-term forecast, not used", "long_term").in(Hue.RED);
    }
    Panel probability = panel("Probability that expectations are unanchored").yRange(0, 1);
    if (fit.hasBand()) {
      probability =
          probability.band("Two Monte Carlo errors", probabilityPlus(-2), probabilityPlus(2));
    }
    return titled(
        Figure.of(
                longRun,
                probability.line("Probability", "unanchored"),
                panel("Learning gain").line("Median", "gain_median"))
            .columns(1)
            .size(900, 760));
  }

  private Panel panel(String title) {
    return Panel.titled(title).over(table);
  }

  private Figure titled(Figure figure) {
    return figure.titled(table.name()).simulated(Simulated.in(table));
  }

  private double[] probabilityPlus(double errors) {
    double[] probability = values("unanchored");
    double[] error = values("unanchored_mcse");
    Arrays.setAll(probability, t -> Math.max(0, Math.min(1, probability[t] + errors * error[t])));
    return probability;
  }

  private double[] values(String column) {
    return Tables.values(table, column);
  }

  private DoubleColumn ifBanded(String name, double[] values) {
    return fit.hasBand()
        ? DoubleColumn.create(name, values)
        : DoubleColumn.create(name, values.length);
  }
}
