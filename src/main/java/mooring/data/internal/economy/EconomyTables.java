package mooring.data.internal.economy;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import mooring.data.Quarter;
import mooring.data.Tables;
import mooring.data.internal.economy.SurveyQuestion.Span;
import mooring.data.internal.table.RowDates;
import mooring.work.Progress;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** Turns answers into what a model measures: log rates, less the inflation that is history. */
public final class EconomyTables {
  /** An answer that is mostly history would measure the seasonal adjustment, not expectations. */
  private static final double LEAST_FUTURE_WEIGHT = 1.0 / 3;

  private EconomyTables() {}

  /** Percent growth as a log rate, the unit of inflation. */
  public static double logRate(double percent) {
    return 100 * StrictMath.log1p(percent / 100);
  }

  /**
   * Quarterly inflation, and a column for each {@link QuarterlyItem} with its future part. Of a
   * quarter's answers to a question, the first that knew the last quarter's prices is used, or else
   * the last.
   */
  public static Table quarterly(Table inflation, List<Survey> surveys, boolean longTerm) {
    Quarter start = Tables.quarters(inflation).get(0);
    double[] rates = Tables.values(inflation, "inflation");
    Map<String, Map<Quarter, Double>> columns = new TreeMap<>();
    List<YearMonth> dropped = new ArrayList<>();
    for (Survey survey : surveys) {
      survey
          .byColumn()
          .forEach(
              (series, answers) -> {
                for (Answer answer : oneAQuarter(answers, survey.lag())) {
                  QuarterlyItem item =
                      new QuarterlyItem(series, answer.question(), answer.month().getMonth());
                  Quarter row = Quarter.of(answer.month()).plus(-1);
                  if (item.futureWeight() >= LEAST_FUTURE_WEIGHT
                      && (longTerm || item.isShortTerm())) {
                    double part =
                        item.futurePart(logRate(answer.value()), from(rates, start.until(row)));
                    if (Double.isNaN(part) || row.compareTo(start) < 0) {
                      dropped.add(answer.month());
                    } else {
                      columns
                          .computeIfAbsent(item.column(), unseen -> new TreeMap<>())
                          .put(row, part);
                    }
                  }
                }
              });
    }
    noteDropped(dropped, inflation);
    int rows =
        columns.values().stream()
            .flatMap(column -> column.keySet().stream())
            .mapToInt(row -> start.until(row) + 1)
            .reduce(rates.length, Math::max);
    Table table = Tables.quarterly(start, rows);
    List<Quarter> quarters = Tables.quarters(table);
    columns.forEach(
        (name, parts) ->
            table.addColumns(
                DoubleColumn.create(
                    name,
                    quarters.stream().mapToDouble(row -> parts.getOrDefault(row, Double.NaN)))));
    return Tables.join(inflation, table);
  }

  /**
   * A survey by month, as the term structure measures it. Months that were not yet published are
   * taken to equal the answer A, so the months after the survey's add up to A(1 − w_unpublished) −
   * Σ w_k π_k over the published ones. The curve's weights leave out months −1 and 0, hence the
   * division by the rest.
   *
   * @param inflation by month
   */
  public static Table monthly(Table inflation, Survey survey) {
    YearMonth start = Tables.months(inflation).get(0);
    double[] rates = Tables.values(inflation, "inflation");
    List<YearMonth> dropped = new ArrayList<>();
    List<Answer> parts = new ArrayList<>();
    for (Answer answer : survey.answers()) {
      Span span = answer.question().span(answer.month().getMonth());
      IntToDoubleFunction known = from(rates, (int) start.until(answer.month(), ChronoUnit.MONTHS));
      double rate = logRate(answer.value());
      double future = rate;
      for (int month = span.base() + 1; month <= 0; month++) {
        future -= span.weight(month) * (month <= -survey.lag() ? known.applyAsDouble(month) : rate);
      }
      if (span.end() > 0 && Double.isNaN(future)) {
        dropped.add(answer.month());
      } else if (span.end() > 0) {
        double part = future / (1 - span.weight(-1) - span.weight(0));
        parts.add(
            new Answer(
                answer.date(),
                answer.month(),
                answer.target(),
                answer.question(),
                part,
                answer.respondents()));
      }
    }
    noteDropped(dropped, inflation);
    return parts.isEmpty()
        ? Tables.monthly(survey.answers().get(0).month(), 1)
        : new Survey(survey.name(), survey.lag(), parts).table();
  }

  /** The first survey that asks about any of quarters 0 to 4, with a column for each. */
  public static Optional<Table> singleQuarters(List<Survey> surveys) {
    for (Survey survey : surveys) {
      List<Answer> answers =
          survey.answers().stream()
              .filter(answer -> answer.question().toString().matches("quarter_[0-4]"))
              .toList();
      if (answers.isEmpty()) {
        continue;
      }
      Quarter start = Quarter.of(answers.get(0).month());
      int rows = start.until(Quarter.of(answers.get(answers.size() - 1).month())) + 1;
      Table table = Tables.quarterly(start, rows);
      for (int ahead = 0; ahead <= 4; ahead++) {
        String name = "quarter_" + ahead;
        double[] rates = RowDates.missing(rows);
        oneAQuarter(
                answers.stream()
                    .filter(answer -> answer.question().toString().equals(name))
                    .toList(),
                2)
            .forEach(
                answer -> rates[start.until(Quarter.of(answer.month()))] = logRate(answer.value()));
        table.addColumns(DoubleColumn.create(name, rates));
      }
      if (answers.size() < surveys.stream().mapToInt(any -> any.answers().size()).sum()) {
        Progress.note(
            "This model uses only the answers of " + survey.name() + " about single quarters.");
      }
      return Optional.of(table);
    }
    return Optional.empty();
  }

  /** Quarterly inflation, with each quarter's rate in all its months. */
  public static Table byMonth(Table quarterly) {
    double[] rates = Tables.values(quarterly, "inflation");
    double[] months = new double[3 * rates.length];
    Arrays.setAll(months, t -> rates[t / 3]);
    return Tables.series(
        Tables.monthly(Tables.quarters(quarterly).get(0).month(1), months.length),
        "inflation",
        months);
  }

  private static List<Answer> oneAQuarter(List<Answer> answers, int lag) {
    Map<Quarter, Answer> chosen = new TreeMap<>();
    for (Answer answer : answers.stream().sorted(Comparator.comparing(Answer::month)).toList()) {
      chosen.merge(
          Quarter.of(answer.month()),
          answer,
          (earlier, later) ->
              SurveyQuestion.place(earlier.month().getMonth()) >= lag ? earlier : later);
    }
    return List.copyOf(chosen.values());
  }

  private static IntToDoubleFunction from(double[] rates, int today) {
    return ahead ->
        today + ahead < 0 || today + ahead >= rates.length ? Double.NaN : rates[today + ahead];
  }

  private static void noteDropped(List<YearMonth> months, Table inflation) {
    months.sort(null);
    if (!months.isEmpty()) {
      Progress.note(
          "%s forecasts, made from %s to %s, are dropped: they need prices that are missing. Inflation runs from %s to %s."
              .formatted(
                  months.size(),
                  months.get(0),
                  months.get(months.size() - 1),
                  inflation.getString(0, 0),
                  inflation.getString(inflation.rowCount() - 1, 0)));
    }
  }
}
