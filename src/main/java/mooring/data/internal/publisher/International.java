package mooring.data.internal.publisher;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mooring.data.Tables;
import mooring.data.internal.format.Grid.Row;
import mooring.data.internal.format.NoTable;
import mooring.data.internal.format.TableFile;
import mooring.data.internal.table.DateColumn;
import mooring.data.internal.table.Dates;
import mooring.data.internal.table.Dates.Stamp;
import mooring.data.internal.table.Frequency;
import mooring.data.internal.table.HeadedGrid;
import mooring.data.internal.table.Numbers;
import mooring.data.internal.table.RowDates;
import tech.tablesaw.api.Table;

/** One country's rows of the OECD's, BIS's and IMF's files; nothing if the file has none. */
final class International {
  private static final String INDEX = "CPI";
  private static final int YEARS_AHEAD = 5;
  private static final Pattern ROUND = Pattern.compile("(?i)[SF]\\d{4}pcpi_?pch");

  private International() {}

  /** By quarter, from the months if the file has only those. */
  static Optional<Table> oecd(TableFile book, String country) {
    return book.table("oecd", grid -> Sdmx.index(grid, List.of(country), Frequency.QUARTERLY))
        .map(index -> index.containsColumn("month") ? Tables.quarterlyAverage(index) : index);
  }

  /** A row for each series, keyed as in M:CA:628, and a column for each month and each year. */
  static Optional<Table> bis(TableFile book, String country) {
    return book.table("bis", grid -> bis(HeadedGrid.withColumn(grid, "Reference area"), country));
  }

  private static Optional<Table> bis(HeadedGrid frame, String country) {
    String[] keyNames = {"Series", "Time Period"};
    int key = frame.require(keyNames);
    frame.only(("M:" + country + ":628")::equals, keyNames);
    if (frame.rows().isEmpty()) {
      return Optional.empty();
    } else if (frame.rows().size() > 1) {
      throw frame.fault(frame.rows().get(1), key, "an earlier row holds the same series");
    }
    frame.keep(row -> true);
    List<Integer> columns = new ArrayList<>();
    List<Stamp> months = new ArrayList<>();
    for (int column = 0; column < frame.width(); column++) {
      Optional<Stamp> month = Dates.parse(frame.name(column));
      if (month.isPresent()) {
        columns.add(frame.require(frame.name(column)));
        months.add(month.get());
      }
    }
    if (months.isEmpty()) {
      throw new NoTable(frame.source() + ": no column is headed by a month, as 1981-07 is");
    }
    Row row = frame.rows().get(0);
    RowDates axis =
        DateColumn.of(
            months, Frequency.MONTHLY, false, (i, why) -> frame.fault(row, columns.get(i), why));
    frame.learnNumbers(columns.stream().mapToInt(Integer::intValue));
    double[] values = columns.stream().mapToDouble(column -> frame.number(row, column)).toArray();
    Table table = axis.calendar(frame.source());
    return Optional.of(
        Tables.trim(table.addColumns(axis.spread(INDEX, values, axis.first(), axis.last()))));
  }

  /**
   * The IMF's workbook has a row for each country and target year, and a column for each round,
   * such as S1990pcpi_pch. Its long form has a row for each round too.
   */
  static Optional<Table> imf(TableFile book, String country) {
    return book.table(
        "pcpi_pch", grid -> imf(HeadedGrid.withColumn(grid, "ISOAlpha_3Code"), country));
  }

  private static Optional<Table> imf(HeadedGrid frame, String country) {
    List<Integer> rounds =
        IntStream.range(0, frame.width())
            .filter(c -> ROUND.matcher(frame.name(c)).matches())
            .boxed()
            .toList();
    List<Integer> columns = rounds.isEmpty() ? List.of(frame.require("prediction")) : rounds;
    int target = frame.require("target_year", "year");
    frame.only(country::equals, "ISOAlpha_3Code");
    if (frame.rows().isEmpty()) {
      return Optional.empty();
    }
    frame.keep(row -> true);
    frame.learnNumbers(columns.stream().mapToInt(Integer::intValue));
    Map<Integer, double[]> byQuarter = new HashMap<>();
    Map<String, Row> seen = new HashMap<>();
    for (Row row : frame.rows()) {
      for (int column : columns) {
        String round = frame.name(column);
        int quarter =
            rounds.isEmpty()
                ? 4 * year(frame, row, frame.require("forecast_year"))
                    + quarterInYear(frame, row, frame.require("forecast_season"))
                : 4 * Integer.parseInt(round.substring(1, 5)) + (round.matches("[sS].*") ? 1 : 3);
        int ahead = year(frame, row, target) - quarter / 4;
        if (ahead >= 0 && ahead <= YEARS_AHEAD) {
          Row earlier = seen.put(quarter + " " + ahead, row);
          if (earlier != null) {
            throw frame.fault(row, target, "this forecast is also in row " + earlier.number());
          }
          byQuarter.computeIfAbsent(quarter, unseen -> RowDates.missing(YEARS_AHEAD + 1))[ahead] =
              frame.number(row, column);
        }
      }
    }
    RowDates axis =
        new RowDates(
            Frequency.QUARTERLY, byQuarter.keySet().stream().mapToInt(Integer::intValue).toArray());
    Table table = axis.calendar(frame.source());
    for (int ahead = 0; ahead <= YEARS_AHEAD; ahead++) {
      int years = ahead;
      double[] values = byQuarter.values().stream().mapToDouble(round -> round[years]).toArray();
      table.addColumns(axis.spread("year_" + ahead, values, axis.first(), axis.last()));
    }
    return Optional.of(table);
  }

  private static int year(HeadedGrid frame, Row row, int column) {
    if (!row.cell(column).matches("[12]\\d{3}([.,]0+)?")) {
      throw frame.fault(row, column, Numbers.quote(row.cell(column)) + " is not a year");
    }
    return Integer.parseInt(row.cell(column).substring(0, 4));
  }

  private static int quarterInYear(HeadedGrid frame, Row row, int column) {
    return switch (row.cell(column).toUpperCase(Locale.ROOT)) {
      case "S" -> 1;
      case "F" -> 3;
      default ->
          throw frame.fault(
              row, column, Numbers.quote(row.cell(column)) + " is not S (spring) or F (autumn)");
    };
  }
}
