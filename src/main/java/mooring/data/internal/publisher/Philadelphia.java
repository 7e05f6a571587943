package mooring.data.internal.publisher;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mooring.data.internal.format.Grid;
import mooring.data.internal.format.NoTable;
import mooring.data.internal.format.TableFile;
import mooring.data.internal.table.DatedGrid;
import mooring.data.internal.table.Dates;
import mooring.data.internal.table.Frequency;
import mooring.data.internal.table.HeadedGrid;
import mooring.data.internal.table.UnitChecks;
import mooring.work.InputException;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** The workbooks of the Federal Reserve Bank of Philadelphia. */
public final class Philadelphia {
  private static final Pattern VINTAGE = Pattern.compile("(?i)[a-z_]+(\\d\\d)([qm]\\d\\d?)");

  private Philadelphia() {}

  /** A variable's sheet of an all-variable SPF workbook, if it has one. */
  public static Optional<Table> spfSheet(TableFile book, String variable) {
    return variableSheet(book, variable).map(grid -> spf(grid, variable));
  }

  /** A one-variable SPF workbook; {@code statistic} is Mean or Median. */
  public static Table spfFile(TableFile book, String statistic, String variable) {
    String other = statistic.equals("Mean") ? "Median" : "Mean";
    if (book.sheetNames().contains(other + "_Level")) {
      throw new InputException(
          "%s: its sheet is %s_Level, so it does not hold the %s"
              .formatted(book.name(), other, statistic.toLowerCase(Locale.ROOT)));
    }
    return book.table(statistic + "_Level", grid -> spf(grid, variable));
  }

  private static Optional<Grid> variableSheet(TableFile book, String variable) {
    if (book.sheetNames().isEmpty()) {
      // Reading it first gives the better message for a web page or an empty file.
      book.table(variable, Grid::source);
      throw new InputException(book.name() + ": this is text, not a workbook of variables");
    }
    return book.sheet(variable);
  }

  private static Table spf(Grid grid, String variable) {
    DatedGrid dated = DatedGrid.of(grid, Frequency.QUARTERLY);
    Map<String, Integer> columns = spfColumns(dated, variable);
    if (variable.matches("(CORE)?(CPI|PCE).*")) {
      columns.values().forEach(column -> UnitChecks.rates(dated, column));
    }
    return dated.table(columns);
  }

  /** A variable has one column of its own name, or those numbered 1 to 6 and some years'. */
  private static Map<String, Integer> spfColumns(DatedGrid dated, String variable) {
    HeadedGrid frame = dated.frame();
    if (frame.find(variable) < 0 && frame.find(variable + "2") < 0) {
      frame.require(variable);
    }
    Map<String, Integer> columns = new LinkedHashMap<>();
    dated.numberColumns().forEach((name, c) -> columns.put(name.toUpperCase(Locale.ROOT), c));
    return columns;
  }

  /** The SPF's individual responses: a row for each quarter and forecaster. */
  public static Table individual(TableFile book, String variable) {
    return book.table(variable, grid -> panel(DatedGrid.of(grid, Frequency.QUARTERLY), variable));
  }

  private static Table panel(DatedGrid dated, String variable) {
    HeadedGrid frame = dated.frame();
    int id = frame.require("ID");
    double[] ids = frame.numbers(id);
    Map<String, Integer> seen = new HashMap<>();
    for (int row = 0; row < ids.length; row++) {
      Integer earlier =
          seen.put(dated.axis().periods()[row] + " " + ids[row], frame.rows().get(row).number());
      if (earlier != null) {
        throw dated.fault(row, id, "this forecaster and quarter are also in row " + earlier);
      }
    }
    Table table = Table.create(frame.source(), dated.axis().labels());
    spfColumns(dated, variable)
        .forEach((name, c) -> table.addColumns(DoubleColumn.create(name, frame.numbers(c))));
    return dated.marked(table);
  }

  /** A variable's sheet of a Livingston workbook, with June in Q2 and December in Q4. */
  public static Optional<Table> livingston(TableFile book, String variable) {
    return variableSheet(book, variable)
        .map(
            grid -> {
              DatedGrid dated = DatedGrid.of(grid, Frequency.QUARTERLY);
              dated.frame().require(variable + "_6M", "G_BP_To_6M", variable + "_12M");
              for (String level : List.of("CPI_BP", "CPI_ZM", "CPI_6M", "CPI_12M")) {
                UnitChecks.levels(dated, dated.frame().find(level));
              }
              return dated.table(dated.numberColumns());
            });
  }

  /** A quarterly table of the named columns of rates, from its usual sheet. */
  public static Table rates(TableFile book, String sheet, String... names) {
    return book.table(sheet, grid -> DatedGrid.of(grid, Frequency.QUARTERLY).rates(names));
  }

  /** A sheet of the ATSIX workbook, by month. */
  public static Optional<Table> atsix(TableFile book, String sheet) {
    return variableSheet(book, sheet)
        .map(grid -> DatedGrid.of(grid, Frequency.MONTHLY))
        .map(Philadelphia::atsixColumns);
  }

  private static Table atsixColumns(DatedGrid dated) {
    Map<String, Integer> columns = new LinkedHashMap<>();
    dated.numberColumns().forEach((name, c) -> columns.put(name.toLowerCase(Locale.ROOT), c));
    Table table = dated.table(columns);
    columns.forEach(
        (name, column) -> {
          if (name.startsWith("infexp")) {
            UnitChecks.rates(dated, column);
          }
        });
    return table;
  }

  /** A real-time workbook, with columns such as P65Q4 or PCPI98M11 renamed 1965Q4 or 1998-11. */
  public static Table vintages(TableFile book) {
    return book.table("vintages", grid -> vintages(DatedGrid.of(grid, null)));
  }

  private static Table vintages(DatedGrid dated) {
    Map<String, Integer> columns = new LinkedHashMap<>();
    for (int column : dated.valueColumns()) {
      String name = dated.frame().name(column);
      Matcher parts = VINTAGE.matcher(name);
      if (parts.matches()) {
        boolean monthly = parts.group(2).toLowerCase(Locale.ROOT).startsWith("m");
        Frequency frequency = monthly ? Frequency.MONTHLY : Frequency.QUARTERLY;
        String date = Dates.fullYear(Integer.parseInt(parts.group(1))) + parts.group(2);
        columns.put(
            frequency.label(Dates.period(date, frequency, false)), dated.frame().require(name));
      }
    }
    if (columns.isEmpty()) {
      throw new NoTable(dated.frame().source() + ": no column names a vintage, as P65Q4 does");
    }
    return dated.table(columns);
  }
}
