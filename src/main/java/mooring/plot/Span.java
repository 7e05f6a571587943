package mooring.plot;

import java.util.ArrayList;
import java.util.List;
import mooring.data.DataFolder;
import mooring.work.Progress;
import tech.tablesaw.api.Table;

/**
 * A stretch of the horizontal axis to shade, such as a recession.
 *
 * @param from where it starts; on a calendar, in decimal years
 * @param to where it ends
 */
public record Span(double from, double to) {
  /** The NBER's recessions, from the series USREC; none, with a note, if the data lacks it. */
  public static List<Span> recessions(DataFolder data) {
    if (!data.has(folder -> folder.fred("USREC"))) {
      Progress.note("The data has no USREC.csv, so recessions are not shaded.");
      return List.of();
    }
    return where(data.fred("USREC"), "USREC");
  }

  /** The runs of months or quarters in which an indicator column is one half or more. */
  public static List<Span> where(Table table, String column) {
    Positions periods = Positions.of(table);
    double[] starts = periods.x();
    double[] indicator = periods.column(column);
    List<Span> spans = new ArrayList<>();
    for (int row = 0; row < starts.length; row++) {
      if (indicator[row] >= 0.5) {
        double from =
            row > 0 && indicator[row - 1] >= 0.5
                ? spans.remove(spans.size() - 1).from()
                : starts[row];
        spans.add(new Span(from, starts[row] + 1.0 / periods.perYear()));
      }
    }
    return List.copyOf(spans);
  }
}
