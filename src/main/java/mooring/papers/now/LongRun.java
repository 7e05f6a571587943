package mooring.papers.now;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import mooring.data.DataFolder;
import mooring.data.Tables;
import mooring.data.internal.table.RowDates;
import mooring.filter.Quantity;
import mooring.papers.now.internal.Finding;
import mooring.papers.now.internal.Reading;
import mooring.papers.now.internal.Standing;
import mooring.plot.Panel;
import tech.tablesaw.api.Table;

/** Each model's view of the long run, beside the US surveys that ask about it. */
final class LongRun {
  private static final int YEARS_SHOWN = 20;
  private static final List<Survey> SURVEYS =
      List.of(
          new Survey(
              "spf",
              "SPF medians",
              "CPI, ten years",
              "CPI10",
              data -> Tables.inMonth(data.spfMedian("CPI10"), 2)),
          new Survey(
              "livingston",
              "Livingston medians",
              "CPI, ten years",
              "CPI_10Y",
              data -> Tables.inMonth(data.livingstonMedian("CPI"), 3)),
          new Survey(
              "michigan",
              "Michigan medians",
              "Households, five to ten years",
              "PX5_MD",
              DataFolder::michigan));

  private record Survey(
      String id, String name, String label, String column, Function<DataFolder, Table> table) {
    Table series(DataFolder data) {
      Table all = table.apply(data);
      return all.containsColumn(column) ? Tables.trim(Tables.select(all, column)) : all.emptyCopy();
    }
  }

  private LongRun() {}

  /** The surveys' latest figures. Those that are not at hand go to the notes. */
  static List<Reading> published(DataFolder data, List<String> notes) {
    List<Reading> readings = new ArrayList<>();
    for (Survey survey : SURVEYS) {
      if (data.has(survey::series)) {
        Table last = survey.series(data).last(1);
        readings.add(
            Reading.published(
                "long_run_" + survey.id,
                survey.label,
                Tables.values(last, survey.column)[0],
                last.getString(0, 0),
                survey.name));
      } else {
        notes.add(
            "The long-run forecast in the " + survey.name + " is not at hand, and is left out.");
      }
    }
    return readings;
  }

  /** The models come freshest first, and only those that are current enter the answer. */
  static Finding of(List<Standing> models, List<Reading> surveys, Predicate<Reading> isCurrent) {
    List<Reading> readings = new ArrayList<>();
    Panel panel = Panel.untitled().yLabel(Reading.RATE);
    for (Standing model : models) {
      Quantity state = model.paths().states().get(0);
      Table bands = Standing.inPercent(state, model.paths().table(state.name()));
      String prices = model.headline().prices();
      String label = state.meaning() + (prices.isEmpty() ? "" : ", " + prices);
      readings.add(model.reading("long_run_" + model.id(), label, Reading.RATE, bands));
      int shown = YEARS_SHOWN * RowDates.of(bands).frequency().perYear();
      panel = panel.over(bands.last(shown)).line(model.name(), "median");
    }
    List<Reading> current = readings.stream().filter(isCurrent).toList();
    List<Reading> quoted = current.isEmpty() ? readings.subList(0, 1) : current;
    DoubleSummaryStatistics values =
        quoted.stream().mapToDouble(Reading::value).summaryStatistics();
    Reading first = quoted.get(0);
    String low = Reading.format("%.1f%%", values.getMin());
    String high = Reading.format("%.1f%%", values.getMax());
    String answer =
        quoted.size() == 1
            ? Reading.format(
                "As of %s, long-run inflation is put at %s a year, with nine chances in ten that the figure lies between %.1f%% and %.1f%%.",
                first.period(), low, first.low(), first.high())
            : "The %s models with recent data estimate long-run inflation at %s a year."
                .formatted(
                    quoted.size(), low.equals(high) ? low : "between " + low + " and " + high);
    readings.addAll(surveys);
    return new Finding(
        Finding.LONG_RUN,
        answer,
        "The models measure different things, so they need not agree. Years 6 to 10 leave out the"
            + " passing shocks of the next five. A trend is where inflation settles if no more shocks"
            + " come. Households usually answer higher than professionals do.",
        readings,
        panel
            .figure()
            .titled("Long-run inflation: each model's median, from the data up to each date")
            .size(960, 380));
  }
}
