package mooring.model.curve;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mooring.data.DataFolder;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.work.InputException;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * Nominal yields in percent: a row for each month and a column for each maturity. A column is named
 * as in {@code h120}, {@code 120m} or {@code 10y}, or by FRED's id, such as {@code GS10} or {@code
 * GS3M}.
 */
public final class Yields {
  private static final Pattern MONTHS =
      Pattern.compile("[hm](\\d{1,3})|(?:d?gs|tb)?(\\d{1,3})(?:m|mo|ms|months?)");
  private static final Pattern YEARS =
      Pattern.compile("(?:y|d?gs|sveny)(\\d{1,2})|(\\d{1,2})(?:y|yr|years?)");

  private Yields() {}

  /** FRED's monthly Treasury yields at 1, 2, 5 and 10 years. */
  public static Table fred(DataFolder data) {
    return byMaturity(
        Tables.join(data.fred("GS1"), data.fred("GS2"), data.fred("GS5"), data.fred("GS10")));
  }

  /** A user's monthly table. */
  public static Table read(Path file) {
    return MonthlyFile.read(file, Yields::byMaturity);
  }

  /** The same yields, shortest first, each named by its months as in {@code h120}. */
  static Table byMaturity(Table yields) {
    Map<Integer, String> columns = new TreeMap<>();
    for (String column : Answers.columns(yields)) {
      String earlier = columns.put(months(column), column);
      if (earlier != null) {
        throw new InputException("column " + column + ": the same maturity as " + earlier);
      }
    }
    Table table = Table.create("Nominal yields", yields.column(0).copy());
    columns.forEach(
        (months, column) ->
            table.addColumns(DoubleColumn.create("h" + months, Tables.values(yields, column))));
    return Simulated.carry(table, yields);
  }

  static int months(String column) {
    String name =
        column.toLowerCase(Locale.ROOT).replaceAll("\\([^()]*\\)$|\\[[^\\[\\]]*]$|[\\s_*:-]", "");
    for (Pattern form : new Pattern[] {MONTHS, YEARS}) {
      Matcher matcher = form.matcher(name);
      if (matcher.matches()) {
        int count = Integer.parseInt(matcher.group(matcher.group(1) == null ? 2 : 1));
        if (count > 0) {
          return form.equals(YEARS) ? 12 * count : count;
        }
      }
    }
    throw new InputException(
        "column " + column + ": this names no maturity; write it as 3m, 10y, h120 or GS10");
  }
}
