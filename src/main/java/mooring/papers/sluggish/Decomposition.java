package mooring.papers.sluggish;

import java.time.Year;
import java.util.Arrays;
import java.util.List;
import mooring.bayes.Fit;
import mooring.data.DataFolder;
import mooring.data.Tables;
import mooring.model.sluggish.Components;
import mooring.model.sluggish.Sluggish;
import mooring.model.sluggish.SluggishData;
import mooring.papers.Basis;
import mooring.papers.Exhibit;
import mooring.papers.Score;
import mooring.papers.internal.Series;
import mooring.papers.internal.Years;
import mooring.plot.Figure;
import mooring.plot.Hue;
import mooring.plot.Panel;
import mooring.work.Settings;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import tech.tablesaw.api.Table;

/** Figure 3: inflation in its four parts. */
final class Decomposition {
  private static final String UNIT = "percent a year";
  private static final String ESTIMATE = "At the mode, with 90% band";

  private final Fit fit;
  private final Table parts;
  private final List<Table> draws;

  private Decomposition(Fit fit, Settings settings) {
    Sluggish model = Estimates.modelOf(fit);
    this.fit = fit;
    parts = Components.smoothed(model, fit.mode(), fit.data());
    draws =
        Components.drawn(
            model, fit.sample(settings.effort().choose(200, 1000, 4000)), fit.data(), settings);
  }

  /** The figure, with the survey's long-run forecast beside the trend if the folder has it. */
  static Figure figure(Fit fit, DataFolder data, Settings settings) {
    return new Decomposition(fit, settings).figure(data);
  }

  static Exhibit exhibit(Fit fit, DataFolder data, Settings settings) {
    Decomposition decomposition = new Decomposition(fit, settings);
    return Exhibit.of("figure-3", decomposition.figure(data), decomposition.scores());
  }

  private Figure figure(DataFolder data) {
    Panel trend = banded("Trend", "trend");
    if (!data.isSimulated() && data.has(folder -> folder.spfMean("CPI10"))) {
      Table survey = Series.during(parts, SluggishData.longRunForecast(data));
      trend = trend.over(survey).dots("SPF 10-year, first years removed", "long_run").in(Hue.RED);
    }
    return Figure.of(
            trend,
            sum("Inflation, not seasonally adjusted", "trend", "medium", "short", "seasonal"),
            sum("Without the short-run part", "trend", "medium", "seasonal"),
            banded("Medium run", "medium"),
            banded("Short run", "short"),
            banded("Seasonal", "seasonal"))
        .columns(2)
        .titled("The parts of CPI inflation")
        .captioned(
            "Smoothed monthly rates. The bands cover both parameters and states. The 10-year forecast is not used in estimation.")
        .simulated(fit.simulated());
  }

  private Panel banded(String title, String part) {
    double[][] paths =
        draws.stream().map(draw -> Tables.values(draw, part)).toArray(double[][]::new);
    return Panel.titled(title)
        .over(parts)
        .yLabel(UNIT)
        .band(ESTIMATE, Series.percentile(paths, 5), Series.percentile(paths, 95))
        .in(Hue.BLUE)
        .thin(ESTIMATE, part)
        .in(Hue.BLUE);
  }

  private Panel sum(String title, String... names) {
    double[] total = new double[parts.rowCount()];
    for (String name : names) {
      double[] part = Tables.values(parts, name);
      Arrays.setAll(total, t -> total[t] + part[t]);
    }
    return Panel.titled(title).over(parts).yLabel(UNIT).thin("", total).in(Hue.BLACK);
  }

  private List<Score> scores() {
    DescriptiveStatistics trend = within("trend", 2000, Year.MAX_VALUE);
    double medium = rise("medium");
    double halfLife = halfLife(fit.mode().get("persistence_medium"));
    return List.of(
        trendScore("Lowest trend since 2000", trend.getMin()),
        trendScore("Highest trend since 2000", trend.getMax()),
        Score.atLeast(
                "Medium-run share of the rise in persistent inflation, 2019 to 2021-22",
                0.5,
                medium / (medium + rise("trend")))
            .withNote("The text puts most of the surge in the medium-run part."),
        Score.printed("Half-life of the medium-run part, months", "8.3", halfLife)
            .erratum(
                "The text takes a persistence of 0.92; the 0.927 of its Table 1 gives 9.1 months.",
                halfLife(0.927) - halfLife(0.92),
                0));
  }

  private Score trendScore(String quantity, double value) {
    int month = Math.max(0, parts.doubleColumn("trend").indexOf(value));
    double[] drawn =
        draws.stream().mapToDouble(draw -> draw.doubleColumn("trend").getDouble(month)).toArray();
    return Score.between(quantity, 2.2, 2.5, value)
        .withSd(Math.sqrt(StatUtils.variance(drawn)))
        .on(Basis.PRINTED);
  }

  private double rise(String part) {
    return within(part, 2021, 2022).getMean() - within(part, 2019, 2019).getMean();
  }

  private DescriptiveStatistics within(String part, int firstYear, int lastYear) {
    return new Years(parts).of(Tables.values(parts, part), firstYear, lastYear);
  }

  private static double halfLife(double persistence) {
    return Math.log(0.5) / Math.log(Math.abs(persistence));
  }
}
