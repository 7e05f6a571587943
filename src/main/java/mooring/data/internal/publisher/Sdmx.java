package mooring.data.internal.publisher;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mooring.data.internal.format.Grid;
import mooring.data.internal.format.Grid.Row;
import mooring.data.internal.format.NoTable;
import mooring.data.internal.table.DatedGrid;
import mooring.data.internal.table.Frequency;
import mooring.data.internal.table.HeadedGrid;
import mooring.data.internal.table.Numbers;
import mooring.data.internal.table.UnitChecks;
import tech.tablesaw.api.Table;

/**
 * The all-items price index in an SDMX-CSV file: the OECD's, Eurostat's or the ECB's, with codes
 * alone or with labels, and the OECD's older layout.
 */
public final class Sdmx {
  /** A dimension by its publishers' names, and the codes to prefer, the best first. */
  private record Preference(String dimension, String... codes) {}

  private static final String TIME = "TIME_PERIOD|TIME";
  private static final String AREA = "REF_AREA|GEO|LOCATION";
  private static final String UNIT = "UNIT_MEASURE|UNIT|ICP_SUFFIX|MEASURE";
  private static final String INDEX = "IX|INX|IDX.*|I\\d\\d";
  private static final String ITEM = "EXPENDITURE|COICOP|COICOP18|ICP_ITEM|SUBJECT";
  private static final List<Preference> PREFERENCES =
      List.of(
          new Preference(ITEM, "_T|CP00|TOTAL|0+|TOT"),
          new Preference(UNIT, "I25", "I15", INDEX),
          new Preference("TRANSFORMATION", "_Z"),
          new Preference("METHODOLOGY", "N"),
          new Preference("ADJUSTMENT", "N"));

  private Sdmx() {}

  /** Whether the grid has SDMX's column of observations. */
  public static boolean fits(Grid grid) {
    return header(grid, "OBS_VALUE") >= 0;
  }

  /**
   * A column CPI, by month or quarter.
   *
   * @param areas the area's codes, the best first; none if the file must hold just one area
   * @param frequency the one to prefer
   * @return nothing if the file lacks the area
   */
  public static Optional<Table> index(Grid grid, List<String> areas, Frequency frequency) {
    int header = header(grid, TIME);
    if (header < 0) {
      throw new NoTable(grid.source() + ": no header row has a column TIME_PERIOD");
    }
    HeadedGrid frame = new HeadedGrid(grid, header);
    int time = column(frame, TIME);
    int value =
        column(frame, "OBS_VALUE|VALUE") < 0
            ? frame.require("OBS_VALUE")
            : column(frame, "OBS_VALUE|VALUE");
    if (!areas.isEmpty()
        && !prefer(
            frame,
            new Preference(AREA, areas.stream().map(Pattern::quote).toArray(String[]::new)))) {
      return Optional.empty();
    }
    PREFERENCES.forEach(preference -> prefer(frame, preference));
    prefer(
        frame,
        new Preference("FREQ|FREQUENCY", frequency == Frequency.MONTHLY ? "M" : "Q", "M", "Q"));
    frame.keep(row -> !row.cell(time).isEmpty() || !row.cell(value).isEmpty());
    Row first = frame.rows().get(0);
    for (int column = 0; column < time; column++) {
      for (Row row : frame.rows()) {
        if (!row.cell(column).equalsIgnoreCase(first.cell(column))
            && !frame.name(column).matches("(?i)last.update|action|key|obs.*|value|")) {
          throw frame.fault(
              row,
              column,
              "the file holds several series, %s and %s; keep one"
                  .formatted(Numbers.quote(first.cell(column)), Numbers.quote(row.cell(column))));
        }
      }
    }
    int unit = column(frame, UNIT);
    if (unit >= 0 && !code(first.cell(unit)).matches(INDEX + "|CPI|INDEX.*")) {
      throw frame.fault(
          first,
          unit,
          Numbers.quote(first.cell(unit))
              + " is no index; download the index, not its rate of change");
    }
    DatedGrid dated = DatedGrid.of(frame, time, -1, null);
    UnitChecks.levels(dated, value);
    return Optional.of(dated.table(Map.of("CPI", value)));
  }

  /** Keeps the rows of the best code that any row has; false if none has any. */
  private static boolean prefer(HeadedGrid frame, Preference preference) {
    int column = column(frame, preference.dimension);
    for (String code : preference.codes) {
      Predicate<String> wanted = Pattern.compile(code, Pattern.CASE_INSENSITIVE).asMatchPredicate();
      if (column >= 0
          && frame.rows().stream().anyMatch(row -> wanted.test(code(row.cell(column))))) {
        frame.rows().removeIf(row -> !wanted.test(code(row.cell(column))));
        return true;
      }
    }
    return column < 0;
  }

  /** A column of labels follows its column of codes, and may have the same name. */
  private static int column(HeadedGrid frame, String names) {
    return Arrays.stream(names.split("\\|"))
        .flatMapToInt(
            name -> IntStream.range(0, frame.width()).filter(c -> code(frame.name(c)).equals(name)))
        .findFirst()
        .orElse(-1);
  }

  private static int header(Grid grid, String names) {
    return IntStream.range(0, Math.min(HeadedGrid.TITLE_ROWS, grid.rows().size()))
        .filter(
            i -> grid.rows().get(i).cells().stream().anyMatch(cell -> code(cell).matches(names)))
        .findFirst()
        .orElse(-1);
  }

  /** "CAN: Canada" as CAN. */
  private static String code(String cell) {
    int colon = cell.indexOf(':');
    return (colon < 0 ? cell : cell.substring(0, colon))
        .strip()
        .toUpperCase(Locale.ROOT)
        .replace(' ', '_');
  }
}
