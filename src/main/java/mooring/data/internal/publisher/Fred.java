package mooring.data.internal.publisher;

import java.util.Map;
import java.util.Set;
import mooring.data.internal.format.TableFile;
import mooring.data.internal.table.DatedGrid;
import mooring.data.internal.table.Frequency;
import mooring.data.internal.table.UnitChecks;
import tech.tablesaw.api.Table;

/** FRED's download of one monthly or quarterly series. */
public final class Fred {
  private static final Set<String> MONTHLY_PRICES = Set.of("CPIAUCSL", "CPIAUCNS", "WTISPLC");

  private Fred() {}

  /** The series under its id, whether the header calls it that or VALUE. */
  public static Table read(TableFile book, String id) {
    boolean monthlyPrice = MONTHLY_PRICES.contains(id);
    return book.table(
        id,
        grid -> {
          DatedGrid dated = DatedGrid.of(grid, monthlyPrice ? Frequency.MONTHLY : null);
          int column = dated.frame().require(id, "VALUE");
          if (monthlyPrice || id.equals("GDPDEF")) {
            UnitChecks.levels(dated, column);
          }
          return dated.table(Map.of(id, column));
        });
  }
}
