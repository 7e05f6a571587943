package mooring.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mooring.bayes.Fit;
import mooring.bayes.internal.store.RunRecord;
import mooring.data.EconomyData;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.data.internal.RawFile;
import mooring.data.internal.table.Dates;
import mooring.data.internal.table.Frequency;
import mooring.papers.internal.ModelEntry;
import mooring.papers.internal.ModelFamily;
import mooring.papers.internal.Models;
import mooring.work.InputException;
import mooring.work.Progress;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * A model and all the options that shape it or its table. Commands read one from their arguments or
 * from a run, and a run records the one that made it, so that nothing can be forgotten.
 */
final class Recipe {
  static final String FROM = "from";
  static final String TO = "to";
  static final String OBSERVABLES = "observables";
  static final String ECONOMY = "economy";
  static final String WITHOUT = "without";

  /** The path and hash of a user's model, and the model whose table it takes, if one was named. */
  private static final String MODEL_FILE = "model-file";

  private static final String MODEL_HASH = "model-sha256";
  private static final String TABLE_OF = "table-of";

  private final ModelEntry unshaped;
  private final Map<String, List<String>> options;
  private final DataOptions data;

  private Recipe(ModelEntry unshaped, Map<String, List<String>> options, DataOptions data) {
    this.unshaped = unshaped;
    this.options = new TreeMap<>(options);
    this.options.values().removeIf(List::isEmpty);
    this.data = data;
  }

  /** The recipe of a MODEL argument, which may be absent, and of options by name without dashes. */
  static Recipe of(@Nullable String name, Map<String, List<String>> options, DataOptions data) {
    List<ModelFile> files = data.modelFiles();
    if (files.size() > 1) {
      throw new InputException("this command takes one --model-file");
    } else if (files.isEmpty()) {
      if (name == null) {
        throw new InputException(
            "name a MODEL, as `mooring models` lists them, or give --model-file");
      }
      return new Recipe(Models.named(name), options, data);
    }
    ModelFile file = files.get(0);
    boolean ownName =
        file.model().name().equalsIgnoreCase(name) && !Models.has(file.model().name());
    String lender = ownName ? null : name;
    return new Recipe(Models.own(file.model(), lender), options, data)
        .with(MODEL_FILE, file.path().toAbsolutePath().toString())
        .with(MODEL_HASH, file.hash())
        .with(TABLE_OF, lender);
  }

  /**
   * The recipe that a run records. A run never brings code of its own to life: the user names it.
   */
  static Recipe of(Path run, RunRecord record, DataOptions data) {
    Map<String, List<String>> options = record.options();
    String hash = first(options, MODEL_HASH);
    // A run from a notebook records no options, and knows its model by name alone.
    Optional<ModelFile> file =
        data.modelFiles().stream()
            .filter(
                each ->
                    options.isEmpty()
                        ? each.model().name().equals(record.model())
                        : each.hash().equals(hash))
            .findFirst();
    if (file.isPresent()) {
      return new Recipe(Models.own(file.get().model(), first(options, TABLE_OF)), options, data);
    } else if (hash != null || !Models.has(record.model())) {
      Path copy = run.resolve(ModelFile.COPY);
      throw new InputException(
          "%s is a run of %s, a model of your own. Give %s with --model-file%s"
              .formatted(
                  run,
                  record.model(),
                  hash == null ? "its Java file" : first(options, MODEL_FILE) + ", as it was then,",
                  Files.exists(copy) ? "; the run keeps a copy, " + copy : ""));
    } else if (!data.modelFiles().isEmpty()) {
      Progress.note(
          run + " is a run of Mooring's own " + record.model() + ", not of a --model-file.");
    }
    return new Recipe(Models.named(record.model()), options, data);
  }

  /** The source of the model, if it is the user's. */
  Optional<String> modelSource() {
    return data.modelFiles().stream()
        .filter(file -> file.hash().equals(value(MODEL_HASH)))
        .map(ModelFile::source)
        .findFirst();
  }

  /** This recipe with another value of one option; null leaves it as it is. */
  Recipe with(String option, @Nullable String value) {
    Recipe changed = new Recipe(unshaped, options, data);
    if (value != null) {
      changed.options.put(option, List.of(value));
    }
    return changed;
  }

  /** This recipe with the user's table in place of all its sources. */
  Recipe reading(Path observables) {
    Recipe changed = with(OBSERVABLES, observables.toAbsolutePath().toString());
    changed.options.remove(ECONOMY);
    Models.options().stream()
        .filter(ModelFamily.Option::takesFiles)
        .forEach(option -> changed.options.remove(option.name()));
    return changed;
  }

  /** The model's entry, with its family's options applied. */
  ModelEntry entry() {
    ModelEntry entry = unshaped;
    for (ModelFamily.Option option : Models.options()) {
      if (options.containsKey(option.name())) {
        entry = entry.with(option.name(), values(option.name()));
      }
    }
    return entry;
  }

  /** Builds the table. */
  Table observables() {
    ModelEntry entry = entry();
    String file = value(OBSERVABLES);
    refuseAbroad();
    Table table;
    if (economy().isPresent()) {
      table =
          entry.sample(
              entry.build(economy().orElseThrow()),
              value(FROM),
              ModelEntry.unlessLatest(value(TO)));
    } else if (file == null) {
      table = entry.observables(data.folder(), value(FROM), value(TO));
    } else {
      for (ModelFamily.Option option : Models.options()) {
        if (option.takesFiles() && options.containsKey(option.name())) {
          throw new InputException(
              "--" + option.name() + " adds to the publishers' data, not to --observables");
        }
      }
      table = entry.read(Path.of(file));
      table = entry.sample(table, value(FROM), ModelEntry.unlessLatest(value(TO)));
      if (Simulated.in(table)) {
        Progress.note(Path.of(file).getFileName() + " is marked as simulated data.");
      }
    }
    for (String part : values(WITHOUT)) {
      table = without(table, part.strip());
    }
    return table;
  }

  /** Whether a value of --economy names another than the United States. */
  static boolean isAbroad(String economy) {
    return !economy.matches("(?i)usa?|united[- _]states");
  }

  /** The economy, unless it is the United States. */
  Optional<EconomyData> economy() {
    String name = value(ECONOMY);
    if (name == null || !isAbroad(name)) {
      return Optional.empty();
    }
    Stream.concat(Stream.of(OBSERVABLES), Models.options().stream().map(ModelFamily.Option::name))
        .filter(options::containsKey)
        .findFirst()
        .ifPresent(
            option -> {
              throw new InputException(
                  "--economy says where all the data come from, so it takes no --" + option);
            });
    return Optional.of(data.economy(name));
  }

  /** The economy's answers as they were read, within the sample's dates. */
  Table questions() {
    Table all =
        economy()
            .orElseThrow(
                () ->
                    new InputException(
                        "--questions needs --economy with a name other than us, or a file"))
            .answers();
    String from = value(FROM);
    String to = ModelEntry.unlessLatest(value(TO));
    StringColumn dates = all.stringColumn("date");
    return all.where(
        dates.eval(
            (String date) ->
                (from == null
                        || Dates.period(date, Frequency.MONTHLY, true)
                            >= Dates.period(from, Frequency.MONTHLY, false))
                    && (to == null
                        || Dates.period(date, Frequency.MONTHLY, false)
                            <= Dates.period(to, Frequency.MONTHLY, true))));
  }

  /** The posterior of {@code abroad} leans on the US one, which a refit would forget. */
  void refuseAbroad() {
    if (options.containsKey(AbroadCommand.WEIGHT)) {
      throw new InputException(
          "this run comes from abroad and keeps its table and priors. Run abroad again, with --us for other priors");
    }
  }

  /** The hashes of the files that {@link #observables} has read, by name. */
  Map<String, String> sources() {
    Map<String, String> sources = new TreeMap<>();
    if (value(OBSERVABLES) == null) {
      sources.putAll(
          economy().map(EconomyData::sources).orElseGet(() -> data.folder().filesRead()));
    }
    List<String> own = new ArrayList<>(values(OBSERVABLES));
    Models.options().stream()
        .filter(ModelFamily.Option::takesFiles)
        .forEach(option -> own.addAll(values(option.name())));
    own.stream()
        .map(file -> RawFile.read(Path.of(file)))
        .forEach(file -> sources.put(file.name(), file.sha256()));
    return sources;
  }

  /** A fit on this recipe's table, remembering the options, the sample and the files. */
  Fit recordedIn(Fit fit) {
    Table dates = fit.data();
    Recipe dated =
        with(FROM, dates.getString(0, 0)).with(TO, dates.getString(dates.rowCount() - 1, 0));
    return fit.withOptions(dated.options).withSources(sources());
  }

  private List<String> values(String option) {
    return options.getOrDefault(option, List.of());
  }

  private @Nullable String value(String option) {
    return first(options, option);
  }

  private static @Nullable String first(Map<String, List<String>> options, String option) {
    return options.getOrDefault(option, List.of()).stream().findFirst().orElse(null);
  }

  /** The table with one series, or all of them in a span of dates, left empty. */
  private static Table without(Table table, String part) {
    Table left = table.copy();
    List<NumericColumn<?>> series = left.numericColumns();
    int[] rows = IntStream.range(0, left.rowCount()).toArray();
    if (series.stream().anyMatch(column -> column.name().equalsIgnoreCase(part))) {
      series = List.of(left.numberColumn(part));
    } else if (part.matches("(\\d|\\.\\.).*")) {
      rows = rowsIn(table, part);
    } else {
      throw new InputException(
          "--without takes a span, such as 2020Q1..2020Q4, or a series; there is no \"%s\" among %s"
              .formatted(part, series.stream().map(NumericColumn::name).toList()));
    }
    for (int row : rows) {
      series.forEach(column -> column.setMissing(row));
    }
    if (Tables.trim(left).isEmpty()) {
      throw new InputException("--without " + part + " leaves no data");
    }
    return left;
  }

  private static int[] rowsIn(Table table, String span) {
    String[] ends = span.split("\\s*\\.\\.\\s*", 2);
    String last = ends[ends.length - 1];
    Table dates =
        Tables.window(
            Tables.select(table),
            ends[0].isEmpty() ? null : ends[0],
            last.isEmpty() ? null : ModelEntry.unlessLatest(last));
    int[] rows = table.stringColumn(0).isIn(dates.stringColumn(0).asList()).toArray();
    if (rows.length == 0) {
      Progress.note("--without " + span + " lies outside the sample, and changes nothing.");
    }
    return rows;
  }
}
