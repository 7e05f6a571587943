package mooring.plot;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mooring.data.Quarter;
import mooring.data.Tables;
import tech.tablesaw.api.Table;

/** A figure with a mark of each kind, over made-up numbers. */
final class EveryMark {
  private static final int QUARTERS = 120;

  private EveryMark() {}

  private static double[] path(IntToDoubleFunction value) {
    return IntStream.range(0, QUARTERS).mapToDouble(value).toArray();
  }

  static Figure figure() {
    Table dates = Tables.quarterly(Quarter.parse("1990Q1"), QUARTERS);
    double[] wave = path(t -> 3 + Math.sin(t / 9.0));
    double[] three = {1, 2, 3};
    return Figure.of(
            Panel.titled("Paths of π̄")
                .over(dates)
                .yLabel("percent a year")
                .shade("Recessions", List.of(new Span(2001, 2002), new Span(2008, 2009.5)))
                .fan("Model", Fan.ofNormal(wave, path(t -> 0.3)))
                .dots("Survey </script>", path(t -> t % 2 == 0 ? t / 20.0 : Double.NaN))
                .thin("", path(t -> 3 + Math.sin(t)))
                .horizontal("Target", 2)
                .text("peak", 1994, 4),
            Panel.titled("Gain")
                .over(dates)
                .logY()
                .line("Gain", path(t -> 1.0 / (1 + t)))
                .dashed("Half", path(t -> 0.5 / (1 + t)))
                .band("Range", path(t -> 0.1), path(t -> 0.2))
                .vertical("", 2000),
            Panel.titled("Countries")
                .over(List.of("Canada", "United Kingdom", "France"))
                .bars("Before", three)
                .bars("After", new double[] {2, -1, 1})
                .intervals("Estimate", new double[3], three, new double[] {2, 3, 4}),
            Panel.titled("Draws").xLabel("γ").histogram("Draws", wave, 8).density("Kernel", wave),
            Panel.titled("Map")
                .over(three)
                .heatMap(
                    "level", new double[] {5, 10}, new double[][] {three, {-1, 0, Double.NaN}}))
        .titled("Every mark")
        .captioned("Made-up numbers.")
        .simulated(true);
  }
}
