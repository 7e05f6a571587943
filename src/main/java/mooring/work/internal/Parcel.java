package mooring.work.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import tech.tablesaw.api.ColumnType;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * A value as bytes for another process, with the classes that it mentions. Tables are not
 * serialisable, so they travel cell by cell.
 */
public record Parcel(byte[] bytes, Set<Class<?>> classes) {
  /**
   * Packs a value.
   *
   * @throws Unshippable if some part is not serialisable
   */
  public static Parcel of(Object value) {
    return of(value, part -> part);
  }

  static Parcel of(Object value, UnaryOperator<Object> standIn) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Set<Class<?>> classes = new LinkedHashSet<>();
    try (ObjectOutputStream out =
        new ObjectOutputStream(bytes) {
          {
            enableReplaceObject(true);
          }

          @Override
          protected Object replaceObject(Object part) {
            return part instanceof Table table ? PackedTable.of(table) : standIn.apply(part);
          }

          @Override
          protected void annotateClass(Class<?> type) {
            classes.add(type);
          }
        }) {
      out.writeObject(value);
    } catch (NotSerializableException stuck) {
      throw Unshippable.of(String.valueOf(stuck.getMessage()), "is not serialisable");
    } catch (IOException failure) {
      throw new IllegalStateException(failure);
    }
    return new Parcel(bytes.toByteArray(), classes);
  }

  /** The value again; the loader knows the user's own classes. */
  public static Object open(byte[] bytes, ClassLoader loader) {
    return open(bytes, loader, part -> ObjectInputFilter.Status.UNDECIDED);
  }

  /** The value again, or an {@link IllegalStateException} if the filter refuses a part of it. */
  public static Object open(byte[] bytes, ClassLoader loader, ObjectInputFilter filter) {
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes)) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass type)
              throws IOException, ClassNotFoundException {
            try {
              return Class.forName(type.getName(), false, loader);
            } catch (ClassNotFoundException notTheUsers) {
              return super.resolveClass(type);
            }
          }
        }) {
      in.setObjectInputFilter(filter);
      return in.readObject();
    } catch (IOException | ClassNotFoundException failure) {
      throw new IllegalStateException("cannot read a task's result: " + failure, failure);
    }
  }

  /** Whether a table passes through this class on its way out of a parcel. */
  public static boolean isPartOfTable(Class<?> type) {
    return type == Table.class || type == PackedTable.class || type == PackedColumn.class;
  }

  private record PackedTable(String name, List<PackedColumn> columns) implements Serializable {
    static PackedTable of(Table table) {
      return new PackedTable(table.name(), table.columns().stream().map(PackedColumn::of).toList());
    }

    Object readResolve() {
      Table table = Table.create(name);
      columns.forEach(column -> table.addColumns(column.unpack()));
      return table;
    }
  }

  private record PackedColumn(String name, String type, Object[] cells) implements Serializable {
    static PackedColumn of(Column<?> column) {
      Object[] cells =
          IntStream.range(0, column.size())
              .<Object>mapToObj(row -> column.isMissing(row) ? null : column.get(row))
              .toArray();
      return new PackedColumn(column.name(), column.type().name(), cells);
    }

    Column<?> unpack() {
      Column<?> column = ColumnType.valueOf(type).create(name);
      for (Object cell : cells) {
        if (cell == null) {
          column.appendMissing();
        } else {
          column.appendObj(cell);
        }
      }
      return column;
    }
  }
}
