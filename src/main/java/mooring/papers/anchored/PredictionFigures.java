package mooring.papers.anchored;

import static mooring.papers.anchored.Panels.RATE;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import mooring.data.DataFolder;
import mooring.data.Tables;
import mooring.model.anchored.AnchoredData;
import mooring.model.anchored.History;
import mooring.model.anchored.Paths;
import mooring.plot.Fan;
import mooring.plot.Figure;
import mooring.plot.Hue;
import mooring.plot.Panel;
import mooring.plot.Span;
import tech.tablesaw.api.Table;

/** Draws Figures 1 and 2; {@link Predictions} scores them. */
final class PredictionFigures {
  static final String CUT =
      "The axis fits the forecasts, so the spikes of CPI inflation may run off it.";

  private static final String RECESSIONS = "Recessions";

  /** The room above and below the forecasts, as a share of their range. */
  private static final double MARGIN = 0.1;

  private PredictionFigures() {}

  static Figure shortTerm(Paths paths, List<Span> recessions) {
    DoubleSummaryStatistics forecasts = forecastRange(paths);
    double room = MARGIN * (forecasts.getMax() - forecasts.getMin());
    List<Panel> panels =
        Stream.of(
                horizon(paths, "One quarter ahead", 1, 1, recessions)
                    .dots("SPF", "spf_1q")
                    .in(Hue.RED),
                horizon(paths, "Two quarters ahead", 2, 2, recessions)
                    .dots("SPF", "spf_2q")
                    .in(Hue.RED),
                horizon(paths, "Next six months", 1, 2, recessions)
                    .dots("Livingston, base period", "livingston_base")
                    .in(Hue.ORANGE)
                    .dots("Livingston, zero month", "livingston_zero_month")
                    .in(Hue.GREEN))
            .map(
                panel ->
                    room > 0
                        ? panel.yRange(forecasts.getMin() - room, forecasts.getMax() + room)
                        : panel)
            .toList();
    return Figure.of(panels).titled("Short-term forecasts").captioned(CUT);
  }

  /** Figure 2 without the surveys and the recessions. */
  static Figure longTerm(Paths paths) {
    return longTerm(expectations(paths), Panels.gain(paths));
  }

  static Figure longTerm(Paths paths, DataFolder data) {
    List<Span> recessions = Span.recessions(data);
    Panel top =
        expectations(paths)
            .over(Panels.longTermSurveys(paths, data))
            .dots(Panels.TEN_YEAR_SURVEYS, "years_1_10")
            .in(Hue.RED)
            .dots(Panels.FAR_SURVEYS, "years_6_10")
            .in(Hue.GREEN);
    return longTerm(
        top.shade(RECESSIONS, recessions), Panels.gain(paths).shade(RECESSIONS, recessions));
  }

  private static Figure longTerm(Panel expectations, Panel gain) {
    return Figure.of(expectations, gain).titled("When were US inflation expectations anchored?");
  }

  private static Panel horizon(
      Paths paths, String title, int first, int last, List<Span> recessions) {
    return Panel.titled(title)
        .over(paths.data())
        .yLabel(RATE)
        .fan("Model", Fan.ofDraws(paths.of(history -> history.forecast(first, last))))
        .thin("CPI inflation", "inflation")
        .shade(RECESSIONS, recessions);
  }

  /** Over the surveys, and the model's 95% bands one and two quarters ahead. */
  static DoubleSummaryStatistics forecastRange(Paths paths) {
    Table data = paths.data();
    Stream<double[]> surveys =
        AnchoredData.LAYOUT.columns().stream()
            .filter(name -> !name.equals("inflation"))
            .map(name -> Tables.values(data, name));
    Stream<double[]> bands =
        Stream.of(1, 2)
            .map(ahead -> Fan.ofDraws(paths.of(history -> history.forecast(ahead, ahead))))
            .flatMap(fan -> Stream.of(fan.lower95(), fan.upper95()));
    return Stream.concat(surveys, bands)
        .flatMapToDouble(Arrays::stream)
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  private static Panel expectations(Paths paths) {
    return Panel.titled("Long-term expectations")
        .over(paths.data())
        .yLabel(RATE)
        .fan("Model, years 6-10", Fan.ofDraws(paths.of(History::longRun)))
        .dashed(
            "Model, years 1-10", Fan.ofDraws(paths.of(history -> history.forecast(1, 40))).median())
        .in(Hue.BLACK);
  }
}
