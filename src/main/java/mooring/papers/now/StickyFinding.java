package mooring.papers.now;

import java.util.Arrays;
import java.util.List;
import mooring.data.Tables;
import mooring.model.sticky.Sticky;
import mooring.model.sticky.StickyData;
import mooring.model.sticky.StickyState;
import mooring.model.sticky.StickyStates;
import mooring.papers.now.Inputs.End;
import mooring.plot.Figure;
import mooring.plot.Panel;
import tech.tablesaw.api.Table;

/** The sticky-information model's part of the page. */
final class StickyFinding {
  private StickyFinding() {}

  static Finding of(Inputs inputs) {
    Table observables = StickyData.allGdpDeflator(inputs.data());
    Inputs.Estimated estimated = inputs.fit(Sticky.m0(), observables);
    StickyStates states = StickyStates.filtered(estimated.fit(), inputs.settings());
    // A row holds the survey of the quarter after it.
    Reading.Source source =
        inputs.source(
            "Sticky model",
            estimated,
            End.of("GDP price index", observables, "inflation"),
            End.of("SPF means for GDP prices", Tables.shift(observables, 1), "spf_h1"));
    String quarter = observables.getString(observables.rowCount() - 1, 0);
    double[][] weight = quantiles(states, StickyState.STICKINESS);
    double[][] trend = quantiles(states, StickyState.TREND);
    for (double[] logRates : trend) {
      Arrays.setAll(logRates, t -> 100 * StrictMath.expm1(logRates[t] / 100));
    }
    Reading stickiness =
        reading("stickiness", "Sticky model: GDP prices", "weight", weight, quarter, source);
    String answer =
        "In "
            + quarter
            + " the average forecast kept a weight of "
            + stickiness.shown()
            + " on the one before ("
            + stickiness.range()
            + "). That is as if each forecaster updated every "
            + Math.round(3 / (1 - stickiness.value()))
            + " months.";
    String label = "Stickiness from the data up to each quarter, with its 90% band";
    Figure figure =
        Panel.untitled()
            .over(observables)
            .yLabel("weight on the last forecast")
            .yRange(0, 1)
            .band(label, weight[0], weight[2])
            .line(label, weight[1])
            .figure()
            .size(960, 290);
    return new Finding(
        answer,
        List.of(stickiness),
        figure,
        reading(
            "long_run_sticky",
            "Sticky model: trend of GDP prices",
            Reading.RATE,
            trend,
            quarter,
            source),
        Finding.recent(Tables.series(observables, "long_run", trend[1]), 4),
        List.of());
  }

  private static double[][] quantiles(StickyStates states, StickyState state) {
    return new double[][] {
      states.quantile(state, 0.05), states.quantile(state, 0.5), states.quantile(state, 0.95)
    };
  }

  private static Reading reading(
      String id,
      String label,
      String unit,
      double[][] paths,
      String quarter,
      Reading.Source source) {
    return new Reading(
        id,
        label,
        unit,
        Finding.last(paths[1]),
        Finding.last(paths[0]),
        Finding.last(paths[2]),
        Reading.NINETY,
        quarter,
        source);
  }
}
