package mooring.model.curve;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import mooring.data.DataFolder;
import mooring.data.Quarter;
import mooring.data.Tables;
import mooring.work.InputException;
import mooring.work.Progress;
import tech.tablesaw.api.Table;

/**
 * The CPI as forecasters knew it. A survey takes its own month's vintage: the quarterly one, which
 * dates from the middle month, or else the monthly one. Where there is none, it takes today's CPI.
 */
final class KnownPrices {
  private static final String QUARTERLY = "cpiQvMd";
  private static final String MONTHLY = "pcpiMvMd";
  private static final String LATEST = "CPIAUCSL";

  private final DataFolder data;
  private final Map<String, Table> books = new HashMap<>();
  private final NavigableSet<YearMonth> withoutVintage = new TreeSet<>();

  KnownPrices(DataFolder data) {
    this.data = data;
  }

  /** The part of an answer that had already happened and been published. */
  double realised(Weights weights, YearMonth asked) {
    if (!weights.reachesBack()) {
      return 0;
    }
    boolean quarterly =
        asked.getMonthValue() % 3 == 2 && !books.computeIfAbsent(QUARTERLY, this::open).isEmpty();
    double part =
        quarterly
            ? from(QUARTERLY, Quarter.of(asked).toString(), weights, asked)
            : from(MONTHLY, asked.toString(), weights, asked);
    if (Double.isNaN(part)) {
      withoutVintage.add(asked);
      part = from(LATEST, LATEST, weights, asked);
    }
    if (Double.isNaN(part)) {
      throw new InputException(
          "the survey of %s needs the CPI from %s to %s, which neither the vintages nor %s hold"
              .formatted(
                  asked, asked.plusMonths(weights.first() - 1), asked.minusMonths(2), LATEST));
    }
    return part;
  }

  /** Says which surveys went without a vintage. */
  void report() {
    if (!withoutVintage.isEmpty() && !data.isSimulated()) {
      Progress.note(
          "No CPI vintage covers %s of the surveys, from %s to %s; today's CPI adjusts them."
              .formatted(withoutVintage.size(), withoutVintage.first(), withoutVintage.last()));
    }
  }

  private double from(String book, String column, Weights weights, YearMonth asked) {
    Table table = books.computeIfAbsent(book, this::open);
    if (!table.containsColumn(column)) {
      return Double.NaN;
    }
    double[] levels = Tables.values(table, column);
    int row = (int) YearMonth.parse(table.column(0).getString(0)).until(asked, ChronoUnit.MONTHS);
    return weights.realised(
        month ->
            1200 * StrictMath.log(level(levels, row + month) / level(levels, row + month - 1)));
  }

  private Table open(String book) {
    if (book.equals(LATEST)) {
      return data.fred(LATEST);
    }
    return data.has(folder -> folder.vintages(book)) ? data.vintages(book) : Table.create();
  }

  /** One month missing between two published ones, as October 2025 is, counts as their midpoint. */
  private static double level(double[] levels, int row) {
    if (row < 0 || row >= levels.length) {
      return Double.NaN;
    }
    boolean bridged = Double.isNaN(levels[row]) && row > 0 && row < levels.length - 1;
    return bridged ? (levels[row - 1] + levels[row + 1]) / 2 : levels[row];
  }
}
