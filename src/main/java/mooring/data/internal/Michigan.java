package mooring.data.internal;

import tech.tablesaw.api.Table;

/** The tables of the University of Michigan's Surveys of Consumers. */
final class Michigan {
  private Michigan() {}

  /** The monthly medians for the next year and the next five to ten. */
  static Table medians(Book book) {
    return book.table(
        "medians", grid -> DatedFrame.of(grid, Frequency.MONTHLY).rates("PX_MD", "PX5_MD"));
  }

  /** Table 32 as the data site exports it by quarter. */
  static Table quarterly(Book book) {
    return book.table("table32", grid -> table32(DatedFrame.of(grid, Frequency.QUARTERLY)));
  }

  /** Table 32 as a historical table, whose one date heading spans the month and the year. */
  static Table history(Book book) {
    return book.table(
        "REDBK32",
        grid -> {
          Frame frame = Frame.withColumn(grid, "Date of Survey");
          int month = frame.require("Date of Survey");
          return table32(DatedFrame.of(frame, month, month + 1, Frequency.MONTHLY));
        });
  }

  private static Table table32(DatedFrame dated) {
    Plausible.rates(dated, dated.frame().require("Mean"));
    Plausible.rates(dated, dated.frame().require("Median"));
    return dated.table(dated.numberColumns());
  }
}
