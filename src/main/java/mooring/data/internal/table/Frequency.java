package mooring.data.internal.table;

/** A calendar whose periods are counted from the first one of the year 0. */
public enum Frequency {
  QUARTERLY("quarter", 4),
  MONTHLY("month", 12);

  private final String column;
  private final int perYear;

  Frequency(String column, int perYear) {
    this.column = column;
    this.perYear = perYear;
  }

  /** The name of a period, which is also that of a table's first column. */
  public String column() {
    return column;
  }

  public int perYear() {
    return perYear;
  }

  /** The period as "1955Q4" or "2023-06". */
  public String label(int period) {
    int place = period % perYear + 1;
    return period / perYear + (this == QUARTERLY ? "Q" : place < 10 ? "-0" : "-") + place;
  }
}
