package mooring.plot.internal.render;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import mooring.data.internal.table.Dates;
import mooring.data.internal.table.Frequency;
import mooring.plot.Series.Kind;
import mooring.work.InputException;
import org.jspecify.annotations.Nullable;

/** A panel as it is drawn: a heading, two axes and the marks. */
public record Subplot(String title, Axis xAxis, Axis yAxis, List<Mark> marks) {
  private static final int FIRST_YEAR = 1850;
  private static final int LAST_YEAR = 2200;

  /** This panel with other marks. */
  public Subplot withMarks(List<Mark> newMarks) {
    return new Subplot(title, xAxis, yAxis, List.copyOf(newMarks));
  }

  /** This panel with one more mark. */
  public Subplot plus(Mark mark) {
    return withMarks(Stream.concat(marks.stream(), Stream.of(mark)).toList());
  }

  /** This panel on other axes. */
  public Subplot withAxes(Axis across, Axis up) {
    return new Subplot(title, across, up, marks);
  }

  /** Whether it runs over quarters, months or decimal years. */
  public boolean isDated() {
    Scale across = Scale.horizontal(this);
    return xAxis.perYear() > 0 || (across.low() > FIRST_YEAR && across.high() < LAST_YEAR);
  }

  /** This dated panel between two dates, or its own ends where they are null or come sooner. */
  public Subplot between(@Nullable String from, @Nullable String to) {
    Scale now = Scale.horizontal(this);
    double low = from == null ? now.low() : year(from, false);
    double high = to == null ? now.high() : year(to, true);
    if (low >= Math.min(high, now.high()) || high <= now.low()) {
      throw new InputException(
          "nothing to draw%s%s: the figure runs from %s to %s"
              .formatted(
                  from == null ? "" : " from " + from,
                  to == null ? "" : " to " + to,
                  (int) now.low(),
                  (int) now.high()));
    }
    return withAxes(xAxis.between(Math.max(low, now.low()), Math.min(high, now.high())), yAxis);
  }

  /** The start of a date's first month or of its last, in decimal years. */
  private static double year(String date, boolean last) {
    String period = date.strip().matches("\\d{4}") ? date.strip() + (last ? "Q4" : "Q1") : date;
    return Dates.period(period, Frequency.MONTHLY, last) / 12.0;
  }

  boolean isEmpty() {
    return marks.stream()
        .flatMapToDouble(mark -> Arrays.stream(mark.kind() == Kind.VERTICAL ? mark.x() : mark.y()))
        .noneMatch(Double::isFinite);
  }
}
