package mooring.data.internal.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import mooring.data.internal.Limits;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** An xlsx workbook, of which only the sheets asked for are parsed. */
final class Xlsx implements TableFile.Sheets {
  private final ReadableWorkbook workbook;

  Xlsx(ZipArchive zip) throws IOException {
    workbook =
        new ReadableWorkbook(
            new ByteArrayInputStream(zip.workbook()), new ReadingOptions(zip.hasStyles(), true));
  }

  @Override
  public List<String> names() {
    return workbook
        .getSheets()
        .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
        .map(Sheet::getName)
        .toList();
  }

  @Override
  public Grid read(String sheet, String source) throws IOException {
    Grid into = new Grid(source, false);
    CellFormats formats = new CellFormats(workbook.isDate1904());
    long visited = 0;
    try (Stream<Row> rows = workbook.findSheet(sheet).orElseThrow().openStream()) {
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
        Row row = each.next();
        visited += row.getCellCount();
        Limits.check(into.source(), visited, 10 * Limits.CELLS, "cells, counting empty ones");
        List<String> cells = new ArrayList<>(row.getCellCount());
        BitSet typed = new BitSet();
        for (Cell cell : row) {
          if (cell != null && cell.getValue() instanceof Number number) {
            typed.set(cells.size());
            cells.add(formats.text(number.doubleValue(), cell.getDataFormatString()));
          } else {
            cells.add(cell == null ? "" : text(cell));
          }
        }
        into.add(row.getRowNum(), cells, typed);
      }
    }
    return into;
  }

  private static String text(Cell cell) {
    if (cell.getType() == CellType.ERROR) {
      return String.valueOf(cell.getRawValue());
    }
    // A formula that no spreadsheet has worked out must not pass for a missing value.
    boolean uncomputed = cell.getType() == CellType.FORMULA && cell.getValue() == null;
    return uncomputed ? "=" + cell.getFormula() : cell.getText();
  }
}
