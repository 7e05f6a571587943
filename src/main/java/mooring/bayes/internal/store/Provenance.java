package mooring.bayes.internal.store;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mooring.data.Simulated;
import mooring.work.internal.Hashes;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * The data that a fit's draws came from, which a saved run remembers without holding them.
 *
 * @param from the first row's label, such as 1955Q4; empty if the rows have none
 * @param files the hash of each publisher's file, by name
 * @param options the values of each option that shaped the model or the table
 */
public record Provenance(
    String hash,
    String from,
    String to,
    boolean simulated,
    Map<String, String> files,
    Map<String, List<String>> options) {
  public static Provenance of(Table data) {
    boolean dated =
        !data.isEmpty() && (data.containsColumn("quarter") || data.containsColumn("month"));
    return new Provenance(
        hashOf(data),
        dated ? data.column(0).getString(0) : "",
        dated ? data.column(0).getString(data.rowCount() - 1) : "",
        Simulated.in(data),
        Map.of(),
        Map.of());
  }

  public static Provenance of(RunRecord saved) {
    return new Provenance(
        saved.dataHash(),
        saved.from(),
        saved.to(),
        saved.simulated(),
        saved.sources(),
        saved.options());
  }

  public Provenance withFiles(Map<String, String> hashes) {
    return new Provenance(hash, from, to, simulated, new TreeMap<>(hashes), options);
  }

  public Provenance withOptions(Map<String, List<String>> values) {
    Map<String, List<String>> sorted = new TreeMap<>();
    values.forEach((name, each) -> sorted.put(name, List.copyOf(each)));
    return new Provenance(hash, from, to, simulated, files, sorted);
  }

  /** A table made from the draws, marked if their data were simulated. */
  public Table mark(Table table) {
    return simulated ? Simulated.mark(table) : table;
  }

  /** Numbers count to nine decimals, so that the last bit of a logarithm changes nothing. */
  private static String hashOf(Table data) {
    StringBuilder text = new StringBuilder();
    for (Column<?> column : data.columns()) {
      text.append('\n').append(column.name());
      for (int row = 0; row < column.size(); row++) {
        text.append(',');
        if (column instanceof NumericColumn<?> numbers && !column.isMissing(row)) {
          text.append(Math.round(numbers.getDouble(row) * 1e9));
        } else if (!column.isMissing(row)) {
          text.append(column.getString(row));
        }
      }
    }
    return Hashes.sha256(text.toString());
  }

  @Override
  public String toString() {
    return (simulated ? "SIMULATED data" : "real data")
        + (from.isEmpty() ? "" : ", " + from + " to " + to);
  }
}
