package mooring.papers.sluggish;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.model.sluggish.Dominance;
import mooring.model.sluggish.Dominance.Bias;
import mooring.model.sluggish.SluggishData;
import mooring.papers.Exhibit;
import mooring.papers.Score;
import mooring.plot.Figure;
import mooring.plot.Hue;
import mooring.plot.Panel;
import tech.tablesaw.api.Table;

/** Figure 4: disagreement against the bounds of Proposition 2. */
final class Disagreement {
  /** Where the text puts disagreement, by horizon: below, inside or above the bounds. */
  private static final List<String> PUBLISHED =
      List.of("below", "inside", "inside", "above", "above", "inside");

  private Disagreement() {}

  /** The figure, from {@link Dominance#byHorizon}. */
  static Figure figure(Table bounds) {
    return Figure.of(
            panel("All horizons", bounds),
            panel("Future quarters", bounds.inRange(2, bounds.rowCount())))
        .columns(2)
        .titled("Where removing sluggishness should pay")
        .captioned(
            "The resetting forecast should beat the survey where disagreement lies between the bounds.")
        .simulated(Simulated.in(bounds));
  }

  /** The text demeans the forecasters' errors, which has two readings; both are graded. */
  static List<Exhibit> exhibits(Table responses, Table outcomes, String from, String to) {
    Table own = Dominance.byHorizon(responses, outcomes, from, to, Bias.OWN);
    Table common = Dominance.byHorizon(responses, outcomes, from, to, Bias.COMMON);
    return List.of(
        Exhibit.of("figure-4", figure(own), scores(own)),
        Exhibit.of("figure-4-common-bias", common, scores(common))
            .titled("The bounds with one mean error for all forecasters")
            .captioned(
                "Figure 4 measures each forecaster's errors from their own mean. This is the other reading of the text."));
  }

  private static List<Score> scores(Table bounds) {
    double[] lower = logs(bounds, "lower");
    double[] value = logs(bounds, "disagreement");
    double[] upper = logs(bounds, "upper");
    List<Score> scores = new ArrayList<>();
    for (int i = 0; i < value.length; i++) {
      String claim = PUBLISHED.get(i);
      double margin =
          switch (claim) {
            case "below" -> lower[i] - value[i];
            case "above" -> value[i] - upper[i];
            default -> Math.min(value[i] - lower[i], upper[i] - value[i]);
          };
      String quantity =
          "Log margin by which disagreement is %s the bounds, h = %s"
              .formatted(claim, SluggishData.HORIZONS.get(i));
      scores.add(
          Score.atLeast(quantity, 0, margin)
              .ifDiffers("the paper means the other way of demeaning."));
    }
    return scores;
  }

  private static Panel panel(String title, Table bounds) {
    return Panel.titled(title)
        .over(bounds.column("horizon").asStringColumn().asList())
        .xLabel("horizon, months")
        .yLabel("log of a ratio of variances")
        .line("Upper bound", logs(bounds, "upper"))
        .dashed("Lower bound", logs(bounds, "lower"))
        .dots("Disagreement", logs(bounds, "disagreement"))
        .in(Hue.BLACK);
  }

  private static double[] logs(Table table, String column) {
    return Arrays.stream(Tables.values(table, column)).map(Math::log).toArray();
  }
}
