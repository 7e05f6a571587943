package mooring.papers.sticky.internal;

import java.util.List;
import mooring.papers.now.internal.Finding;
import mooring.papers.now.internal.Headline;
import mooring.papers.now.internal.Reading;
import mooring.papers.now.internal.Standing;
import mooring.plot.Panel;
import tech.tablesaw.api.Table;

/** The latest stickiness. */
record StickyHeadline(String prices) implements Headline {
  private static final String STATE = "stickiness";

  /** A row holds the survey of the quarter after it. */
  @Override
  public int periodsAhead(String series) {
    return series.equals(Standing.INFLATION) ? 0 : 1;
  }

  @Override
  public List<Finding> findings(Standing standing) {
    if (!standing.has(STATE) || standing.ends().size() < 2) {
      return List.of();
    }
    Table history = standing.paths().table(STATE);
    Reading weight = standing.reading(STATE, "Weight on the last forecast", "weight", history);
    Panel panel = Panel.untitled().over(history).yLabel("weight on the last forecast").yRange(0, 1);
    return List.of(
        new Finding(
            Finding.STICKINESS,
            "In %s the average forecast kept a weight of %s on the one before. That is as if each forecaster updated every %s months."
                .formatted(weight.period(), weight.shown(), Math.round(3 / (1 - weight.value()))),
            "Stickiness is 0 if all the news is taken in at once, and 1 if none is. Mertens and"
                + " Nason's model lets it drift.",
            List.of(weight),
            panel
                .fan("Median")
                .figure()
                .titled("Stickiness, from the data up to each quarter")
                .size(960, 330)));
  }
}
