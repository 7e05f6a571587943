package mooring.data.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tech.tablesaw.api.Table;

/** The tables of the University of Michigan's Surveys of Consumers. */
public final class Michigan {
  private Michigan() {}

  /** The monthly medians for the next year and the next five to ten. */
  public static Table medians(Book book) {
    return book.table(
        "medians",
        grid -> {
          DatedFrame dated = DatedFrame.of(grid, Frequency.MONTHLY);
          Map<String, Integer> columns = new LinkedHashMap<>();
          for (String name : List.of("PX_MD", "PX5_MD")) {
            columns.put(name, dated.frame().require(name));
          }
          columns.values().forEach(column -> Plausible.rates(dated, column));
          return dated.table(columns);
        });
  }
}
