package mooring.papers.anchored;

import static mooring.papers.anchored.Shared.RATE;

import java.util.Arrays;
import java.util.List;
import mooring.bayes.Fit;
import mooring.data.DataFolder;
import mooring.data.MissingDataException;
import mooring.data.Tables;
import mooring.model.anchored.History;
import mooring.model.anchored.Households;
import mooring.model.anchored.Paths;
import mooring.model.anchored.internal.smooth.BackwardSmoother;
import mooring.papers.Exhibit;
import mooring.papers.Replication;
import mooring.papers.Score;
import mooring.papers.internal.Series;
import mooring.papers.internal.Years;
import mooring.plot.Fan;
import mooring.plot.Figure;
import mooring.plot.Hue;
import mooring.plot.Panel;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import tech.tablesaw.api.Table;

/** The paper's section 9.1: households' long-term expectations. */
final class HouseholdBeliefs {
  private static final String EARLY_MEANS =
      "The public Michigan medians start in 1978, the paper's in 1968. Before 1978 the survey's"
          + " means stand in, if their file is there.";

  private static final String OIL = "the oil regression, which the paper does not print.";

  private HouseholdBeliefs() {}

  static List<Exhibit> exhibits(Replication run, Fit fit, Paths professionals) {
    Table table;
    try {
      table = Households.observables(fit.data(), run.data());
    } catch (MissingDataException absent) {
      run.warn("Figure 9 is left out: " + absent.getMessage());
      return List.of();
    }
    return List.of(
        exhibit(Households.smooth(fit, table, run.settings()), professionals, run.data()));
  }

  static Figure oilAdjustment(Table households) {
    return Figure.of(
            Panel.titled("Expected inflation over the next year")
                .over(households)
                .yLabel(RATE)
                .line("Michigan", "michigan")
                .in(Hue.RED)
                .line("Michigan, adjusted", "michigan_adjusted")
                .dashed("SPF", "spf")
                .in(Hue.BLACK)
                .xRange(1978, Double.NaN),
            Panel.titled("Oil")
                .over(households)
                .yLabel("dollars a barrel")
                .line("", "oil")
                .xRange(1978, Double.NaN))
        .titled("Households and the price of oil");
  }

  /**
   * Figure 9, from paths on the same quarters. "Matches broadly" is read as a correlation of 0.8,
   * "substantial probability" as 0.1, and "somewhat below" as up to one point.
   */
  static Exhibit exhibit(Paths households, Paths professionals, DataFolder data) {
    Table table = households.data();
    Table surveys = Shared.longTermSurveys(households, data);
    Fan fan = Fan.ofDraws(households.of(History::longRun));
    double[] model = fan.median();
    double[] baseline = professionals.mean(History::longRun);
    Figure figure =
        Figure.of(
                Panel.titled("Long-term expectations")
                    .over(table)
                    .yLabel(RATE)
                    .fan("Model, households", fan)
                    .dashed("Model, professionals", baseline)
                    .in(Hue.BLACK)
                    .dots("Michigan, 5-10 years", "michigan_long")
                    .in(Hue.RED)
                    .over(surveys)
                    .dots("Professionals, 10 years", "years_1_10")
                    .in(Hue.GREEN),
                Panel.titled("The next year")
                    .over(table)
                    .yLabel(RATE)
                    .fan(
                        "Model, households",
                        Fan.ofDraws(households.of(history -> history.forecast(1, 4))))
                    .dots("Michigan, adjusted", "michigan_adjusted")
                    .in(Hue.RED)
                    .dots("Livingston", "livingston")
                    .in(Hue.GREEN),
                Shared.gain(households))
            .titled("Households' expectations");
    Years years = new Years(table);
    double[] survey = Tables.values(table, "michigan_long");
    double peak = years.of(households.mean(History::unanchored), 2008, 2015).getMax();
    double error = Math.sqrt(peak * (1 - peak) / households.histories().size());
    DescriptiveStatistics household = eighties(households);
    DescriptiveStatistics professional = eighties(professionals);
    Score belowProfessionals =
        Score.atMost(
            "Michigan less the professionals' long-term surveys, 1982-1992",
            0,
            years.gap(survey, Tables.values(surveys, "years_1_10"), 1982, 1992));
    List<Score> scores =
        List.of(
            Score.atLeast(
                "Correlation of the model with the long-term survey",
                0.8,
                Series.correlation(model, survey)),
            Score.atMost(
                    "Households' path less the professionals', 1982-1992",
                    0,
                    household.getMean() - professional.getMean())
                .withError(Math.hypot(error(household), error(professional)))
                .ifDiffers(OIL),
            Shared.onSurveys(data, belowProfessionals),
            Score.between("Probability of being unanchored, 2008-2015, greatest", 0.1, 0.5, peak)
                .withError(error)
                .ifDiffers(OIL),
            Shared.standIn(
                Score.atLeast(
                    "Survey less the model, 1979-1980", 0, years.gap(survey, model, 1979, 1980)),
                EARLY_MEANS),
            Score.between(
                "Survey less the model, 2011-2015", 0, 1, years.gap(survey, model, 2011, 2015)));
    return Exhibit.of("figure-9", figure, scores)
        .captioned(
            "The professionals' posterior, run through CPI inflation and the Michigan survey's"
                + " forecast for the next year less its oil effect. The long-term survey is not used.");
  }

  /** Each history's mean long-term expectation over 1982-1992. */
  private static DescriptiveStatistics eighties(Paths paths) {
    Years years = new Years(paths.data());
    return new DescriptiveStatistics(
        Arrays.stream(paths.of(History::longRun))
            .mapToDouble(path -> years.of(path, 1982, 1992).getMean())
            .toArray());
  }

  /** Histories that share a posterior draw count as one. */
  private static double error(DescriptiveStatistics histories) {
    return histories.getStandardDeviation()
        * Math.sqrt((double) BackwardSmoother.PATHS_PER_DRAW / histories.getN());
  }
}
