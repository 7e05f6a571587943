package mooring.papers.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static mooring.plot.internal.Markup.escape;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import mooring.data.Simulated;
import mooring.plot.internal.Digits;
import mooring.plot.internal.Markup;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * The parts that Mooring's pages share. A page needs no other file and no network, follows the
 * reader's dark theme, and fits a phone and A4. Charts come from {@code Figure.html()}.
 */
public final class Pages {
  private Pages() {}

  /** A page up to its opening {@code main}, in the report's style and these further sheets. */
  public static String head(String title, String... moreStyles) {
    StringBuilder styles = new StringBuilder(style("report.css"));
    for (String sheet : moreStyles) {
      styles.append(style(sheet));
    }
    return """
        <!DOCTYPE html>
        <html lang="en"><head><meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; \
        style-src 'unsafe-inline'; script-src 'unsafe-inline'">
        """
        + element("title", "", title)
        + ("<style>\n" + styles + "</style></head><body><main>\n");
  }

  /** An element of the named class, or none, whose text stays text. */
  public static String element(String tag, String style, String text) {
    return "<"
        + tag
        + (style.isEmpty() ? "" : " class=\"" + style + "\"")
        + ">"
        + escape(text)
        + "</"
        + tag
        + ">\n";
  }

  /** The page's title, and under it the day on which it was written and {@code how}. */
  public static String title(String title, String how) {
    LocalDate today = LocalDate.now(ZoneId.systemDefault());
    return element("h1", "", title) + element("p", "quiet", "Written on " + today + " " + how);
  }

  /**
   * A column of a table on a page.
   *
   * @param style {@code number}, {@code lead} (names its row), {@code note} (prose) or none
   * @param html a cell's content, already escaped
   */
  public record Field<R>(String heading, String style, Function<R, String> html) {
    /** A column of plain text. */
    public static <R> Field<R> text(String heading, String style, Function<R, String> text) {
      return new Field<>(heading, style, text.andThen(Markup::escape));
    }
  }

  /** A table that fits any screen and A4, since each cell knows its heading. */
  public static <R> String table(String style, List<R> rows, List<Field<R>> fields) {
    StringBuilder html = new StringBuilder("<table class=\"" + style + "\"><thead><tr>");
    fields.forEach(field -> html.append(element("th", field.style(), field.heading())));
    html.append("<tbody>");
    for (R row : rows) {
      html.append("\n<tr>");
      for (Field<R> field : fields) {
        html.append(
            "<td class=\"%s\" data-label=\"%s\">%s</td>"
                .formatted(field.style(), escape(field.heading()), field.html().apply(row)));
      }
    }
    return html + "</table>\n";
  }

  /** A table of results, rounded for the eye. Its mark of simulated data stands above it. */
  public static String table(Table table) {
    List<Field<Integer>> fields = new ArrayList<>();
    for (Column<?> column : table.columns()) {
      // With spaces for underscores a heading can wrap, so that a wide table still fits.
      String heading = column.name().replace('_', ' ');
      if (column instanceof NumericColumn<?> numbers) {
        Digits digits = Digits.suiting(numbers.asDoubleArray());
        String style = heading.matches(".*(published|paper).*") ? "number published" : "number";
        fields.add(Field.text(heading, style, row -> digits.format(numbers.getDouble(row))));
      } else if (!heading.equals(Simulated.COLUMN)) {
        fields.add(Field.text(heading, fields.isEmpty() ? "lead" : "", column::getString));
      }
    }
    return (Simulated.in(table) ? element("p", "caution", "Simulated data.") : "")
        + table("", IntStream.range(0, table.rowCount()).boxed().toList(), fields);
  }

  /** A link whose text stays text. */
  public static String link(String address, String text) {
    return "<a href=\"" + escape(address) + "\">" + escape(text) + "</a> ";
  }

  /** A table of files and their hashes. */
  public static String files(Map<String, String> hashes) {
    return table(
        "",
        List.copyOf(hashes.keySet()),
        List.of(
            Field.text("File", "lead", name -> name),
            new Field<>(
                "SHA-256", "note", name -> element("code", "", hashes.getOrDefault(name, "")))));
  }

  private static String style(String sheet) {
    try (InputStream css = Objects.requireNonNull(Pages.class.getResourceAsStream(sheet))) {
      return new String(css.readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
