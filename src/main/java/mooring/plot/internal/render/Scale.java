package mooring.plot.internal.render;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mooring.plot.Series.Kind;
import mooring.plot.internal.Markup;

/** An axis with both ends settled: where a value falls, and round ticks. */
record Scale(Axis axis, double low, double high) {
  /** A labelled place on an axis. */
  record Tick(double at, String text) {}

  static Scale horizontal(Subplot panel) {
    Axis axis = panel.xAxis();
    for (Mark mark : panel.marks()) {
      if (mark.kind() == Kind.HEAT) {
        return fit(axis, Arrays.stream(HeatMap.edges(mark.x(), axis.log())), 0, false);
      }
    }
    if (!axis.names().isEmpty()) {
      return fit(axis, DoubleStream.of(-0.5, axis.names().size() - 0.5), 0, false);
    }
    return fit(axis, panel.marks().stream().flatMapToDouble(Mark::reachX), 0.015, false);
  }

  static Scale vertical(Subplot panel) {
    Axis axis = panel.yAxis();
    for (Mark mark : panel.marks()) {
      if (mark.kind() == Kind.HEAT) {
        return fit(axis, Arrays.stream(HeatMap.edges(mark.y(), axis.log())), 0, false);
      }
    }
    Axis across = panel.xAxis();
    return fit(
        axis,
        panel.marks().stream().flatMapToDouble(mark -> mark.reachY(across.low(), across.high())),
        0.05,
        panel.marks().stream().anyMatch(Mark::standsOnZero));
  }

  static Scale fit(Axis axis, DoubleStream values, double margin, boolean restOnZero) {
    DoubleSummaryStatistics seen =
        values.map(v -> stretch(axis, v)).filter(Double::isFinite).summaryStatistics();
    double low = seen.getCount() == 0 ? 0 : seen.getMin();
    double high = seen.getCount() == 0 ? 1 : seen.getMax();
    low = Double.isNaN(axis.low()) ? low : stretch(axis, axis.low());
    high = Double.isNaN(axis.high()) ? high : stretch(axis, axis.high());
    double pad = margin * (high - low);
    if (high - low <= 1e-10 * Math.abs(high)) {
      low = Double.isNaN(axis.low()) ? high : low;
      high = low;
      pad = low == 0 || axis.perYear() > 0 || axis.log() ? 0.5 : 0.1 * Math.abs(low);
    }
    boolean rests = restOnZero && low == 0 && !axis.log();
    return new Scale(
        axis,
        Double.isNaN(axis.low()) ? unstretch(axis, rests ? 0 : low - pad) : axis.low(),
        Double.isNaN(axis.high()) ? unstretch(axis, high + pad) : axis.high());
  }

  private static double stretch(Axis axis, double value) {
    return axis.log() ? Math.log10(value) : value;
  }

  private static double unstretch(Axis axis, double value) {
    return axis.log() ? Math.pow(10, value) : value;
  }

  /** How far along the axis a value lies, from 0 at the low end to 1 at the high. */
  double share(double value) {
    return (stretch(axis, value) - stretch(axis, low)) / (stretch(axis, high) - stretch(axis, low));
  }

  boolean canShow(double value) {
    return Double.isFinite(stretch(axis, value));
  }

  /** Round ticks, about {@code most} at the most and never fewer than two. */
  List<Tick> ticks(int most) {
    if (!axis.names().isEmpty()) {
      return IntStream.range(0, axis.names().size())
          .filter(i -> i >= low && i <= high)
          .mapToObj(i -> new Tick(i, axis.names().get(i)))
          .toList();
    }
    List<Tick> ticks = List.of();
    for (int room = Math.max(2, most); ticks.size() < 2 && room < most + 20; room++) {
      ticks = axis.log() && high / low > 8 ? decades(room) : evenTicks(room);
    }
    return ticks;
  }

  private List<Tick> evenTicks(int most) {
    double least = (high - low) / most;
    if (axis.perYear() > 0 && high - low < 3) {
      int months = least * 2 > 0.25 ? 6 : least * 2 > 1.0 / 12 || axis.perYear() == 4 ? 3 : 1;
      return multiples(least * 2 > 0.75 ? 1 : months / 12.0, axis::name);
    }
    least = axis.perYear() > 0 ? Math.max(1, least) : least;
    int power = (int) Math.floor(Math.log10(least));
    double leading = least / Math.pow(10, power);
    int digit = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
    BigDecimal step = BigDecimal.valueOf(digit).scaleByPowerOfTen(power).stripTrailingZeros();
    boolean extreme = step.scale() > 5 || step.scale() < -7;
    String format = "%." + Math.max(0, step.scale()) + "f";
    return multiples(
        step.doubleValue(),
        at -> extreme ? Markup.number(at, 12) : String.format(Locale.ROOT, format, at));
  }

  private List<Tick> multiples(double step, DoubleFunction<String> text) {
    List<Tick> ticks = new ArrayList<>();
    for (long n = (long) Math.ceil(low / step - 1e-9); n <= high / step + 1e-9; n++) {
      ticks.add(new Tick(n * step, text.apply(n * step).replaceFirst("^-", "−")));
    }
    return ticks;
  }

  private List<Tick> decades(int most) {
    double span = Math.log10(high) - Math.log10(low);
    int[] digits = 3 * span <= most ? new int[] {1, 2, 5} : new int[] {1};
    int stride = (int) Math.ceil(span / most);
    List<Tick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(low)); power <= Math.log10(high); power++) {
      for (int digit : digits) {
        double at = BigDecimal.valueOf(digit).scaleByPowerOfTen(power).doubleValue();
        if (power % stride == 0 && share(at) > -1e-9 && share(at) < 1 + 1e-9) {
          ticks.add(new Tick(at, Markup.number(at, 1)));
        }
      }
    }
    return ticks;
  }
}
