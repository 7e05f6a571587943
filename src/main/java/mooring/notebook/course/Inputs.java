package mooring.notebook.course;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import mooring.work.InputException;
import tech.tablesaw.api.Table;

/** The named arguments of one call to a student's function. Immutable: it hands out copies. */
public final class Inputs {
  private final Map<String, Object> values;

  private Inputs(Map<String, Object> values) {
    this.values = values;
  }

  /** One argument: a number, a {@code double[]}, a table or a {@link DoubleUnaryOperator}. */
  public static Inputs of(String name, Object value) {
    return new Inputs(Map.of()).with(name, value);
  }

  /** These arguments with one more, or with one replaced. */
  public Inputs with(String name, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(values);
    more.put(
        name,
        value instanceof double[] array
            ? array.clone()
            : value instanceof Table table ? table.copy() : value);
    return new Inputs(more);
  }

  /** The argument that is a number. */
  public double number(String name) {
    return get(name, Number.class).doubleValue();
  }

  /** The argument that is a whole number. */
  public int count(String name) {
    return get(name, Integer.class);
  }

  /** The argument that is an array. */
  public double[] series(String name) {
    return get(name, double[].class).clone();
  }

  /** The argument that is text. */
  public String text(String name) {
    return get(name, String.class);
  }

  /** The argument that is a table. */
  public Table table(String name) {
    return get(name, Table.class).copy();
  }

  /** The argument that is a function of one number. */
  public DoubleUnaryOperator function(String name) {
    return get(name, DoubleUnaryOperator.class);
  }

  private <T> T get(String name, Class<T> type) {
    Object value = values.get(name);
    if (!type.isInstance(value)) {
      throw new InputException(
          "the check has no " + type.getSimpleName() + " named " + name + " among " + this);
    }
    return type.cast(value);
  }

  @Override
  public String toString() {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + " = " + Answers.show(entry.getValue()))
        .collect(Collectors.joining(", "));
  }
}
