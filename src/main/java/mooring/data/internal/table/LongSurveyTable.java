package mooring.data.internal.table;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import mooring.data.internal.Limits;
import mooring.data.internal.RawFile;
import mooring.data.internal.format.Grid;
import mooring.data.internal.format.Grid.Row;
import mooring.data.internal.format.NoTable;
import mooring.data.internal.format.TableFile;
import mooring.work.InputException;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** Turns a long table of answers (date, target, value) into a column for each survey and target. */
public final class LongSurveyTable {

  private final HeadedGrid frame;
  private final int date;
  private final int target;
  private final int value;
  private final int survey;
  private final Map<String, Row> surveys = new HashMap<>();

  private LongSurveyTable(Grid grid) {
    frame = HeadedGrid.withColumn(grid, "target");
    date = frame.require("date", "survey date", "survey month", "month");
    target = frame.require("target");
    value = frame.require("value", "forecast");
    survey = frame.find("survey", "source");
  }

  /**
   * The file's answers by month, with a column SURVEY_QUESTION for each pair. Without a column of
   * names the survey is called "survey".
   *
   * @param naming names the question of a survey's month and a target, or throws an {@link
   *     InputException} with the cause, to which the file and row are added
   */
  public static Table read(Path file, BiFunction<YearMonth, String, String> naming) {
    return TableFile.open(RawFile.read(file))
        .table("surveys", grid -> new LongSurveyTable(grid).table(naming));
  }

  /** Whether the file's table has a column of this name. */
  public static boolean hasColumn(Path file, String name) {
    TableFile book = TableFile.open(RawFile.read(file));
    try {
      return book.table("surveys", grid -> HeadedGrid.withColumn(grid, name)).width() > 0;
    } catch (NoTable none) {
      return false;
    }
  }

  private Table table(BiFunction<YearMonth, String, String> naming) {
    DatedGrid dated = DatedGrid.sparse(frame, date);
    RowDates axis = dated.axis();
    int first = axis.first();
    int length = axis.last() - first + 1;
    Map<String, double[]> columns = new TreeMap<>();
    Map<String, Row> seen = new HashMap<>();
    for (int i = 0; i < frame.rows().size(); i++) {
      Row row = frame.rows().get(i);
      int month = axis.periods()[i];
      double answer = frame.number(row, value);
      if (Double.isNaN(answer)) {
        continue;
      }
      String name = surveyName(row) + "_" + question(row, month, naming);
      Row earlier = seen.put(name + " " + month, row);
      if (earlier != null) {
        throw frame.fault(
            row,
            target,
            "row %s has the same month and target; give one answer, or add a column survey"
                .formatted(earlier.number()));
      }
      Limits.check(frame.source(), (columns.size() + 1L) * length, Limits.CELLS, "cells by month");
      columns.computeIfAbsent(name, key -> RowDates.missing(length))[month - first] = answer;
    }
    if (columns.isEmpty()) {
      throw new InputException(frame.source() + ": every value is missing");
    }
    columns.forEach((name, values) -> checkUnits(name, values, first, seen));
    checkFractions();
    Table table = axis.calendar(frame.source());
    columns.forEach((name, values) -> table.addColumns(DoubleColumn.create(name, values)));
    return dated.marked(table);
  }

  private void checkUnits(String name, double[] values, int first, Map<String, Row> rows) {
    int[] given = IntStream.range(0, values.length).filter(t -> !Double.isNaN(values[t])).toArray();
    UnitChecks.rates(
        Arrays.stream(given).mapToDouble(t -> values[t]).toArray(),
        frame.name(value),
        frame.statesUnit(value),
        (i, cause) ->
            frame.fault(
                Objects.requireNonNull(rows.get(name + " " + (first + given[i]))), value, cause));
  }

  /** A single round has one answer to each question, so the file is also judged as a whole. */
  private void checkFractions() {
    double[] all = Arrays.stream(frame.numbers(value)).filter(Double::isFinite).toArray();
    if (!frame.statesUnit(value) && Arrays.stream(all).allMatch(answer -> answer < 1)) {
      UnitChecks.rates(
          all,
          frame.name(value),
          false,
          (i, cause) -> frame.fault(frame.rows().get(0), value, cause));
    }
  }

  private String question(Row row, int month, BiFunction<YearMonth, String, String> naming) {
    try {
      return naming.apply(YearMonth.of(month / 12, month % 12 + 1), row.cell(target));
    } catch (InputException cause) {
      throw frame.fault(row, target, String.valueOf(cause.getMessage()));
    }
  }

  /** Letters and digits only, so that the name can be part of a parameter's. */
  private String surveyName(Row row) {
    if (survey < 0) {
      return "survey";
    }
    String name =
        spelling(row).replace("+", "plus").replace("-", "minus").replaceAll("[^\\p{L}\\d]+", "");
    if (name.isEmpty() || name.length() > 60) {
      throw frame.fault(row, survey, "a survey's name needs from 1 to 60 letters or digits");
    }
    Row first = surveys.computeIfAbsent(name, unseen -> row);
    if (!spelling(first).equals(spelling(row))) {
      throw frame.fault(
          row,
          survey,
          "%s and %s in row %s would both be named %s; tell them apart by letters or digits"
              .formatted(
                  Numbers.quote(row.cell(survey)),
                  Numbers.quote(first.cell(survey)),
                  first.number(),
                  name));
    }
    return name;
  }

  /** Letter case and what merely parts words do not tell surveys apart. */
  private String spelling(Row row) {
    return row.cell(survey)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s_.]+|(?<=\\p{L})-(?=[\\p{L}\\d])", "");
  }
}
