package mooring.data.internal.format;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import mooring.data.internal.Limits;

/** The non-empty rows of a text file or a sheet, as cells of text. */
public final class Grid {
  /**
   * One row.
   *
   * @param number the row as an editor or spreadsheet numbers it
   * @param typed the cells that a workbook stores as numbers, whose decimal mark is beyond doubt
   */
  public record Row(int number, List<String> cells, BitSet typed) {
    public String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
  }

  private final String source;
  private final boolean semicolons;
  private final List<Row> rows = new ArrayList<>();
  private long cellCount;
  private boolean transposed;

  Grid(String source, boolean semicolons) {
    this.source = source;
    this.semicolons = semicolons;
  }

  /** Adds a row unless it is empty, trimming its cells and holding the grid within the limits. */
  void add(int number, List<String> cells, BitSet typed) {
    List<String> trimmed = new ArrayList<>(cells.size());
    int width = 0;
    for (String cell : cells) {
      String text = clean(cell);
      trimmed.add(text);
      width = text.isEmpty() ? width : trimmed.size();
    }
    if (width > 0) {
      cellCount += width;
      Limits.check(source, width, Limits.COLUMNS, "columns");
      Limits.check(source, cellCount, Limits.CELLS, "cells");
      Limits.check(source, rows.size() + 1L, Limits.ROWS, "rows");
      rows.add(new Row(number, List.copyOf(trimmed.subList(0, width)), typed));
    }
  }

  /** Undoes what word processors, web pages and spreadsheets do to a cell. */
  public static String clean(String cell) {
    String text = (isAscii(cell) ? cell : plain(cell)).strip();
    if (text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"")) {
      return text.substring(2, text.length() - 1);
    }
    return text.startsWith("'") ? text.substring(1) : text;
  }

  private static boolean isAscii(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  /** Plain spaces, dashes and digits. NFKC would go too far: it reads a footnote's ¹ as a digit. */
  private static String plain(String cell) {
    StringBuilder text = new StringBuilder();
    for (char c : Normalizer.normalize(cell, Normalizer.Form.NFC).toCharArray()) {
      int type = Character.getType(c);
      if (type == Character.SPACE_SEPARATOR) {
        text.append(' ');
      } else if (type == Character.DASH_PUNCTUATION || c == '−') {
        text.append('-');
      } else if (type != Character.FORMAT) {
        text.append(c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c);
      }
    }
    return text.toString();
  }

  /** The file, and the sheet if it has any, as errors name them. */
  public String source() {
    return source;
  }

  /** Whether semicolons part the cells, as where the comma is the decimal mark. */
  public boolean semicolons() {
    return semicolons;
  }

  public List<Row> rows() {
    return rows;
  }

  /** The columns as rows, from the row of that index and that column on. */
  public Grid transposed(int top, int left) {
    Grid turned = new Grid(source, semicolons);
    turned.transposed = true;
    List<Row> body = rows.subList(top, rows.size());
    int width = body.stream().mapToInt(row -> row.cells.size()).max().orElse(0);
    for (int column = left; column < width; column++) {
      List<String> cells = new ArrayList<>();
      BitSet typed = new BitSet();
      for (Row row : body) {
        typed.set(cells.size(), row.typed.get(column));
        cells.add(row.cell(column));
      }
      turned.add(column + 1, cells, typed);
    }
    return turned;
  }

  /** Whether the rows are the file's columns. */
  public boolean isTransposed() {
    return transposed;
  }
}
