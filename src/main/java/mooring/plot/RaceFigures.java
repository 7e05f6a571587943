package mooring.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.forecast.Standings;
import tech.tablesaw.api.Table;

/** The figures of an out-of-sample race. */
final class RaceFigures {
  private static final int BINS = 10;

  private RaceFigures() {}

  static Figure scores(Standings standings) {
    Table scores = standings.scores();
    List<Panel> panels = new ArrayList<>();
    for (String[] score :
        new String[][] {
          {"rmse", "Root mean squared error"}, {"crps", "CRPS"},
          {"log_score", "Log score (higher is better)"}, {"coverage90", "Share inside the 90% band"}
        }) {
      Panel panel = Panel.titled(score[1]).xLabel("Quarters ahead");
      for (String model : models(scores)) {
        Table own = of(model, scores);
        panel = panel.over(own, "horizon");
        boolean dashed = models(scores).indexOf(model) >= models(scores).size() - 2;
        panel = dashed ? panel.dashed(model, score[0]) : panel.line(model, score[0]);
      }
      panels.add(panel);
    }
    return Figure.of(panels)
        .columns(2)
        .titled("Out-of-sample accuracy")
        .simulated(Simulated.in(scores));
  }

  static Figure ranks(Standings standings, int horizon) {
    Table all = standings.forecasts();
    Table forecasts =
        all.where(
            all.intColumn("horizon")
                .isEqualTo(horizon)
                .and(all.doubleColumn("pit").isNotMissing()));
    double[] centres = IntStream.range(0, BINS).mapToDouble(bin -> (bin + 0.5) / BINS).toArray();
    List<Panel> panels = new ArrayList<>();
    for (String model : models(forecasts)) {
      double[] ranks = Tables.values(of(model, forecasts), "pit");
      double[] shares = new double[BINS];
      Arrays.stream(ranks)
          .forEach(rank -> shares[Math.min(BINS - 1, (int) (BINS * rank))] += 1.0 / ranks.length);
      panels.add(
          Panel.titled(model)
              .over(centres)
              .bars("Share of outcomes", shares)
              .horizontal("If the forecasts were right", 1.0 / BINS));
    }
    return Figure.of(panels)
        .sameY()
        .titled("Where outcomes fell in the forecasts (PITs), " + horizon + " quarters ahead")
        .captioned("A hump means bands that are too wide, a U too narrow, and a slope a bias.")
        .simulated(Simulated.in(all));
  }

  private static List<String> models(Table table) {
    return table.stringColumn("model").asList().stream().distinct().toList();
  }

  private static Table of(String model, Table table) {
    return table.where(table.stringColumn("model").isEqualTo(model));
  }
}
