package mooring.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class ExportTest {
  private static final Table TABLE =
      Table.create(
          StringColumn.create("my_case", "=1+1", "[a] 5% & \\input{x}--y", "<b>|*x*\nz"),
          DoubleColumn.create("value", -1.23456789, Double.NaN, 2e-7),
          IntColumn.create("n", new Integer[] {1, null, 30}));

  @Test
  void latexEscapesTextAndSetsNumbersAsMathematics() {
    assertThat(Export.latex(TABLE).lines())
        .containsExactly(
            "\\begin{tabular}{lrr}",
            "\\toprule",
            "my\\_case & value & n \\\\",
            "\\midrule",
            "=1+1 & $-1.2346$ & $1$ \\\\",
            "{}[{}a] 5\\% \\& \\textbackslash{}input\\{x\\}{}-{}-y &  &  \\\\",
            "\\textless{}b\\textgreater{}\\textbar{}*x* z & $2.0\\times10^{-7}$ & $30$ \\\\",
            "\\bottomrule",
            "\\end{tabular}");
  }

  @Test
  void markdownKeepsEachCellInItsPlace() {
    assertThat(Export.markdown(TABLE).lines())
        .containsExactly(
            "| my\\_case | value | n |",
            "| :-- | --: | --: |",
            "| =1+1 | -1.2346 | 1 |",
            "| \\[a\\] 5% \\& \\\\input{x}--y |  |  |",
            "| \\<b\\>\\|\\*x\\* z | 2.0e-07 | 30 |");
  }

  @Test
  void aWorkbookKeepsEveryDigitAndHoldsNoFormula() throws IOException {
    try (var book = new ReadableWorkbook(new ByteArrayInputStream(Export.xlsx(TABLE)))) {
      List<Row> rows = book.getFirstSheet().read();
      assertThat(rows.get(1).getCell(0).getType()).isEqualTo(CellType.STRING);
      assertThat(rows.stream().skip(1).map(row -> row.getCellText(0)))
          .containsExactlyElementsOf(TABLE.stringColumn(0).asList());
      assertThat(rows.get(1).getCell(1).asNumber().doubleValue()).isEqualTo(-1.23456789);
      assertThat(rows.get(2).getPhysicalCellCount()).isOne();
    }
  }

  @Test
  void anUnknownFormatNamesTheKnownOnes() {
    assertThatThrownBy(() -> Export.save(TABLE, "table.doc")).hasMessageContaining(".tex, .md");
  }
}
