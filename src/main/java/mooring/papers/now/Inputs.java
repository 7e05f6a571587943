package mooring.papers.now;

import java.nio.file.Path;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Collectors;
import mooring.bayes.Fit;
import mooring.bayes.Model;
import mooring.bayes.Runs;
import mooring.data.DataFolder;
import mooring.data.MissingDataException;
import mooring.data.Quarter;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.data.internal.Bundled;
import mooring.work.Effort;
import mooring.work.InputException;
import mooring.work.Settings;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * Gives each model its fit, and keeps account of the series used and where they end. Thread-safe.
 */
final class Inputs {
  private final DataFolder data;
  private final Settings settings;
  private final Map<End, Set<String>> users = new ConcurrentHashMap<>();
  private final Set<String> notes = new ConcurrentSkipListSet<>();

  /** A series, and its last quarter or month. */
  record End(String series, String date) {
    /** The last value of some columns of a table. */
    static End of(String series, Table table, String... columns) {
      Table filled = Tables.trim(Tables.select(table, columns));
      if (filled.isEmpty()) {
        throw new MissingDataException("there are no values of " + series);
      }
      return new End(series, filled.getString(filled.rowCount() - 1, 0));
    }

    YearMonth month() {
      return date.contains("Q") ? Quarter.parse(date).month(3) : YearMonth.parse(date);
    }
  }

  /** A fit, and the sample that its parameters come from. */
  record Estimated(Fit fit, String parameters) {}

  Inputs(DataFolder data, Settings settings) {
    this.data = data;
    this.settings = settings;
  }

  DataFolder data() {
    return data;
  }

  Settings settings() {
    return settings;
  }

  boolean reestimates() {
    return settings.effort() != Effort.QUICK;
  }

  /** The shipped run opened on these observables, or else a new estimate from them. */
  Estimated fit(Model model, Table observables) {
    if (reestimates()) {
      Fit fit = model.estimate(observables, settings);
      fit.warnings().forEach(warning -> note("Estimating " + model.name() + ": " + warning));
      return new Estimated(
          fit,
          "re-estimated on "
              + observables.getString(0, 0)
              + " to "
              + observables.getString(observables.rowCount() - 1, 0));
    }
    Path folder =
        Bundled.find("runs/" + model.name())
            .orElseThrow(
                () ->
                    new InputException(
                        "this build lacks the saved run of "
                            + model.name()
                            + "; use --effort standard"));
    return new Estimated(
        Runs.carryOn(folder, model, observables),
        "saved run, " + String.join(" to ", Runs.samplePeriod(folder)));
  }

  Reading.Source source(String name, Estimated estimated, End... used) {
    for (End end : used) {
      use(end, name);
    }
    String dates =
        Arrays.stream(used)
            .map(end -> end.series + " " + end.date)
            .collect(Collectors.joining("; "));
    return new Reading.Source(name, dates, estimated.parameters);
  }

  void use(End end, String user) {
    users.computeIfAbsent(end, key -> new ConcurrentSkipListSet<>()).add(user);
  }

  void note(String note) {
    notes.add(note);
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  /** A row for each series, the latest first. */
  Table ends() {
    List<End> sorted =
        users.keySet().stream()
            .sorted(
                Comparator.comparing(End::month)
                    .reversed()
                    .thenComparing(End::series)
                    .thenComparing(End::date))
            .toList();
    Table table =
        Table.create(
            "Where the data end",
            StringColumn.create("series", sorted.stream().map(End::series)),
            StringColumn.create("ends", sorted.stream().map(End::date)),
            IntColumn.create(
                "months_behind",
                sorted.stream()
                    .mapToInt(
                        end -> (int) end.month().until(sorted.get(0).month(), ChronoUnit.MONTHS))),
            StringColumn.create(
                "used_by",
                sorted.stream().map(end -> String.join(", ", users.getOrDefault(end, Set.of())))));
    return data.isSimulated() ? Simulated.mark(table) : table;
  }
}
