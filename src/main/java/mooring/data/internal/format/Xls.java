package mooring.data.internal.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import mooring.data.internal.Limits;
import mooring.data.internal.RawFile;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;

/** A binary workbook of Excel 97 to 2003. It is parsed whole, hence its lower size limit. */
final class Xls implements TableFile.Sheets {
  private final HSSFWorkbook workbook;

  Xls(RawFile file) throws IOException {
    Limits.checkBytes(file.name(), file.bytes().length, Limits.XLS_BYTES, "an xls workbook");
    workbook = new HSSFWorkbook(new ByteArrayInputStream(file.bytes()));
  }

  @Override
  public List<String> names() {
    return IntStream.range(0, workbook.getNumberOfSheets())
        .filter(sheet -> !workbook.isSheetHidden(sheet))
        .mapToObj(workbook::getSheetName)
        .toList();
  }

  @Override
  public Grid read(String sheet, String source) {
    Grid into = new Grid(source, false);
    CellFormats formats =
        new CellFormats(workbook.getInternalWorkbook().isUsing1904DateWindowing());
    for (Row row : workbook.getSheet(sheet)) {
      List<String> cells = new ArrayList<>();
      BitSet typed = new BitSet();
      for (int column = 0; column < row.getLastCellNum(); column++) {
        Cell cell = row.getCell(column);
        if (cell == null) {
          cells.add("");
          continue;
        }
        CellType type =
            cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType();
        typed.set(column, type == CellType.NUMERIC);
        cells.add(
            switch (type) {
              case NUMERIC ->
                  formats.text(
                      cell.getNumericCellValue(), cell.getCellStyle().getDataFormatString());
              case STRING -> cell.getStringCellValue();
              case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
              case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
              default -> "";
            });
      }
      into.add(row.getRowNum() + 1, cells, typed);
    }
    return into;
  }
}
