package mooring.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import mooring.bayes.Fit;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;

/** A posterior as aligned text. */
final class FitText {
  private FitText() {}

  static void print(Fit fit, PrintWriter out) {
    Table summary = fit.summary();
    List<NumericColumn<?>> columns = summary.numericColumns();
    int width = fit.priors().names().stream().mapToInt(String::length).max().orElse(0);
    String label = "%-" + Math.max(width, "parameter".length()) + "s";
    out.printf(Locale.ROOT, label, "parameter");
    columns.forEach(column -> out.printf(Locale.ROOT, " %10s", column.name()));
    out.println();
    for (int row = 0; row < summary.rowCount(); row++) {
      out.printf(Locale.ROOT, label, summary.getString(row, 0));
      for (NumericColumn<?> column : columns) {
        String format =
            column.name().startsWith("ess")
                ? " %10.0f"
                : column.name().equals("mcse") ? " %10.2g" : " %10.4g";
        double value = column.getDouble(row);
        out.print(Double.isNaN(value) ? " ".repeat(11) : String.format(Locale.ROOT, format, value));
      }
      out.println();
    }
    out.println(fit);
  }
}
