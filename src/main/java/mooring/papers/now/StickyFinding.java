package mooring.papers.now;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import mooring.data.Tables;
import mooring.model.sticky.Sticky;
import mooring.model.sticky.StickyData;
import mooring.model.sticky.StickyReading;
import mooring.papers.now.Inputs.End;
import mooring.plot.Figure;
import mooring.plot.Panel;
import tech.tablesaw.api.Table;

/** The sticky-information model's part of the page. */
final class StickyFinding {
  private StickyFinding() {}

  static Finding of(Inputs inputs) {
    Table observables = StickyData.unitedStates(inputs.data(), StickyData.FROM, null);
    Inputs.Estimated estimated = inputs.fit(Sticky.baseline(), observables);
    StickyReading latest = StickyReading.latest(estimated.fit(), observables, inputs.settings());
    Reading.Source source =
        inputs.source(
            "Sticky model",
            estimated,
            new End("GDP price index", latest.lastInflation().toString()),
            new End("SPF means for GDP prices", latest.lastSurvey().toString()));
    String quarter = latest.quarter().toString();
    Table history = latest.byQuarter();
    Reading stickiness =
        reading(
            "stickiness",
            "Sticky model: GDP prices",
            "weight",
            latest::stickiness,
            quarter,
            source);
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
            .over(history)
            .yLabel("weight on the last forecast")
            .yRange(0, 1)
            .band(
                label,
                Tables.values(history, "stickiness_q05"),
                Tables.values(history, "stickiness_q95"))
            .line(label, "stickiness")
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
            latest::trend,
            quarter,
            source),
        Finding.recent(Tables.series(history, "long_run", Tables.values(history, "trend")), 4),
        List.of());
  }

  private static Reading reading(
      String id,
      String label,
      String unit,
      DoubleUnaryOperator quantile,
      String quarter,
      Reading.Source source) {
    return new Reading(
        id,
        label,
        unit,
        quantile.applyAsDouble(0.5),
        quantile.applyAsDouble(0.05),
        quantile.applyAsDouble(0.95),
        Reading.NINETY,
        quarter,
        source);
  }
}
