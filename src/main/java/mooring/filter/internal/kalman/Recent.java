package mooring.filter.internal.kalman;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The last few values made, searched from the latest hit onwards so that cycles are cheap. */
final class Recent<T> {
  /** Enough for a year of months. */
  private static final int CAPACITY = 16;

  private final List<T> values = new ArrayList<>();
  private int lastHit;
  private int oldest;

  @Nullable T find(Predicate<T> wanted) {
    int size = values.size();
    for (int tried = 0, i = lastHit; tried < size; tried++, i = i + 1 == size ? 0 : i + 1) {
      if (wanted.test(values.get(i))) {
        lastHit = i;
        return values.get(i);
      }
    }
    return null;
  }

  T add(T value) {
    if (values.size() < CAPACITY) {
      lastHit = values.size();
      values.add(value);
    } else {
      lastHit = oldest;
      values.set(oldest, value);
      oldest = (oldest + 1) % CAPACITY;
    }
    return value;
  }
}
