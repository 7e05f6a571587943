package mooring.plot;

import java.util.List;
import mooring.work.InputException;

/**
 * What the user asked of one axis.
 *
 * @param low NaN leaves this end to the data; so for {@code high}
 * @param perYear 4 or 12 on a calendar, otherwise 0
 * @param names the categories at 0, 1, 2 and so on, if it has any
 */
record Axis(String label, double low, double high, boolean log, int perYear, List<String> names) {
  static final Axis PLAIN = new Axis("", Double.NaN, Double.NaN, false, 0, List.of());

  Axis {
    if (low >= high || Double.isInfinite(low) || Double.isInfinite(high)) {
      throw new InputException("an axis cannot run from " + low + " to " + high);
    }
    if (log && (low <= 0 || high <= 0)) {
      throw new InputException("a log axis needs positive limits, not " + low + " and " + high);
    }
  }

  Axis labelled(String newLabel) {
    return new Axis(newLabel, low, high, log, perYear, names);
  }

  Axis between(double newLow, double newHigh) {
    return new Axis(label, newLow, newHigh, log, perYear, names);
  }

  Axis logarithmic() {
    return new Axis(label, low, high, true, perYear, names);
  }

  Axis onCalendar(int periods) {
    return new Axis(label, low, high, log, Math.max(perYear, periods), names);
  }

  Axis named(List<String> categories) {
    return new Axis(label, low, high, log, perYear, List.copyOf(categories));
  }
}
