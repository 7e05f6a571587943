package mooring.papers.sticky;

import static mooring.model.sticky.StickyState.GAP_VOLATILITY;
import static mooring.model.sticky.StickyState.PERSISTENCE;
import static mooring.model.sticky.StickyState.STICKINESS;
import static mooring.model.sticky.StickyState.STICKY_TREND;
import static mooring.model.sticky.StickyState.TREND;
import static mooring.model.sticky.StickyState.TREND_VOLATILITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mooring.bayes.Parameter;
import mooring.data.Tables;
import mooring.model.sticky.ForecastLoss;
import mooring.model.sticky.LearningRun;
import mooring.model.sticky.StickyState;
import mooring.model.sticky.StickyStates;
import mooring.papers.internal.Series;
import mooring.plot.Fan;
import mooring.plot.Figure;
import mooring.plot.Hue;
import mooring.plot.Panel;
import mooring.plot.Span;

/** Figures 2 to 7 of Mertens and Nason, for any of the models. Recessions may be an empty list. */
public final class StickyFigures {
  private static final String RATE = "percent a year";
  private static final double PAPER_STICKINESS = 0.6;

  private StickyFigures() {}

  /**
   * Figure 2: what one run believed, quarter by quarter, of the parameters behind the four walks.
   */
  public static Figure learningPaths(LearningRun run) {
    List<Panel> panels = new ArrayList<>();
    for (Parameter parameter : run.model().parameters().subList(0, 4)) {
      Panel panel =
          Panel.titled(parameter.name())
              .over(run.states().data())
              .yLabel(parameter.name().startsWith("var_") ? "variance" : "coefficient")
              .fan("Given the data so far", Fan.ofDraws(run.path(parameter.name())));
      panels.add(parameter.name().startsWith("var_") ? panel.logY() : panel);
    }
    return Figure.of(panels)
        .titled("Learning the parameters")
        .captioned(
            "One run of particle learning. The bands narrow partly because few ancestors survive, so"
                + " another seed ends elsewhere.");
  }

  /** Figure 3: the rational and sticky trends, and inflation less the trend. */
  public static Figure trendAndGap(StickyStates states, List<Span> recessions) {
    return Figure.of(
            panel("Trend inflation", RATE, states, recessions)
                .thin("Inflation", "inflation")
                .in(Hue.GREY)
                .fan("Rational trend", Fan.ofDraws(states.draws(TREND)))
                .in(Hue.BLUE)
                .dashed("Sticky trend", states.quantile(STICKY_TREND, 0.5))
                .in(Hue.RED),
            panel("Inflation less the rational trend", RATE, states, recessions)
                .fan("Total gap", Fan.ofDraws(totalGap(states)))
                .in(Hue.GREEN)
                .horizontal("", 0))
        .titled("Trend and gap, " + kind(states))
        .captioned(
            "A trend moves slowly, so the forecasters' view of it stays close to the rational one.");
  }

  /** Figure 4: the standard deviations of the shocks to trend and gap. */
  public static Figure volatilities(
      StickyStates filtered, StickyStates smoothed, List<Span> recessions) {
    return Figure.of(
            both(
                "Shocks to the trend",
                "s.d., " + RATE,
                TREND_VOLATILITY,
                filtered,
                smoothed,
                recessions),
            both(
                "Shocks to the gap",
                "s.d., " + RATE,
                GAP_VOLATILITY,
                filtered,
                smoothed,
                recessions))
        .titled("Stochastic volatility")
        .captioned(
            "Filtered estimates use the data up to each quarter, and smoothed ones all of it. The first year's filtered values are still mostly the wide prior.");
  }

  /** Figure 5: persistence and stickiness, beside the constants that a run of M1 had learnt. */
  public static Figure coefficients(
      StickyStates filtered, StickyStates learning, StickyStates constant, List<Span> recessions) {
    List<Panel> panels = new ArrayList<>();
    for (StickyState state : List.of(PERSISTENCE, STICKINESS)) {
      panels.add(
          panel(
                  state == PERSISTENCE ? "Persistence θ" : "Stickiness λ",
                  "coefficient",
                  filtered,
                  recessions)
              .fan("Filtered", Fan.ofDraws(filtered.draws(state)))
              .thin("Particle learning", learning.quantile(state, 0.5))
              .in(Hue.BLACK)
              .dashed("Particle learning, constant (M1)", constant.quantile(state, 0.5))
              .in(Hue.RED));
    }
    return Figure.of(panels)
        .titled("Drifting and constant coefficients")
        .captioned(
            "The fan takes the parameters from the whole sample's exact posterior. Particle learning, which the"
                + " paper plots, knows only what it had learnt by each quarter.");
  }

  /** Figure 6: the stickiness, and its smoothed change since the first quarter. */
  public static Figure stickiness(
      StickyStates filtered, StickyStates smoothed, List<Span> recessions) {
    return Figure.of(
            both(
                    "Stickiness λ",
                    "weight on the last forecast",
                    STICKINESS,
                    filtered,
                    smoothed,
                    recessions)
                .yRange(0, 1),
            panel("Change since the first quarter", "change in λ", smoothed, recessions)
                .fan("Smoothed", Fan.ofDraws(changes(smoothed)))
                .in(Hue.RED)
                .horizontal("", 0))
        .titled("How sticky the forecasts are")
        .captioned("Forecasters update once every 1/(1 − λ) quarters.");
  }

  /** Figure 7: what stickiness costs, and how much of the uncertainty is noise. */
  public static Figure forecastLoss(StickyStates smoothed, List<Span> recessions) {
    Panel shares =
        panel("Noise as a share of the forecast variance", "share", smoothed, recessions);
    for (int h = 1; h <= 5; h++) {
      shares = shares.line("h = " + h, Series.median(ForecastLoss.of(smoothed, h).noiseShare()));
    }
    return Figure.of(errors(smoothed, PAPER_STICKINESS, recessions), shares.yRange(0, 1))
        .titled("The cost of sticky forecasts")
        .captioned(
            "Medians over smoothed paths. Stickiness is cheap when most surprises are noise.");
  }

  /** Figure 7's first panel, for any fixed stickiness. */
  public static Figure costOfStickiness(
      StickyStates smoothed, double stickiness, List<Span> recessions) {
    return errors(smoothed, stickiness, recessions).figure();
  }

  /** Beyond the paper: {@link StickyExhibits#shortfall} for M0 and M2. */
  public static Figure shortfall() {
    return Shortfall.figure();
  }

  static double[][] totalGap(StickyStates states) {
    double[] inflation = Tables.values(states.data(), "inflation");
    return Arrays.stream(states.draws(TREND))
        .map(
            trend ->
                IntStream.range(0, trend.length)
                    .mapToDouble(t -> inflation[t] - trend[t])
                    .toArray())
        .toArray(double[][]::new);
  }

  static double[][] changes(StickyStates smoothed) {
    return Arrays.stream(smoothed.draws(STICKINESS))
        .map(path -> Arrays.stream(path).map(x -> x - path[0]).toArray())
        .toArray(double[][]::new);
  }

  private static Panel errors(StickyStates smoothed, double stickiness, List<Span> recessions) {
    ForecastLoss loss = ForecastLoss.of(smoothed, 1);
    return panel("Mean squared error, one quarter ahead", "squared percent", smoothed, recessions)
        .line("Estimated stickiness", Series.median(loss.meanSquaredError()))
        .dashed(
            "Stickiness fixed at " + stickiness, Series.median(loss.meanSquaredError(stickiness)))
        .thin("Rational", Series.median(loss.meanSquaredError(0)))
        .in(Hue.BLACK);
  }

  private static Panel both(
      String title,
      String unit,
      StickyState state,
      StickyStates filtered,
      StickyStates smoothed,
      List<Span> recessions) {
    Fan fan = Fan.ofDraws(filtered.draws(state));
    // The first year's band is still the wide prior's, and would flatten the rest.
    double top = Arrays.stream(fan.upper95()).skip(4).max().orElse(Double.NaN);
    return panel(title, unit, filtered, recessions)
        .yRange(0, 1.05 * top)
        .fan("Filtered", fan)
        .line("Smoothed", smoothed.quantile(state, 0.5))
        .in(Hue.RED);
  }

  private static Panel panel(
      String title, String unit, StickyStates states, List<Span> recessions) {
    return Panel.titled(title).over(states.data()).yLabel(unit).shade("Recessions", recessions);
  }

  private static String kind(StickyStates states) {
    return states.isSmoothed() ? "smoothed" : "filtered";
  }
}
