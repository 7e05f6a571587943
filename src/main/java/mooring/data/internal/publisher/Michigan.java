package mooring.data.internal.publisher;

import mooring.data.internal.format.TableFile;
import mooring.data.internal.table.DatedGrid;
import mooring.data.internal.table.Frequency;
import mooring.data.internal.table.HeadedGrid;
import mooring.data.internal.table.UnitChecks;
import tech.tablesaw.api.Table;

/** The tables of the University of Michigan's Surveys of Consumers. */
final class Michigan {
  private Michigan() {}

  /** The monthly medians for the next year and the next five to ten. */
  static Table medians(TableFile book) {
    return book.table(
        "medians", grid -> DatedGrid.of(grid, Frequency.MONTHLY).rates("PX_MD", "PX5_MD"));
  }

  /** Table 32 as the data site exports it by quarter. */
  static Table quarterly(TableFile book) {
    return book.table("table32", grid -> table32(DatedGrid.of(grid, Frequency.QUARTERLY)));
  }

  /** Table 32 as a historical table, whose one date heading spans the month and the year. */
  static Table history(TableFile book) {
    return book.table(
        "REDBK32",
        grid -> {
          HeadedGrid frame = HeadedGrid.withColumn(grid, "Date of Survey");
          int month = frame.require("Date of Survey");
          return table32(DatedGrid.of(frame, month, month + 1, Frequency.MONTHLY));
        });
  }

  private static Table table32(DatedGrid dated) {
    UnitChecks.rates(dated, dated.frame().require("Mean"));
    UnitChecks.rates(dated, dated.frame().require("Median"));
    return dated.table(dated.numberColumns());
  }
}
