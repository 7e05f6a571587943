package mooring.model.internal;

import java.util.List;
import java.util.stream.IntStream;
import mooring.bayes.Fit;
import mooring.bayes.Point;
import mooring.data.Tables;
import mooring.work.InputException;
import tech.tablesaw.api.Table;

/** What the families do alike with their arguments. */
public final class Inputs {
  private Inputs() {}

  /** The model of a fit, which must be of this family. */
  public static <T> T model(Fit fit, Class<T> family, String name) {
    if (!family.isInstance(fit.model())) {
      throw new InputException("this needs a fit of " + name + ", not of " + fit.model().name());
    }
    return family.cast(fit.model());
  }

  /** This many of the points, evenly spread, and repeated if they are fewer. */
  public static List<Point> spread(List<Point> points, int count) {
    if (points.isEmpty()) {
      throw new InputException("state paths need at least one set of parameter values");
    }
    return IntStream.range(0, count)
        .mapToObj(i -> points.get((int) ((long) i * points.size() / count)))
        .toList();
  }

  /** A monthly table whose rows are periods of the laws: no month is skipped. */
  public static Table everyMonth(Table data) {
    if (!Tables.months(data).equals(Tables.months(Tables.window(data, null, null)))) {
      throw new InputException(
          "the table needs a row for every month, in order; Tables.window(table, null, null) adds the empty ones");
    }
    return data;
  }
}
