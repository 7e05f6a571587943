package mooring.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mooring.data.Csv;
import mooring.plot.internal.Digits;
import mooring.work.InputException;
import mooring.work.internal.AtomicFiles;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Any table for a paper, a slide or a spreadsheet. Text stays text, and never becomes a command,
 * markup or a formula. LaTeX and Markdown round for the eye; a workbook keeps every digit.
 */
public final class Export {
  /** Besides TeX's own characters: hyphens that would join, and what a row's end would swallow. */
  private static final Pattern SPECIAL_IN_TEX =
      Pattern.compile("[\\\\{}$&#%_^~<>|`]|-(?=-)|^[\\[*(]");

  private static final Map<String, String> TEX_NAMES =
      Map.of(
          "\\", "\\textbackslash{}",
          "^", "\\textasciicircum{}",
          "~", "\\textasciitilde{}",
          "<", "\\textless{}",
          ">", "\\textgreater{}",
          "|", "\\textbar{}",
          "`", "\\textasciigrave{}");

  private Export() {}

  /** A {@code tabular} to {@code \input} in a document that uses the package booktabs. */
  public static String latex(Table table) {
    List<String> lines =
        cells(table, Export::texText, Export::texNumber).stream()
            .map(row -> String.join(" & ", row) + " \\\\\n")
            .toList();
    return "\\begin{tabular}{%s}\n\\toprule\n%s\\midrule\n%s\\bottomrule\n\\end{tabular}\n"
        .formatted(
            String.join("", alignments(table, "l", "r")),
            lines.get(0),
            String.join("", lines.subList(1, lines.size())));
  }

  /** A pipe table, as GitHub and Pandoc read it. */
  public static String markdown(Table table) {
    List<List<String>> rows =
        cells(table, text -> text.replaceAll("[\\\\`*_\\[\\]<>|&~$^@]", "\\\\$0"), text -> text);
    rows.add(1, alignments(table, ":--", "--:"));
    return rows.stream()
        .map(row -> "| " + String.join(" | ", row) + " |\n")
        .collect(Collectors.joining());
  }

  /** A workbook of one sheet. */
  public static byte[] xlsx(Table table) {
    if (table.rowCount() >= Worksheet.MAX_ROWS || table.columnCount() > Worksheet.MAX_COLS) {
      throw new InputException("a table of " + table.shape() + " does not fit a worksheet");
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "Mooring", null)) {
      Worksheet sheet = book.newWorksheet("Table");
      sheet.freezePane(0, 1);
      for (int c = 0; c < table.columnCount(); c++) {
        Column<?> column = table.column(c);
        sheet.value(0, c, column.name());
        sheet.style(0, c).bold().set();
        for (int row = 0; row < column.size(); row++) {
          if (column instanceof NumericColumn<?> numbers
              && Double.isFinite(numbers.getDouble(row))) {
            sheet.value(row + 1, c, numbers.getDouble(row));
          } else if (!column.isMissing(row)) {
            sheet.value(row + 1, c, column.getString(row));
          }
        }
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return bytes.toByteArray();
  }

  /** Writes the table as {@code .tex}, {@code .md}, {@code .xlsx} or {@code .csv}. */
  public static void save(Table table, String file) {
    AtomicFiles.write(Path.of(file), bytes(table, file));
  }

  /** The table in the format that a file's name ends in. */
  public static byte[] bytes(Table table, String file) {
    return switch (extension(file)) {
      case ".tex" -> latex(table).getBytes(UTF_8);
      case ".md" -> markdown(table).getBytes(UTF_8);
      case ".csv" -> Csv.text(table).getBytes(UTF_8);
      case ".xlsx" -> xlsx(table);
      default -> throw new InputException(file + ": a table is saved as .tex, .md, .xlsx or .csv");
    };
  }

  /** The figure in the format that a file's name ends in, as {@link Figure#save} writes it. */
  public static byte[] bytes(Figure figure, String file) {
    return switch (extension(file)) {
      case ".pdf" -> figure.pdf();
      case ".svg" -> figure.svg().getBytes(UTF_8);
      case ".png" -> figure.png(2);
      case ".html" -> figure.page().getBytes(UTF_8);
      case ".csv" -> bytes(figure.table(), file);
      default ->
          throw new InputException(file + ": a figure is saved as .png, .svg, .pdf, .html or .csv");
    };
  }

  private static String extension(String file) {
    return file.toLowerCase(Locale.ROOT).replaceFirst(".*\\.", ".");
  }

  private static List<String> alignments(Table table, String left, String right) {
    return table.columns().stream().map(c -> c instanceof NumericColumn<?> ? right : left).toList();
  }

  /** The heading and then the rows. A cell is one line. */
  private static List<List<String>> cells(
      Table table, UnaryOperator<String> ofText, UnaryOperator<String> ofNumber) {
    UnaryOperator<String> plain =
        text -> ofText.apply(text.replaceAll("[\\v\\p{Cc}]+", " ").strip());
    List<List<String>> rows = new ArrayList<>();
    IntStream.rangeClosed(0, table.rowCount()).forEach(row -> rows.add(new ArrayList<>()));
    for (Column<?> column : table.columns()) {
      rows.get(0).add(plain.apply(column.name()));
      double[] values = column instanceof NumericColumn<?> n ? n.asDoubleArray() : new double[0];
      Digits digits = Digits.suiting(values);
      for (int row = 0; row < column.size(); row++) {
        String cell =
            values.length > 0
                ? ofNumber.apply(digits.format(values[row]))
                : plain.apply(column.getString(row));
        rows.get(row + 1).add(column.isMissing(row) ? "" : cell);
      }
    }
    return rows;
  }

  private static String texText(String text) {
    return SPECIAL_IN_TEX
        .matcher(text)
        .replaceAll(
            found -> {
              String mark = found.group();
              String usual = "-[*(".contains(mark) ? "{}" + mark + "{}" : "\\" + mark;
              return Matcher.quoteReplacement(TEX_NAMES.getOrDefault(mark, usual));
            });
  }

  private static String texNumber(String number) {
    return "$"
        + number.replaceFirst("e\\+?(-?)0*(\\d+)", "\\\\times10^{$1$2}").replace("∞", "\\infty")
        + "$";
  }
}
