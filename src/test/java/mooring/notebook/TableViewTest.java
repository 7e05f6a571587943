package mooring.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mooring.plot.internal.Digits;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class TableViewTest {
  @Test
  void namesAndCellsStayText() {
    String html = new TableView(Table.create("<i>", StringColumn.create("<u>", "<b>&"))).html();
    assertThat(html)
        .contains("&lt;i&gt;", "&lt;u&gt;", "&lt;b&gt;&amp;")
        .doesNotContain("<i>", "<u>", "<b>");
  }

  @Test
  void aSeriesShowsOnlyItsEnds() {
    TableView view = new TableView(numbered("quarter", 40));
    assertThat(view.text()).contains("row 4 ", "row 35 ", "row 39 ", "40 rows, 2 columns");
    assertThat(view.text() + view.html()).doesNotContain("row 5", "row 34");
  }

  @Test
  void aSummaryShowsWholeUnlessItIsVeryLong() {
    assertThat(new TableView(numbered("parameter", 40)).text().lines()).hasSize(41);
    assertThat(new TableView(numbered("parameter", 61)).text().lines()).hasSize(13);
  }

  @Test
  void aWideTableLosesItsMiddleColumns() {
    Table wide = Table.create("");
    IntStream.range(0, 200).forEach(j -> wide.addColumns(DoubleColumn.create("v" + j, 1.0)));
    assertThat(new TableView(wide).text())
        .contains("v14 ", "v199", "1 row, 200 columns")
        .doesNotContain("v15 ");
  }

  @Test
  void anEmptyTableSaysSo() {
    assertThat(new TableView(Table.create()).text()).isEqualTo("0 rows, 0 columns");
  }

  @Test
  void aMissingIntegerIsNotANumber() {
    Table table = Table.create("", IntColumn.create("n").append(7).appendMissing());
    assertThat(new TableView(table).text()).isEqualTo("n\n7\n–");
  }

  @Test
  void digitsSuitTheColumn() {
    assertThat(shown(2.4721, 0.02913, 0.1284)).containsExactly("2.4721", "0.0291", "0.1284");
    assertThat(shown(-529.3123, -540.1)).containsExactly("-529.31", "-540.10");
    assertThat(shown(1955, 2015, -0.0)).containsExactly("1955", "2015", "0");
    assertThat(shown(0.1 + 0.2, Double.NaN)).containsExactly("0.3", "–");
    assertThat(shown(3e-9, Double.NEGATIVE_INFINITY)).containsExactly("3.0e-09", "-∞");
  }

  @Property(seed = "1")
  void roundingKeepsTheSignAndTwoDecimals(
      @ForAll @Size(min = 1, max = 8)
          List<@DoubleRange(min = -1e6, max = 1e6) @Scale(9) Double> values) {
    List<String> shown = shown(values.stream().mapToDouble(x -> x).toArray());
    for (int i = 0; i < values.size(); i++) {
      double read = Double.parseDouble(shown.get(i));
      assertThat(read).isCloseTo(values.get(i), within(0.00501));
      assertThat(Math.signum(read)).isEqualTo(Math.signum(values.get(i)));
    }
  }

  @Test
  void aLongArrayShowsItsEndsAndLength() {
    assertThat(TableView.line(IntStream.range(0, 100).asDoubleStream().toArray()))
        .isEqualTo("[0, 1, 2, 3, 4, …, 95, 96, 97, 98, 99] (100 values)");
  }

  private static List<String> shown(double... values) {
    return Arrays.stream(values).mapToObj(Digits.suiting(values)::format).toList();
  }

  private static Table numbered(String firstColumn, int rows) {
    return Table.create(
        "",
        StringColumn.create(firstColumn, IntStream.range(0, rows).mapToObj(i -> "row " + i)),
        DoubleColumn.create("value", new double[rows]));
  }
}
