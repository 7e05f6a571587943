package mooring.papers.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static mooring.plot.internal.Markup.escape;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import mooring.plot.Figure;
import mooring.plot.internal.Markup;

/** The parts that Mooring's pages share. A page needs no other file and no network. */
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
        + (style.isEmpty() ? "" : " class=" + style)
        + ">"
        + escape(text)
        + "</"
        + tag
        + ">\n";
  }

  /** A figure that is held in the page. */
  public static String image(Figure figure, String description) {
    return "<img alt=\""
        + escape(description)
        + "\" src=\""
        + Markup.dataUri("image/svg+xml", figure.svg().getBytes(UTF_8))
        + "\">\n";
  }

  /** A table of files and their hashes. */
  public static String files(Map<String, String> hashes) {
    StringBuilder table = new StringBuilder("<div class=scroll><table><tr><th>File<th>SHA-256");
    hashes.forEach(
        (name, hash) ->
            table.append("\n<tr><td>" + escape(name) + "<td><code>" + escape(hash) + "</code>"));
    return table + "</table></div>\n";
  }

  private static String style(String sheet) {
    try (InputStream css = Objects.requireNonNull(Pages.class.getResourceAsStream(sheet))) {
      return new String(css.readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
