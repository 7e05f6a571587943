package mooring.papers.anchored;

import java.util.Arrays;
import mooring.model.anchored.History;
import mooring.plot.Figure;
import mooring.plot.Hue;
import mooring.plot.Panel;

/** The picture of how one simulated economy becomes anchored. */
final class Mechanism {
  private Mechanism() {}

  static Figure figure(History history) {
    double[] years = new double[history.states().size()];
    Arrays.setAll(years, t -> t / 4.0);
    double target = history.economy().target();
    double band = 4 * history.economy().anchorBand();
    double[] low = new double[years.length];
    double[] high = new double[years.length];
    Arrays.fill(low, target - band);
    Arrays.fill(high, target + band);
    return Figure.of(
            Panel.titled("Inflation and firms' estimate of its mean")
                .over(years)
                .yLabel(Panels.RATE)
                .thin("Inflation", history.inflation())
                .band("Band in which firms stay anchored", low, high)
                .line("Belief", history.belief())
                .in(Hue.RED),
            Panel.titled("Learning gain")
                .over(years)
                .xLabel("years")
                .yLabel("weight on a surprise")
                .yRange(0, Double.NaN)
                .line("", history.gain()))
        .simulated(true);
  }
}
