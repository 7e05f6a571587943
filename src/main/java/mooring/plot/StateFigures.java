package mooring.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import mooring.bayes.StatePaths;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.filter.Quantity;
import mooring.forecast.News;
import mooring.forecast.Outlook;
import mooring.forecast.Responses;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** The figures of any model's states and of its looks forward. */
final class StateFigures {
  /** A forecast's chart shows this many times its own length of the past. */
  private static final int HISTORY = 2;

  private static final int MOST_SERIES = 12;

  private StateFigures() {}

  static Figure states(
      StatePaths.Kind kind,
      List<Quantity> states,
      List<String> names,
      Function<String, Table> bands) {
    List<Panel> panels = new ArrayList<>();
    for (String name : names.isEmpty() ? namesOf(states) : names) {
      panels.add(withBands(panel(states, name), bands.apply(name), states, name));
    }
    boolean smoothed = kind == StatePaths.Kind.SMOOTHED;
    return Figure.of(panels)
        .titled(
            smoothed
                ? "States in hindsight (smoothed)"
                : "States as known at each date (filtered)");
  }

  static Figure paths(Table all) {
    Panel level = Panel.titled("Long-term expectation").yLabel("annual %");
    Panel loose = Panel.titled("Probability of being unanchored").yRange(0, 1);
    for (String name : all.stringColumn("case").asList().stream().distinct().toList()) {
      Table path = all.where(all.stringColumn("case").isEqualTo(name)).removeColumns("case");
      path.column(0).setName(path.getString(0, 0).contains("Q") ? "quarter" : "month");
      level =
          level
              .over(path)
              .band(name, Tables.values(path, "q05"), Tables.values(path, "q95"))
              .line(name, "long_term");
      loose =
          path.column("unanchored").isMissing(0)
              ? loose
              : loose.over(path).line(name, "unanchored");
    }
    return Figure.of(loose.series().isEmpty() ? List.of(level) : List.of(level, loose))
        .titled("What each case concludes")
        .captioned("From the data up to each date. Lines are medians, and bands hold 90%.");
  }

  static Figure errors(Table errors) {
    List<Panel> panels = new ArrayList<>();
    List<NumericColumn<?>> series = new ArrayList<>(errors.numericColumns());
    series.sort(Comparator.comparingInt(NumericColumn::countMissing));
    for (NumericColumn<?> column : series) {
      if (panels.isEmpty()
          || (panels.size() < MOST_SERIES && column.countMissing() < column.size())) {
        panels.add(
            Panel.titled(column.name())
                .over(errors)
                .yLabel("standard deviations")
                .horizontal("", -2)
                .horizontal("", 2)
                .dots("", column.name()));
      }
    }
    return Figure.of(panels)
        .titled("Standardised one-step errors")
        .captioned(
            "If the model fits, 95% lie between the lines, with no runs on one side of zero."
                + (panels.size() < series.size()
                    ? " These are the series with the most observations."
                    : ""));
  }

  static Figure forecast(Outlook outlook, List<String> names) {
    Table data = outlook.data();
    List<Panel> panels = new ArrayList<>();
    for (String name : names.isEmpty() ? namesOf(outlook.headlines()) : names) {
      Table bands = outlook.table(name);
      Panel panel = panel(outlook.quantities(), name);
      panel = withBands(panel, bands, outlook.quantities(), name);
      if (data.containsColumn(name)) {
        Table past = data.last(Math.max(8, HISTORY * bands.rowCount()));
        panel = panel.over(past).dots("Observed", name).in(Hue.BLACK);
      }
      panels.add(panel);
    }
    List<String> notes = new ArrayList<>(List.of(outlook.coverage()));
    notes.addAll(outlook.warnings());
    return Figure.of(panels).titled(outlook.title()).captioned(String.join(" ", notes));
  }

  static Figure responses(List<Responses> all, List<String> names) {
    Responses first = all.get(0);
    List<Panel> panels = new ArrayList<>();
    for (String name : names.isEmpty() ? namesOf(first.headlines()) : names) {
      Panel panel = panel(first.quantities(), name).xLabel("Periods after the shock");
      for (Responses responses : all) {
        Table bands = responses.table(name);
        panel =
            panel
                .over(IntStream.range(0, bands.rowCount()).asDoubleStream().toArray())
                .intervals(
                    responses.toString(),
                    Tables.values(bands, "q05"),
                    Tables.values(bands, "mean"),
                    Tables.values(bands, "q95"));
      }
      panels.add(panel.horizontal("", 0));
    }
    return Figure.of(panels)
        .titled("Responses to a shock")
        .captioned(
            "The change in the mean forecast. Bars hold 90% of the parameter draws, each with its simulation error.")
        .simulated(all.stream().anyMatch(responses -> Simulated.in(responses.table())));
  }

  static Figure news(News news) {
    Table parts = news.table();
    Table totals = news.totals();
    List<Panel> panels = new ArrayList<>();
    for (Quantity target : news.targets()) {
      Map<String, Double> bySeries = new LinkedHashMap<>();
      for (Row row : parts.where(parts.stringColumn("target").isEqualTo(target.name()))) {
        String label = named(news.series(), row.getString("series")).meaning();
        bySeries.merge(
            label.replace("re estimation", "re-estimation"), row.getDouble("impact"), Double::sum);
      }
      double[] impacts = bySeries.values().stream().mapToDouble(Double::doubleValue).toArray();
      panels.add(
          Panel.titled(target.meaning() + ", " + totals.getString(panels.size(), "date"))
              .yLabel(target.unit())
              .over(List.copyOf(bySeries.keySet()))
              .bars("Impact", impacts));
    }
    return Figure.of(panels)
        .columns(1)
        .titled(totals.name())
        .captioned("Each bar sums a series' releases. " + news.order())
        .simulated(Simulated.in(parts));
  }

  private static Panel panel(List<Quantity> known, String name) {
    Quantity quantity = named(known, name);
    return Panel.titled(quantity.meaning()).yLabel(quantity.unit());
  }

  /** An event's draws are 0 or 1, so only their mean says anything. */
  private static Panel withBands(Panel panel, Table bands, List<Quantity> known, String name) {
    return named(known, name).isEvent()
        ? panel.over(bands).line("Probability", "mean").yRange(0, 1)
        : panel.over(bands).fan("Median");
  }

  private static Quantity named(List<Quantity> known, String name) {
    return known.stream()
        .filter(q -> q.name().equals(name))
        .findFirst()
        .orElse(Quantity.named(name));
  }

  private static List<String> namesOf(List<Quantity> quantities) {
    return quantities.stream().map(Quantity::name).toList();
  }
}
