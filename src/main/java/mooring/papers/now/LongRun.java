package mooring.papers.now;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import mooring.data.DataFolder;
import mooring.data.Tables;
import mooring.papers.now.Inputs.End;
import mooring.plot.Figure;
import mooring.plot.Hue;
import mooring.plot.Panel;
import tech.tablesaw.api.Table;

/** Each model's view of the long run, beside the surveys that ask about it. */
final class LongRun {
  private static final List<Survey> SURVEYS =
      List.of(
          new Survey(
              "spf",
              "SPF medians",
              "SPF: CPI, ten years",
              "CPI10",
              data -> Tables.inMonth(data.spfMedian("CPI10"), 2)),
          new Survey(
              "livingston",
              "Livingston medians",
              "Livingston: CPI, ten years",
              "CPI_10Y",
              data -> Tables.inMonth(data.livingstonMedian("CPI"), 3)),
          new Survey(
              "michigan",
              "Michigan medians",
              "Michigan: households, five to ten years",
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

  static Topic topic(List<Finding> findings, Inputs inputs) {
    DataFolder data = inputs.data();
    List<Reading> models = findings.stream().map(Finding::longRun).toList();
    List<Reading> surveys = new ArrayList<>();
    Panel history = Panel.titled("The models through time").yLabel(Reading.RATE);
    for (Finding finding : findings) {
      history = history.over(finding.history()).line(name(finding.longRun()), "long_run");
    }
    for (Survey survey : SURVEYS) {
      if (data.has(survey::series)) {
        Table series = survey.series(data);
        End end = End.of(survey.name, series, survey.column);
        inputs.use(end, "Shown as published");
        surveys.add(
            Reading.published(
                "long_run_" + survey.id,
                survey.label,
                Finding.last(Tables.values(series, survey.column)),
                end.date(),
                survey.name));
      } else {
        inputs.note(
            "The long-run forecast in the " + survey.name + " is not at hand, and is left out.");
      }
    }
    List<Reading> all = new ArrayList<>(models);
    all.addAll(surveys);
    Panel latest =
        Panel.titled("The latest of each")
            .over(all.stream().map(LongRun::name).toList())
            .yLabel(Reading.RATE)
            .intervals(
                "Models, 90% bands",
                each(all, Reading::low),
                each(all, r -> models.contains(r) ? r.value() : Double.NaN),
                each(all, Reading::high))
            .in(Hue.BLACK);
    if (!surveys.isEmpty()) {
      latest =
          latest
              .dots("Surveys", each(all, r -> surveys.contains(r) ? r.value() : Double.NaN))
              .in(Hue.ORANGE);
    }
    String answer =
        "The models put it at "
            + span(models)
            + " a year."
            + (surveys.isEmpty() ? "" : " The surveys say " + span(surveys) + ".")
            + " Their dates differ, as the table shows.";
    return new Topic(
        Question.LONG_RUN,
        answer,
        all,
        Figure.of(latest, history).size(960, 580),
        data.isSimulated());
  }

  /** From the lowest value to the highest. */
  static String span(List<Reading> readings) {
    DoubleSummaryStatistics values =
        readings.stream().mapToDouble(Reading::value).summaryStatistics();
    return Reading.number(values.getMin())
        + (readings.size() == 1 ? "" : " to " + Reading.number(values.getMax()))
        + "%";
  }

  private static String name(Reading reading) {
    return reading.label().substring(0, reading.label().indexOf(':'));
  }

  private static double[] each(List<Reading> readings, ToDoubleFunction<Reading> part) {
    return readings.stream().mapToDouble(part).toArray();
  }
}
