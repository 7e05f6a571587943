package mooring.bayes;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mooring.bayes.internal.RunRecord;
import mooring.data.Simulated;
import tech.tablesaw.api.Table;

/**
 * The data that a fit's draws came from, which a saved run remembers without holding them.
 *
 * @param from the first row's label, such as 1955Q4; empty if the rows have none
 * @param files the hash of each publisher's file, by name
 * @param options the values of each option that shaped the model or the table
 */
record Provenance(
    String hash,
    String from,
    String to,
    boolean simulated,
    Map<String, String> files,
    Map<String, List<String>> options) {
  static Provenance of(Problem problem) {
    Table data = problem.data();
    boolean dated =
        !data.isEmpty() && (data.containsColumn("quarter") || data.containsColumn("month"));
    return new Provenance(
        problem.dataHash(),
        dated ? data.column(0).getString(0) : "",
        dated ? data.column(0).getString(data.rowCount() - 1) : "",
        Simulated.in(data),
        Map.of(),
        Map.of());
  }

  static Provenance of(RunRecord saved) {
    return new Provenance(
        saved.dataHash(),
        saved.from(),
        saved.to(),
        saved.simulated(),
        saved.sources(),
        saved.options());
  }

  Provenance withFiles(Map<String, String> hashes) {
    return new Provenance(hash, from, to, simulated, new TreeMap<>(hashes), options);
  }

  Provenance withOptions(Map<String, List<String>> values) {
    Map<String, List<String>> sorted = new TreeMap<>();
    values.forEach((name, each) -> sorted.put(name, List.copyOf(each)));
    return new Provenance(hash, from, to, simulated, files, sorted);
  }

  @Override
  public String toString() {
    return (simulated ? "SIMULATED data" : "real data")
        + (from.isEmpty() ? "" : ", " + from + " to " + to);
  }
}
