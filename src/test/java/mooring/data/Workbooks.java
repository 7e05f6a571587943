package mooring.data;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Makes small workbooks and archives of made-up numbers. */
public final class Workbooks {
  private Workbooks() {}

  /** A workbook from each sheet's CSV text; numbers, percentages and ISO days get their types. */
  public static byte[] xlsx(Map<String, String> sheets) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      new TreeMap<>(sheets).forEach((name, text) -> fill(book.newWorksheet(name), text));
    }
    return bytes.toByteArray();
  }

  private static void fill(Worksheet sheet, String text) {
    String[] lines = text.split("\n", -1);
    for (int row = 0; row < lines.length; row++) {
      String[] cells = lines[row].split(",", -1);
      for (int column = 0; column < cells.length; column++) {
        String cell = cells[column];
        if (cell.matches("-?[\\d.]+")) {
          sheet.value(row, column, Double.parseDouble(cell));
        } else if (cell.matches("[\\d.]+%")) {
          sheet.value(row, column, Double.parseDouble(cell.replace("%", "e-2")));
          sheet.style(row, column).format("0.00%").set();
        } else if (cell.matches("\\d{4}-\\d\\d-\\d\\d")) {
          sheet.value(row, column, LocalDate.parse(cell));
          sheet.style(row, column).format("mmmyy").set();
        } else if (cell.startsWith("=")) {
          sheet.formula(row, column, cell.substring(1));
        } else if (!cell.isEmpty()) {
          sheet.value(row, column, cell);
        }
      }
    }
  }

  /** A zip file of these entries. */
  public static byte[] zip(Map<String, byte[]> entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(1);
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }
}
