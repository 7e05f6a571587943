package mooring.data.internal.publisher;

import java.util.List;
import java.util.stream.IntStream;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;

/** A table, with the name and SHA-256 hash of the file that it came from. */
public record SourcedTable(Table table, String file, String hash) {
  /** The last date that has a value, or "" if none has. Such labels sort as their dates do. */
  public String lastDate() {
    List<NumericColumn<?>> columns = table.numericColumns();
    return IntStream.range(0, table.rowCount())
        .filter(row -> columns.stream().anyMatch(column -> !column.isMissing(row)))
        .mapToObj(table.column(0)::getString)
        .max(String::compareTo)
        .orElse("");
  }

  public boolean endsAfter(SourcedTable other) {
    return lastDate().compareTo(other.lastDate()) > 0;
  }
}
