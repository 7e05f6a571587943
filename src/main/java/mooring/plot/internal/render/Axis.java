package mooring.plot.internal.render;

import java.util.List;
import java.util.Locale;
import mooring.work.InputException;

/**
 * What the user asked of one axis.
 *
 * @param low NaN leaves this end to the data; so for {@code high}
 * @param perYear 4 or 12 on a calendar, otherwise 0
 * @param names the categories at 0, 1, 2 and so on, if it has any
 */
public record Axis(
    String label, double low, double high, boolean log, int perYear, List<String> names) {
  public static final Axis PLAIN = new Axis("", Double.NaN, Double.NaN, false, 0, List.of());

  public Axis {
    if (low >= high || Double.isInfinite(low) || Double.isInfinite(high)) {
      throw new InputException("an axis cannot run from " + low + " to " + high);
    }
    if (log && (low <= 0 || high <= 0)) {
      throw new InputException("a log axis needs positive limits, not " + low + " and " + high);
    }
  }

  public Axis labelled(String newLabel) {
    return new Axis(newLabel, low, high, log, perYear, names);
  }

  public Axis between(double newLow, double newHigh) {
    return new Axis(label, newLow, newHigh, log, perYear, names);
  }

  public Axis logarithmic() {
    return new Axis(label, low, high, true, perYear, names);
  }

  public Axis onCalendar(int periods) {
    return new Axis(label, low, high, log, Math.max(perYear, periods), names);
  }

  public Axis named(List<String> categories) {
    return new Axis(label, low, high, log, perYear, List.copyOf(categories));
  }

  /** The quarter, month or category at a position; empty if there is none. */
  String name(double at) {
    long month = (long) Math.floor(at * 12 + 1e-6);
    if (perYear == 0 || !Double.isFinite(at)) {
      return at >= 0 && at < names.size() && at == (int) at ? names.get((int) at) : "";
    }
    return perYear == 4
        ? month / 12 + "Q" + (month % 12 / 3 + 1)
        : String.format(Locale.ROOT, "%d-%02d", month / 12, month % 12 + 1);
  }
}
