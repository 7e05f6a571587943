package mooring.papers.now;

import java.util.Arrays;
import java.util.List;
import mooring.data.Tables;
import mooring.model.anchored.Anchored;
import mooring.model.anchored.AnchoredReading;
import mooring.papers.now.Inputs.End;
import mooring.plot.Figure;
import mooring.plot.Hue;
import mooring.plot.Panel;
import tech.tablesaw.api.Table;

/** The anchored model's part of the page. */
final class AnchoredFinding {
  private AnchoredFinding() {}

  static Finding of(Inputs inputs) {
    Table observables = AnchoredReading.observables(inputs.data());
    Inputs.Estimated estimated = inputs.fit(Anchored.baseline(), observables);
    AnchoredReading latest =
        AnchoredReading.latest(estimated.fit(), observables, inputs.settings());
    End prices = End.of("CPI, whole quarters", observables, "inflation");
    End spf = End.of("SPF means", observables, "spf_1q", "spf_2q");
    End livingston =
        End.of("Livingston means", observables, "livingston_base", "livingston_zero_month");
    Reading.Source source = inputs.source("Anchored model", estimated, prices, spf, livingston);
    String quarter = latest.quarter().toString();
    double chance = latest.probabilityAnchored();
    double error = Reading.REACH * latest.probabilityError();
    Reading anchored =
        new Reading(
            "anchored_probability",
            "Probability of being anchored",
            Reading.PROBABILITY,
            chance,
            Math.max(0, chance - error),
            Math.min(1, chance + error),
            "90%, simulation error only",
            quarter,
            source);
    Reading longRun =
        new Reading(
            "long_run_anchored",
            "Anchored model: CPI, years 6 to 10",
            Reading.RATE,
            latest.longRunExpectation(0.5),
            latest.longRunExpectation(0.05),
            latest.longRunExpectation(0.95),
            Reading.NINETY,
            quarter,
            source);
    String lastSurvey = (spf.month().isAfter(livingston.month()) ? spf : livingston).date();
    String answer =
        verdict(chance)
            + " The probability that they were anchored in "
            + quarter
            + " is "
            + anchored.shown()
            + "."
            + (lastSurvey.equals(quarter)
                ? ""
                : " The model's surveys end in "
                    + lastSurvey
                    + "; after that it reads the CPI alone.");
    Table history = Finding.recent(latest.byQuarter(), 4);
    return new Finding(
        answer,
        List.of(anchored),
        figure(history, Finding.recent(observables, 4)),
        longRun,
        Tables.series(history, "long_run", Tables.values(history, "median")),
        List.of());
  }

  static String verdict(double chance) {
    if (chance >= 0.9) {
      return "Very probably.";
    } else if (chance >= 2 / 3.0) {
      return "Probably.";
    } else if (chance > 1 / 3.0) {
      return "It is too close to call.";
    }
    return chance > 0.1 ? "Probably not." : "Very probably not.";
  }

  private static Figure figure(Table history, Table observables) {
    double[] anchored =
        Arrays.stream(Tables.values(history, "unanchored")).map(p -> 1 - p).toArray();
    return Figure.of(
            Panel.titled("Probability of being anchored, from the data up to each quarter")
                .over(history)
                .yLabel("probability")
                .yRange(0, 1.02)
                .line("", anchored),
            Panel.titled("CPI inflation by quarter")
                .over(observables)
                .yLabel(Reading.RATE)
                .line("", "inflation")
                .in(Hue.GREY)
                .horizontal("", 0))
        .columns(2)
        .size(960, 290);
  }
}
