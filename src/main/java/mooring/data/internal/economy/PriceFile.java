package mooring.data.internal.economy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import mooring.data.Tables;
import mooring.data.internal.format.Grid;
import mooring.data.internal.format.TableFile;
import mooring.data.internal.publisher.Sdmx;
import mooring.data.internal.table.DatedGrid;
import mooring.data.internal.table.Frequency;
import mooring.data.internal.table.UnitChecks;
import mooring.work.InputException;
import tech.tablesaw.api.Table;

/** Reads the file of a [prices] section into an index by month or quarter. */
public final class PriceFile {
  /** The column of a price index. */
  public static final String INDEX = "cpi";

  private static final double HIGHEST_TYPICAL_CHANGE = 50;

  private PriceFile() {}

  public static Table read(TableFile book, Section section) {
    Table whole = Tables.trim(book.table("prices", grid -> series(grid, section)));
    if (whole.isEmpty()) {
      throw new InputException(book.name() + ": every value is missing");
    }
    Table series =
        section.get("from", from -> Tables.trim(Tables.window(whole, from, null))).orElse(whole);
    double[] values = Tables.values(series, INDEX);
    Table index =
        Tables.series(
            series,
            INDEX,
            section.is("unit", "index", "change") ? chained(book.name(), series, values) : values);
    UnitChecks.oneBase(
        book.name(),
        index,
        INDEX,
        section.get("unit").isEmpty()
            ? ". For percent changes on the period before, set unit = change"
            : "");
    return index;
  }

  private static Table series(Grid grid, Section section) {
    if (Sdmx.fits(grid)) {
      List<String> areas =
          section.get("area").map(text -> List.of(text.split("[,\\s]+"))).orElse(List.of());
      Table index =
          Sdmx.index(grid, areas, Frequency.MONTHLY)
              .orElseThrow(() -> section.fault("area", grid.source() + " has no such area"));
      return Tables.series(index, INDEX, Tables.values(index, "CPI"));
    }
    DatedGrid dated = DatedGrid.of(grid, null);
    return dated.table(Map.of(INDEX, dated.valueColumn(section.all("column"), INDEX)));
  }

  private static double[] chained(String file, Table dates, double[] changes) {
    if (Arrays.stream(changes).sorted().toArray()[changes.length / 2] > HIGHEST_TYPICAL_CHANGE) {
      throw new InputException(
          file
              + ": the values look like an index, not like percent changes; leave out unit = change");
    }
    double[] levels = new double[changes.length];
    for (int t = 0; t < levels.length; t++) {
      if (Double.isNaN(changes[t])) {
        throw new InputException(
            "%s: the change in %s is missing, so the index cannot be chained past it"
                .formatted(file, dates.getString(t, 0)));
      }
      levels[t] = (t == 0 ? 100 : levels[t - 1]) * (1 + changes[t] / 100);
    }
    return levels;
  }
}
