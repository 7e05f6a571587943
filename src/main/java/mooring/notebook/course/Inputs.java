package mooring.notebook.course;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mooring.data.Csv;
import mooring.work.InputException;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** The named arguments of one call to a student's function. Immutable: it hands out copies. */
public final class Inputs {
  private final Map<String, Object> values;

  /** The last copy handed out under each name, if this is {@link #lending}. */
  private final @Nullable Map<String, Object> lent;

  Inputs(Map<String, Object> values) {
    this(values, null);
  }

  private Inputs(Map<String, Object> values, @Nullable Map<String, Object> lent) {
    this.values = values;
    this.lent = lent;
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
    return lend(name, get(name, double[].class).clone());
  }

  /** The argument that is text. */
  public String text(String name) {
    return get(name, String.class);
  }

  /** The argument that is a table. */
  public Table table(String name) {
    return lend(name, get(name, Table.class).copy());
  }

  /** The argument that is a function of one number. */
  public DoubleUnaryOperator function(String name) {
    return get(name, DoubleUnaryOperator.class);
  }

  Map<String, Object> values() {
    return values;
  }

  /** These arguments for one call, after which {@link #changed} can be asked. */
  Inputs lending() {
    return new Inputs(values, new LinkedHashMap<>());
  }

  /** The name of an argument whose copy has been written into. */
  Optional<String> changed() {
    return Stream.ofNullable(lent)
        .flatMap(copies -> copies.entrySet().stream())
        .filter(
            copy ->
                !Objects.deepEquals(content(copy.getValue()), content(values.get(copy.getKey()))))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static @Nullable Object content(@Nullable Object value) {
    return value instanceof Table table ? Csv.text(table) : value;
  }

  private <T> T lend(String name, T copy) {
    if (lent != null) {
      lent.put(name, copy);
    }
    return copy;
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
