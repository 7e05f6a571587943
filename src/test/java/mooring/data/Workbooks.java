package mooring.data;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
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

  /** The least that the standard allows: no styles, no shared strings, and days as ISO cells. */
  static byte[] bare(String csv, boolean strict) throws IOException {
    String main =
        strict
            ? "http://purl.oclc.org/ooxml/spreadsheetml/main"
            : "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    String links =
        strict
            ? "http://purl.oclc.org/ooxml/officeDocument/relationships"
            : "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    String link =
        "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'><Relationship Id='a' Type='"
            + links
            + "/%s' Target='%s'/></Relationships>";
    StringBuilder rows = new StringBuilder();
    int row = 0;
    for (String line : csv.lines().toList()) {
      rows.append("<row r='" + ++row + "'>");
      char column = 'A';
      for (String cell : line.split(",", -1)) {
        String form =
            cell.matches("[a-z]+")
                ? " t='inlineStr'><is><t>%s</t></is>"
                : cell.length() == 10
                    ? " t=\"d\"><v>%sT00:00:00</v>"
                    : cell.isEmpty() ? ">" : "><v>%s</v>";
        rows.append("<c r='" + column++ + row + "'" + form.replace("%s", cell) + "</c>");
      }
      rows.append("</row>");
    }
    Map<String, byte[]> parts = new TreeMap<>();
    Map.of(
            "[Content_Types].xml",
                "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
            "_rels/.rels", link.formatted("officeDocument", "xl/workbook.xml"),
            "xl/_rels/workbook.xml.rels", link.formatted("worksheet", "worksheets/sheet1.xml"),
            "xl/workbook.xml",
                "<workbook xmlns='%s' xmlns:r='%s'><sheets><sheet name='a' sheetId='1' r:id='a'/></sheets></workbook>"
                    .formatted(main, links),
            "xl/worksheets/sheet1.xml",
                "<worksheet xmlns='%s'><sheetData>%s</sheetData></worksheet>".formatted(main, rows))
        .forEach((name, xml) -> parts.put(name, xml.getBytes(StandardCharsets.UTF_8)));
    return zip(parts);
  }
}
