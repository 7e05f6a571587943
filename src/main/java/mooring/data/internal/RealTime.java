package mooring.data.internal;

import java.time.YearMonth;
import java.util.List;
import java.util.function.Supplier;
import mooring.data.Quarter;
import mooring.data.Tables;
import tech.tablesaw.api.Table;

/** What of each table had been published when a quarter's SPF was taken, in its middle month. */
public final class RealTime {
  /** The price index that is revised, as its seasonal factors change. */
  public static final String CPI = "CPIAUCSL";

  /** Its quarterly vintages. */
  public static final String VINTAGES = "cpiQvMd";

  /** The bundled sample's monthly tables that are dated by their surveys. */
  private static final List<String> BY_SURVEY = List.of("sluggish", "curve-surveys");

  private RealTime() {}

  /**
   * A table of a data folder, as known then.
   *
   * @param vintages the CPI's; an empty table if there are none
   */
  public static Table cut(Table table, Quarter when, Supplier<Table> vintages) {
    String name = table.name();
    Table known = table;
    Table book = name.equals(CPI) ? vintages.get() : Table.create();
    if (book.containsColumn(when.toString())) {
      Table vintage = Tables.trim(Tables.series(book, CPI, Tables.values(book, when.toString())));
      known = vintage.isEmpty() ? table : vintage;
    }
    String end;
    if (known.column(0).name().equals("month")) {
      YearMonth asked = when.month(2);
      end = (BY_SURVEY.contains(name) ? asked : asked.minusMonths(2)).toString();
    } else {
      // A quarter's second release of prices comes after the next survey.
      int lag = name.startsWith("spf-") ? 0 : name.equals("price-releases") ? 2 : 1;
      end = when.plus(-lag).toString();
    }
    String last = end;
    return known
        .where(known.stringColumn(0).eval((String date) -> date.compareTo(last) <= 0))
        .setName(name);
  }
}
