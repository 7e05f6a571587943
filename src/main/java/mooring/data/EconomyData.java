package mooring.data;

import static mooring.data.internal.economy.PriceFile.INDEX;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mooring.data.internal.Bundled;
import mooring.data.internal.RealTime;
import mooring.data.internal.economy.Answer;
import mooring.data.internal.economy.EcbRounds;
import mooring.data.internal.economy.EconomyFiles;
import mooring.data.internal.economy.EconomyTables;
import mooring.data.internal.economy.PriceFile;
import mooring.data.internal.economy.Section;
import mooring.data.internal.economy.Survey;
import mooring.data.internal.economy.SurveyFile;
import mooring.data.internal.fetch.CaseInsensitiveFolder;
import mooring.data.internal.format.TableFile;
import mooring.work.InputException;
import mooring.work.Progress;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * An economy: a price index, and surveys' answers to questions about it. One small file describes
 * it, as {@code docs/economies.md} shows. Each model's data class, such as {@code AnchoredData.of},
 * makes its observables from this. Immutable.
 */
public final class EconomyData {
  /** The economies whose files Mooring knows, besides the United States. */
  public static final List<String> BUILT_IN = List.of("euro-area", "brazil");

  private final String name;
  private final Table prices;
  private final boolean adjusted;
  private final List<Survey> surveys = new ArrayList<>();
  private final SortedMap<String, String> sources;
  private boolean simulated;

  private EconomyData(String usualName, List<Section> sections, EconomyFiles files) {
    List<Section> ofPrices = sections.stream().filter(one -> one.kind().equals("prices")).toList();
    if (ofPrices.size() != 1) {
      throw sections
          .get(0)
          .fault("", "an economy has one section [prices], not " + ofPrices.size());
    }
    name = sections.get(0).get("name").orElse(usualName);
    adjusted = ofPrices.get(0).is("adjusted", "no", "yes");
    prices = prices(files.of(ofPrices.get(0)), ofPrices.get(0));
    simulated = Simulated.in(prices);
    Map<String, List<Section>> byName = new LinkedHashMap<>();
    sections.stream()
        .filter(one -> one.kind().equals("survey"))
        .forEach(one -> byName.computeIfAbsent(one.name(), unseen -> new ArrayList<>()).add(one));
    byName.values().forEach(parts -> surveys.add(survey(parts, files)));
    sources = files.hashes();
  }

  private EconomyData(EconomyData all, Quarter when) {
    name = all.name;
    adjusted = all.adjusted;
    sources = all.sources;
    simulated = all.simulated;
    prices = RealTime.cut(all.prices, when, Table::create);
    for (Survey survey : all.surveys) {
      List<Answer> known =
          survey.answers().stream().filter(one -> !one.month().isAfter(when.month(2))).toList();
      if (!known.isEmpty()) {
        surveys.add(new Survey(survey.name(), survey.lag(), known));
      }
    }
  }

  /** A built-in economy by its name, or else the one that the file of that path describes. */
  public static EconomyData of(String nameOrFile, DataFolder data) {
    return of(nameOrFile, () -> data);
  }

  /** The same. The data folder is asked for only if a file is not beside the economy's own. */
  public static EconomyData of(String nameOrFile, Supplier<DataFolder> data) {
    String key = nameOrFile.strip().toLowerCase(Locale.ROOT).replaceAll("[ _]", "-");
    if (BUILT_IN.contains(key)) {
      Path file =
          Bundled.find("economies/" + key + ".txt")
              .orElseThrow(() -> new InputException("this build lacks the built-in economies"));
      return described(file, null, data);
    } else if (!Files.exists(Path.of(nameOrFile))) {
      throw new InputException(
          "there is no economy \"%s\": name %s, or a file that describes yours"
              .formatted(nameOrFile, String.join(", ", BUILT_IN)));
    }
    Path file = Path.of(nameOrFile).toAbsolutePath();
    return described(file, file.getParent(), data);
  }

  /**
   * An economy from two files with the usual settings: a price index, and a survey whose headings
   * or whose column {@code target} name the questions.
   */
  public static EconomyData read(String name, Path prices, Path survey) {
    List<Section> sections =
        List.of(
            Section.of("prices", name, "file", prices.toString()),
            Section.of("survey", name, "file", survey.toString()));
    Path here = Path.of("").toAbsolutePath();
    return new EconomyData(
        name,
        sections,
        new EconomyFiles(
            name,
            here,
            () -> {
              throw new InputException(
                  "cannot read "
                      + (Files.isRegularFile(prices) ? survey : prices)
                      + ": there is no such file");
            }));
  }

  private static EconomyData described(
      Path file, @Nullable Path beside, Supplier<DataFolder> data) {
    String stem = CaseInsensitiveFolder.nameOf(file).replaceFirst("\\.\\w+$", "");
    EconomyFiles files = new EconomyFiles(stem, beside, () -> data.get().store());
    return new EconomyData(stem, Section.read(files.read(file)), files);
  }

  /** The surveys up to a quarter's middle month, and today's prices up to the quarter before. */
  public EconomyData asKnownIn(Quarter when) {
    return new EconomyData(this, when);
  }

  /** Its name, such as "Euro area". */
  public String name() {
    return name;
  }

  /** The index as published, by month or by quarter, in a column {@code cpi}. */
  public Table prices() {
    return labelled(prices.copy());
  }

  /** Whether the prices are by month. */
  public boolean hasMonthlyPrices() {
    return prices.containsColumn("month");
  }

  /** {@code inflation}: 400 times the log change of the quarterly average, seasonally adjusted. */
  public Table quarterlyInflation() {
    return inflation(hasMonthlyPrices() ? Tables.quarterlyAverage(prices) : prices, 400);
  }

  /** {@code inflation}: 1200 times the log change of the monthly index, seasonally adjusted. */
  public Table monthlyInflation() {
    if (!hasMonthlyPrices()) {
      throw new InputException(
          "this model needs monthly prices, and those of " + name + " are quarterly");
    }
    return inflation(prices, 1200);
  }

  /**
   * The answers as read: {@code date} and {@code target} in the publisher's words, {@code value}
   * and {@code respondents}; and {@code survey} if there are several.
   */
  public Table answers() {
    List<Answer> all = surveys.stream().flatMap(survey -> survey.answers().stream()).toList();
    Table table =
        Table.create(
            StringColumn.create("date", all.stream().map(Answer::date)),
            StringColumn.create("target", all.stream().map(Answer::target)),
            DoubleColumn.create("value", all.stream().mapToDouble(Answer::value)),
            DoubleColumn.create("respondents", all.stream().mapToDouble(Answer::respondents)));
    if (surveys.size() > 1) {
      table.addColumns(
          StringColumn.create(
              "survey",
              surveys.stream()
                  .flatMap(survey -> survey.answers().stream().map(answer -> survey.name()))));
    }
    return labelled(table);
  }

  /**
   * The same answers by month, with a column for each survey and question, as {@code spf_year_1}.
   */
  public Table surveys() {
    return joined(surveys.stream().map(Survey::table));
  }

  /**
   * What a quarterly model measures: {@code inflation}, and for each question and timing, as in
   * {@code spf_year_1_jan}, the average of future inflation that the answer implies. A survey
   * stands in the row of the last quarter that had ended before it. All are annual log rates.
   *
   * @param longTerm whether to include the questions that reach beyond two years
   */
  public Table quarterlyObservables(boolean longTerm) {
    return labelled(EconomyTables.quarterly(quarterlyInflation(), surveys, longTerm));
  }

  /**
   * {@link #surveys} as annual log rates, less the inflation that respondents already knew. With
   * quarterly prices, each month takes its quarter's rate.
   */
  public Table monthlyObservables() {
    Table inflation =
        hasMonthlyPrices() ? monthlyInflation() : EconomyTables.byMonth(quarterlyInflation());
    return joined(surveys.stream().map(survey -> EconomyTables.monthly(inflation, survey)));
  }

  /**
   * The answers about single quarters, as annual log rates by the survey's quarter, in the columns
   * {@code quarter_0} (the survey's own) to {@code quarter_4}.
   *
   * @param model named in the error if there are none
   */
  public Table singleQuarters(String model) {
    return labelled(
        EconomyTables.singleQuarters(surveys)
            .orElseThrow(
                () ->
                    new InputException(
                        "%s measures forecasts of single quarters, quarter_0 to quarter_4, and %s has none. The anchored models and the curve take any question, and ucsv needs only prices"
                            .formatted(model, name))));
  }

  /** The SHA-256 hash of each of its files, by name. */
  public SortedMap<String, String> sources() {
    return new TreeMap<>(sources);
  }

  @Override
  public String toString() {
    return "%s: prices from %s to %s, and %s survey answers%s"
        .formatted(
            name,
            prices.getString(0, 0),
            lastDate(prices),
            answers().rowCount(),
            simulated ? ", SIMULATED" : "");
  }

  /** Of several files of prices, the first that ends last. */
  private static Table prices(List<TableFile> books, Section section) {
    return books.stream()
        .map(book -> PriceFile.read(book, section))
        .max(Comparator.comparing(index -> Quarter.parse(lastDate(index))))
        .orElseThrow();
  }

  private static String lastDate(Table table) {
    return table.getString(table.rowCount() - 1, 0);
  }

  /** Where two files answer one question in one month, the one named first counts. */
  private Survey survey(List<Section> parts, EconomyFiles files) {
    Map<String, Answer> answers = new TreeMap<>();
    int lag = parts.get(0).number("lag", 1, 0, 3);
    for (Section section : parts) {
      if (section.number("lag", lag, 0, 3) != lag) {
        throw section.fault("lag", "a survey has one lag; set it in the first of its sections");
      }
      for (TableFile book : files.of(section)) {
        List<Answer> read = read(book, section);
        long repeated = read.stream().filter(answer -> answers.containsKey(key(answer))).count();
        read.forEach(answer -> answers.putIfAbsent(key(answer), answer));
        if (repeated > 0) {
          Progress.note(
              "%s: %s answers are passed over, as an earlier file has them."
                  .formatted(book.name(), repeated));
        }
      }
    }
    if (answers.isEmpty()) {
      throw parts.get(0).fault("", "this survey's files hold no answer");
    }
    return new Survey(parts.get(0).name(), lag, List.copyOf(answers.values()));
  }

  private static String key(Answer answer) {
    return answer.month()
        + " "
        + answer.question().kind()
        + (1000 + answer.question().first())
        + answer.question();
  }

  private List<Answer> read(TableFile book, Section section) {
    if (section.is("layout", "table", "ecb")) {
      return EcbRounds.read(book);
    }
    SurveyFile file = SurveyFile.read(book, section);
    simulated |= file.isSimulated();
    return file.answers();
  }

  private Table inflation(Table index, int scale) {
    try {
      return labelled(
          Tables.trim(
              Tables.logChange(
                  adjusted ? index : Seasonal.adjust(index, INDEX), INDEX, scale, "inflation")));
    } catch (InputException unfit) {
      throw new InputException(name + ": " + unfit.getMessage(), unfit);
    }
  }

  private Table joined(Stream<Table> tables) {
    return labelled(
        tables
            .reduce(Tables::join)
            .orElseThrow(
                () -> new InputException("this needs surveys, and " + name + " has only prices")));
  }

  private Table labelled(Table table) {
    return (simulated ? Simulated.mark(table) : table).setName(name);
  }
}
