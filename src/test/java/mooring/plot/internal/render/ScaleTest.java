package mooring.plot.internal.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

class ScaleTest {
  @Property(seed = "1", tries = 300)
  void ticksLieOnTheAxisAndReadAsTheirValues(
      @ForAll @DoubleRange(min = -5000, max = 5000) double start,
      @ForAll @DoubleRange(min = 0, max = 100) double length,
      @ForAll @IntRange(min = -9, max = 9) int power,
      @ForAll @IntRange(min = 1, max = 11) int most,
      @ForAll boolean log) {
    double unit = Math.pow(10, power);
    Axis axis = log ? Axis.PLAIN.logarithmic() : Axis.PLAIN;
    Scale scale =
        Scale.fit(axis, DoubleStream.of(start * unit, (start + length) * unit), 0.05, false);
    List<Scale.Tick> ticks = scale.ticks(most);

    assertThat(ticks).hasSizeBetween(2, 13).extracting(Scale.Tick::text).doesNotHaveDuplicates();
    for (Scale.Tick tick : ticks) {
      assertThat(scale.share(tick.at())).isBetween(-1e-6, 1 + 1e-6);
      assertThat(Double.parseDouble(tick.text().replace('−', '-')))
          .isCloseTo(tick.at(), within(1e-6 * (scale.high() - scale.low())));
    }
  }
}
