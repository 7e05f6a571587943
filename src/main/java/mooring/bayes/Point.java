package mooring.bayes;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mooring.work.InputException;
import org.jspecify.annotations.Nullable;

/** A value for each of a model's parameters, in the order of their declaration. Immutable. */
public final class Point implements Serializable {
  private static final long serialVersionUID = 1;
  private final List<String> names;
  private final double[] values;

  private Point(List<String> names, double[] values) {
    this.names = names;
    this.values = values;
  }

  /** The named values. */
  public static Point of(List<String> names, double... values) {
    if (names.size() != values.length) {
      throw new InputException(values.length + " values do not fit the parameters " + names);
    }
    return new Point(List.copyOf(names), values.clone());
  }

  /** The parameters' names. */
  public List<String> names() {
    return names;
  }

  /** The named parameter's value; an unknown name is an error that lists the known ones. */
  public double get(String name) {
    return values[indexOf(names, name)];
  }

  /** The value at this place in the order. */
  public double get(int index) {
    return values[index];
  }

  /** This point with one value changed. */
  public Point with(String name, double value) {
    double[] changed = values.clone();
    changed[indexOf(names, name)] = value;
    return new Point(names, changed);
  }

  /** A new array of the values. */
  public double[] toArray() {
    return values.clone();
  }

  @Override
  public String toString() {
    return IntStream.range(0, values.length)
        .mapToObj(i -> String.format(Locale.ROOT, "%s=%.4g", names.get(i), values[i]))
        .collect(Collectors.joining(", "));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Point point
        && names.equals(point.names)
        && Arrays.equals(values, point.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  /** The values with these names, in that order. */
  Point inOrder(List<String> wanted) {
    return names.equals(wanted)
        ? this
        : new Point(wanted, wanted.stream().mapToDouble(this::get).toArray());
  }

  static int indexOf(List<String> names, String name) {
    int index = names.indexOf(name);
    if (index < 0) {
      throw new InputException(
          "there is no parameter \"" + name + "\"; the parameters are " + String.join(", ", names));
    }
    return index;
  }
}
