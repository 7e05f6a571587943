package mooring.papers.internal;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import mooring.data.internal.Bundled;
import tech.tablesaw.api.ColumnType;
import tech.tablesaw.api.Table;
import tech.tablesaw.io.csv.CsvReadOptions;

/** The tables that ship with Mooring: published cells, and results that take long to compute. */
public final class Shipped {
  private Shipped() {}

  /** The CSV file at this path under {@code data/}, if there is one, with columns of one type. */
  public static Optional<Table> table(String path, ColumnType type) {
    return Bundled.find(path).map(file -> read(file, type));
  }

  private static Table read(Path file, ColumnType type) {
    try (Reader text = Files.newBufferedReader(file)) {
      return Table.read().csv(CsvReadOptions.builder(text).columnTypes(name -> type));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
