package mooring.model.curve;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import mooring.data.DataFolder;
import mooring.data.EconomyData;
import mooring.data.Observables;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.work.InputException;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * The curve's observables: a row for each month, and a column for each survey and {@link Question},
 * such as {@code spf_quarter_1}. {@link Tables#join} adds one survey to another.
 */
public final class CurveData {
  /** The first month of the paper's sample. */
  public static final String FROM = "1998-01";

  /** The last month of the paper's sample. */
  public static final String TO = "2016-07";

  private CurveData() {}

  /** The SPF's medians for the paper's sample, {@link #adjusted}. */
  public static Table unitedStates(DataFolder data) {
    return unitedStates(data, FROM, TO);
  }

  /** The SPF's medians for a sample of months, {@link #adjusted}. A null end is the data's own. */
  public static Table unitedStates(DataFolder data, @Nullable String from, @Nullable String to) {
    return adjusted(sample(spf(data), from, to), data);
  }

  /** Another economy's answers to all its questions, less the inflation that respondents knew. */
  public static Table of(EconomyData economy) {
    return Tables.trim(economy.monthlyObservables());
  }

  /**
   * The months from one date to another; a null end is the table's own. An end may lie up to two
   * months beyond the answers, as one between two quarterly surveys does. An end that is further
   * out, and also outside the table, is an error.
   */
  public static Table sample(Table surveys, @Nullable String from, @Nullable String to) {
    List<YearMonth> answered = Tables.months(Tables.trim(surveys));
    Table sample = Tables.window(surveys, from, to);
    List<YearMonth> wanted = Tables.months(sample);
    if (answered.isEmpty()) {
      throw new InputException("the surveys hold no answer");
    }
    YearMonth last = answered.get(answered.size() - 1);
    List<YearMonth> rows = Tables.months(surveys);
    YearMonth earliest =
        Collections.min(List.of(Collections.min(rows), answered.get(0).minusMonths(2)));
    YearMonth latest = Collections.max(List.of(Collections.max(rows), last.plusMonths(2)));
    if (wanted.get(0).isBefore(earliest) || wanted.get(wanted.size() - 1).isAfter(latest)) {
      throw new InputException(
          "the sample runs from %s to %s, but the surveys only from %s to %s"
              .formatted(wanted.get(0), wanted.get(wanted.size() - 1), answered.get(0), last));
    }
    return sample;
  }

  /**
   * The paper's calendar, for {@link Curve#simulate}: a zero wherever the SPF or Blue Chip asks one
   * of the 59 items.
   */
  public static Table calendar(String from, String to) {
    Table table = Tables.window(Tables.monthly(YearMonth.parse(FROM), 1), from, to);
    IntPredicate spf = month -> month % 3 == 2;
    IntPredicate longRange = month -> month == 3 || month == 6 || month == 10 || month == 12;
    ask(table, spf, "spf_quarter_", "1", "2", "3", "4");
    ask(table, spf, "spf_q4q4_", "1", "2", "0_4", "0_9");
    ask(table, month -> true, "bluechip_quarter_", "1", "2", "3", "4");
    ask(table, month -> month < 10, "bluechip_quarter_", "5");
    ask(table, longRange, "bluechip_year_", "2", "3", "4", "5", "6", "2_11");
    return table.setName("The paper's calendar");
  }

  /** The SPF's median CPI forecasts as published, each in the middle month of its quarter. */
  public static Table spf(DataFolder data) {
    if (data.isSimulated()) {
      return data.sampleTable("curve-surveys");
    }
    Table near = data.spfMedian("CPI");
    Table quarterly =
        Tables.join(
            renamed(near, "CPI3", "spf_quarter_1"),
            renamed(near, "CPI4", "spf_quarter_2"),
            renamed(near, "CPI5", "spf_quarter_3"),
            renamed(near, "CPI6", "spf_quarter_4"),
            renamed(near, "CPIB", "spf_q4q4_1"),
            renamed(near, "CPIC", "spf_q4q4_2"),
            renamed(data.spfMedian("CPI5YR"), "CPI5YR", "spf_q4q4_0_4"),
            renamed(data.spfMedian("CPI10"), "CPI10", "spf_q4q4_0_9"));
    return Tables.trim(Tables.inMonth(quarterly, 2)).setName("SPF medians");
  }

  /**
   * The Livingston survey's medians for the next twelve months and ten years, in June and December.
   * The first runs from a base two months before the survey; like any unpublished month, those two
   * are taken to equal the answer.
   */
  public static Table livingston(DataFolder data) {
    Table levels = data.livingstonMedian("CPI");
    double[] base = Tables.values(levels, "CPI_BP");
    double[] year = Tables.values(levels, "CPI_12M");
    for (int t = 0; t < year.length; t++) {
      year[t] = 100 * (StrictMath.pow(year[t] / base[t], 12.0 / 14) - 1);
    }
    Table quarterly =
        Tables.join(
            Tables.series(levels, "livingston_months_0_12", year),
            renamed(levels, "CPI_10Y", "livingston_months_0_120"));
    return Tables.trim(Tables.inMonth(quarterly, 3)).setName("Livingston medians");
  }

  /**
   * A user's surveys as published, from one long table with the columns {@code date}, {@code
   * target} and {@code value}. An optional column {@code survey} tells several apart. {@link
   * Question#parse(String, YearMonth)} lists the targets.
   *
   * @throws InputException naming file, row, column and cause
   */
  public static Table readSurveys(Path file) {
    return Observables.readSurveys(
        file,
        (asked, target) -> {
          Question question = Question.parse(target, asked);
          Answers.forwardLooking(target, question, asked.getMonth());
          return question.toString();
        });
  }

  /**
   * A user's table that stands alone: by month, as {@code observables curve} prints it, or else a
   * long table. Nothing here adjusts a long table, so none of its targets may cover published
   * months.
   */
  public static Table readObservables(Path file) {
    if (!Observables.hasColumn(file, "target")) {
      return MonthlyFile.read(file, CurveData::checked);
    }
    Table table = readSurveys(file);
    for (Answers.Item item : new Answers(table).items()) {
      if (item.weights().reachesBack()) {
        throw new InputException(
            file.getFileName()
                + ": "
                + item.name()
                + " covers months that were already published, and needs their CPI;"
                + " describe it as an economy with its prices, add it to the US surveys (--survey, or CurveData.adjusted in Java), or leave that target out");
      }
    }
    return table;
  }

  /**
   * The answers less the inflation that had already been published, from the CPI vintage of each
   * survey's month. A note names the surveys that have no vintage, for which today's CPI is used.
   */
  public static Table adjusted(Table published, DataFolder data) {
    return shifted(published, data, -1);
  }

  /** The reverse of {@link #adjusted}: the answers as they were published. */
  public static Table published(Table adjusted, DataFolder data) {
    return shifted(adjusted, data, 1);
  }

  /** Sorting answers into items refuses a column that names no question about the future. */
  private static Table checked(Table surveys) {
    new Answers(surveys);
    return surveys;
  }

  private static Table shifted(Table answers, DataFolder data, int sign) {
    KnownPrices prices = new KnownPrices(data);
    List<YearMonth> months = Tables.months(answers);
    Table shifted = Table.create(answers.name(), answers.column(0).copy());
    for (String column : Answers.columns(answers)) {
      Question question = Answers.question(column);
      double[] values = Tables.values(answers, column);
      for (int t = 0; t < values.length; t++) {
        if (!Double.isNaN(values[t])) {
          YearMonth asked = months.get(t);
          values[t] += sign * prices.realised(question.weights(asked.getMonth()), asked);
        }
      }
      shifted.addColumns(DoubleColumn.create(column, values));
    }
    prices.report();
    return Simulated.carry(shifted, answers);
  }

  private static void ask(Table table, IntPredicate when, String stem, String... endings) {
    for (String ending : endings) {
      table.addColumns(
          DoubleColumn.create(
              stem + ending,
              Tables.months(table).stream()
                  .mapToDouble(month -> when.test(month.getMonthValue()) ? 0 : Double.NaN)));
    }
  }

  private static Table renamed(Table table, String column, String name) {
    return Tables.series(table, name, Tables.values(table, column));
  }
}
