package mooring.data.internal;

import java.util.Map;
import java.util.Set;
import tech.tablesaw.api.Table;

/** FRED's download of one monthly or quarterly series. */
public final class Fred {
  private static final Set<String> MONTHLY_PRICES = Set.of("CPIAUCSL", "CPIAUCNS", "WTISPLC");

  private Fred() {}

  /** The series under its id, whether the header calls it that or VALUE. */
  public static Table read(Book book, String id) {
    boolean monthlyPrice = MONTHLY_PRICES.contains(id);
    return book.table(
        id,
        grid -> {
          DatedFrame dated = DatedFrame.of(grid, monthlyPrice ? Frequency.MONTHLY : null);
          int column = dated.frame().require(id, "VALUE");
          if (monthlyPrice || id.equals("GDPDEF")) {
            Plausible.levels(dated, column);
          }
          return dated.table(Map.of(id, column));
        });
  }
}
