package mooring.data;

import java.util.Collections;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** The mark of simulated data: a text column that goes wherever the table goes. */
public final class Simulated {
  /** The name of the column. */
  public static final String COLUMN = "simulated";

  private Simulated() {}

  /** A copy of the table with the mark as its last column. */
  public static Table mark(Table table) {
    Table marked = table.copy();
    if (in(marked)) {
      marked.removeColumns(COLUMN);
    }
    return marked.addColumns(
        StringColumn.create(COLUMN, Collections.nCopies(table.rowCount(), "yes")));
  }

  /** Whether the table carries the mark. */
  public static boolean in(Table table) {
    return table.containsColumn(COLUMN);
  }

  /** The derived table, marked if any of the tables it was made from is. */
  public static Table carry(Table derived, Table... sources) {
    for (Table source : sources) {
      if (in(source)) {
        return mark(derived);
      }
    }
    return derived;
  }
}
