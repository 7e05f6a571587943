package mooring.plot.internal.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import mooring.plot.Hue;

/** The one look of every figure: inks, strokes and type. */
final class Theme {
  static final Color INK = new Color(0x1f2933);
  static final Color SOFT_INK = new Color(0x52606d);
  static final Color GRID = new Color(0xe4e7eb);
  static final Color WARNING = new Color(0x8a3b00);
  static final Color WARNING_GROUND = new Color(0xffe8cc);
  static final BasicStroke HAIR = new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);

  static final Type TITLE = new Type(21, true, INK);
  static final Type CAPTION = new Type(14, false, SOFT_INK);

  // These three have the same widths, so an SVG lays out alike wherever it is opened.
  static final String FAMILIES = "Arial,Helvetica,'Liberation Sans',sans-serif";
  private static final String FAMILY =
      Stream.of("Liberation Sans", "Arial", "Helvetica")
          .filter(name -> new Font(name, Font.PLAIN, 1).getFamily(Locale.ROOT).equals(name))
          .findFirst()
          .orElse(Font.SANS_SERIF);
  private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);

  /** Okabe and Ito's colours, in the order of {@link Hue}; chart.css repeats them. */
  private static final int[] HUES = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x222222, 0x9aa0a6
  };

  private Theme() {}

  static Color colour(Hue hue, double opacity) {
    return new Color(HUES[hue.ordinal()] | (int) Math.round(255 * opacity) << 24, true);
  }

  static String hex(Color colour) {
    return "#" + HexFormat.of().toHexDigits(colour.getRGB()).substring(2);
  }

  static BasicStroke solid(double width) {
    return new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }

  static BasicStroke dashed(double width, float dash, float gap) {
    return new BasicStroke(
        (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {dash, gap}, 0);
  }

  /** A size, weight and colour of text. */
  record Type(int size, boolean bold, Color colour) {
    Font font(String text) {
      int style = bold ? Font.BOLD : Font.PLAIN;
      Font font = new Font(FAMILY, style, size);
      // Only Java's logical fonts borrow the glyphs that they lack.
      return font.canDisplayUpTo(text) < 0 ? font : new Font(Font.SANS_SERIF, style, size);
    }

    double width(String text) {
      return runs(text).stream()
          .mapToDouble(run -> font(run).getStringBounds(run, METRICS).getWidth())
          .sum();
    }

    /** The text in pieces of one font each, so that one rare symbol does not restyle a label. */
    List<String> runs(String text) {
      return font(text).getName().equals(FAMILY) ? List.of(text) : List.of(text.split("(?= )", -1));
    }

    Shape outline(String run) {
      return font(run).createGlyphVector(METRICS, run).getOutline();
    }

    double leading() {
      return Math.round(1.3 * size);
    }

    /** The text broken at spaces into lines that fit; no lines for no text. */
    List<String> wrap(String text, double room) {
      List<String> lines = new ArrayList<>();
      String line = "";
      for (String word : text.strip().split("\\s+", -1)) {
        String longer = line.isEmpty() ? word : line + " " + word;
        if (!line.isEmpty() && width(longer) > room) {
          lines.add(shorten(line, room));
          longer = word;
        }
        line = longer;
      }
      if (!line.isEmpty()) {
        lines.add(shorten(line, room));
      }
      return lines;
    }

    /** The text, cut to an ellipsis if it does not fit. */
    String shorten(String text, double room) {
      if (width(text) <= room) {
        return text;
      }
      int keep = Math.min(text.length(), (int) Math.max(0, room));
      while (keep > 0 && width(text.substring(0, keep) + "…") > room) {
        keep--;
      }
      return text.substring(0, keep) + "…";
    }
  }
}
