package mooring.data;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import mooring.data.internal.RawFile;
import mooring.data.internal.format.TableFile;
import mooring.data.internal.table.Frequency;
import mooring.data.internal.table.LongSurveyTable;
import mooring.data.internal.table.UserTable;
import mooring.data.internal.table.UserTable.Wanted;
import tech.tablesaw.api.Table;

/** Reads a user's own dated table from a CSV file or a workbook, as people save them. */
public final class Observables {
  private Observables() {}

  /**
   * The table that a model expects, as in {@code
   * Layout.quarterly().rates("inflation").optionalRates("spf_1q", "spf_2q")}.
   */
  public static final class Layout {
    private final Frequency frequency;
    private final List<Wanted> columns;

    private Layout(Frequency frequency, List<Wanted> columns) {
      this.frequency = frequency;
      this.columns = List.copyOf(columns);
    }

    /** A row for each quarter, and no columns yet. */
    public static Layout quarterly() {
      return new Layout(Frequency.QUARTERLY, List.of());
    }

    /** A row for each month, and no columns yet. */
    public static Layout monthly() {
      return new Layout(Frequency.MONTHLY, List.of());
    }

    /** Adds columns of rates in percent, in which an index level is an error. */
    public Layout rates(String... names) {
      return with(names, true, true);
    }

    /** Adds columns of rates that the file may lack; they are then wholly missing. */
    public Layout optionalRates(String... names) {
      return with(names, true, false);
    }

    /** Adds columns of any numbers. */
    public Layout numbers(String... names) {
      return with(names, false, true);
    }

    /** The names of the columns after the dates, in order. */
    public List<String> columns() {
      return columns.stream().map(Wanted::name).toList();
    }

    private Layout with(String[] names, boolean rate, boolean required) {
      List<Wanted> more = new ArrayList<>(columns);
      for (String name : names) {
        more.add(new Wanted(name, rate, required));
      }
      return new Layout(frequency, more);
    }
  }

  /**
   * The layout's columns, in its order, on a calendar without gaps. A column {@code simulated} in
   * the file marks the table.
   *
   * @throws mooring.work.InputException naming file, row, column and cause, if the file is
   *     ambiguous or broken
   */
  public static Table read(Path file, Layout layout) {
    return UserTable.read(TableFile.open(RawFile.read(file)), layout.frequency, layout.columns);
  }

  /**
   * A long table of survey answers, as a table by month. The file has the columns {@code date},
   * {@code target} and {@code value}, and may have {@code survey}. The result has a column
   * SURVEY_QUESTION for each pair; without a column of names the survey is called "survey".
   *
   * @param question names the question of a survey's month and a target, or throws an {@link
   *     mooring.work.InputException} with the cause, to which the file and row are added
   */
  public static Table readSurveys(Path file, BiFunction<YearMonth, String, String> question) {
    return LongSurveyTable.read(file, question);
  }

  /** Whether a table in the file has a column of this name. */
  public static boolean hasColumn(Path file, String name) {
    return LongSurveyTable.hasColumn(file, name);
  }

  /**
   * Every column of numbers in the file, by quarter or by month as its dates show. Months that lie
   * whole quarters apart go by their heading, {@code month} or {@code quarter}; under any other
   * they are read as quarters, with a note.
   */
  public static Table read(Path file) {
    return UserTable.readAll(TableFile.open(RawFile.read(file)));
  }
}
