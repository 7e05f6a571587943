package mooring.model.internal;

import java.util.List;
import java.util.stream.IntStream;
import mooring.bayes.Point;
import mooring.work.InputException;

/** Parameter values for a job whose size does not depend on how many it is given. */
public final class Points {
  private Points() {}

  /** This many of the points, evenly spread, and repeated if they are fewer. */
  public static List<Point> spread(List<Point> points, int count) {
    if (points.isEmpty()) {
      throw new InputException("state paths need at least one set of parameter values");
    }
    return IntStream.range(0, count)
        .mapToObj(i -> points.get((int) ((long) i * points.size() / count)))
        .toList();
  }
}
