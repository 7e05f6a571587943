package mooring.data;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class TablesTest {
  private static Table monthly(String first, double... values) {
    return Tables.series(Tables.monthly(YearMonth.parse(first), values.length), "x", values);
  }

  private static Table quarterly(String first, String name, double... values) {
    return Tables.series(Tables.quarterly(Quarter.parse(first), values.length), name, values);
  }

  @Test
  void oneMissingMonthCountsAsTheMidpointOfItsNeighbours() {
    Table averages = Tables.quarterlyAverage(monthly("2025-07", 1, 2, 3, NaN, 7, 9));
    assertThat(Csv.text(averages)).isEqualTo("quarter,x\n2025Q3,2\n2025Q4,7\n");
  }

  @Test
  void aLongerGapOrAMissingLastMonthMakesTheQuarterMissing() {
    Table averages = Tables.quarterlyAverage(monthly("2025-01", 1, NaN, NaN, 4, 5, 6, 7, 8, NaN));
    assertThat(Tables.values(averages, "x")).containsExactly(NaN, 5, NaN);
  }

  @Test
  void partlyCoveredQuartersAreLeftOut() {
    assertThat(Csv.text(Tables.quarterlyAverage(monthly("2025-02", 1, 2, 3, 4, 5, 6, 7))))
        .isEqualTo("quarter,x\n2025Q2,4\n");
    assertThat(Tables.quarterlyAverage(monthly("2025-02", 1)).rowCount()).isZero();
  }

  @Test
  void aLogChangeNeverSpansAnAbsentRow() {
    Table levels = quarterly("2000Q1", "p", 100, 101, 102, 103, 104).dropRows(2);
    double[] change = Tables.values(Tables.logChange(levels, "p", 400, "pi"), "pi");
    assertThat(change[1]).isCloseTo(3.98013234, within(1e-8));
    assertThat(List.of(change[0], change[2], change[3])).containsOnly(NaN);
    assertThatThrownBy(() -> Tables.logChange(quarterly("2000Q1", "p", 1, 0), "p", 400, "pi"))
        .hasMessageContaining("p is 0.0 in 2000Q2");
  }

  @Test
  void aWindowPadsAndTakesEitherKindOfDate() {
    assertThat(Csv.text(Tables.window(monthly("2000-03", 1, 2), "2000Q2", "2000Q2")))
        .isEqualTo("month,x\n2000-04,2\n2000-05,\n2000-06,\n");
    assertThat(Csv.text(Tables.window(quarterly("2000Q1", "x", 1, 2, 3), null, "2000-05")))
        .isEqualTo("quarter,x\n2000Q1,1\n2000Q2,2\n");
    assertThatThrownBy(() -> Tables.window(monthly("2000-03", 1), "2001Q1", null))
        .hasMessageContaining("start in 2001-01, after its end in 2000-03");
  }

  @Test
  void aJoinAlignsByDateAndRefusesAClash() {
    Table a = quarterly("2000Q1", "a", 1, 2);
    assertThat(Csv.text(Tables.join(a, quarterly("2000Q4", "b", 3))))
        .isEqualTo("quarter,a,b\n2000Q1,1,\n2000Q2,2,\n2000Q3,,\n2000Q4,,3\n");
    assertThatThrownBy(() -> Tables.join(a, a)).hasMessageContaining("two tables have a column a");
    assertThatThrownBy(() -> Tables.join(a, monthly("2000-01", 1)))
        .hasMessageContaining("by quarter, not by month");
  }

  @Test
  void datesMoveWithTheirValues() {
    Table table = quarterly("1999Q3", "x", NaN, 1, 2, NaN);
    assertThat(Csv.text(Tables.shift(Tables.trim(table), -1)))
        .isEqualTo("quarter,x\n1999Q3,1\n1999Q4,2\n");
    assertThat(Csv.text(Tables.inMonth(Tables.trim(table), 2)))
        .isEqualTo("month,x\n1999-11,1\n1999-12,\n2000-01,\n2000-02,2\n");
    assertThat(Tables.years(table)).containsExactly(1999.5, 1999.75, 2000, 2000.25);
  }

  @Test
  void everyStepKeepsTheSimulatedMarkInEveryRow() {
    Table marked = Simulated.mark(monthly("2000-01", 1, 2, 3));
    for (Table derived :
        List.of(
            Tables.window(marked, "1999Q4", null),
            Tables.select(marked, "x"),
            Tables.shift(marked, 1),
            Tables.trim(marked),
            Tables.inMonth(Tables.quarterlyAverage(marked), 1),
            Tables.join(monthly("1999-01", 1), Tables.logChange(marked, "x", 100, "y")))) {
      assertThat(derived.stringColumn(Simulated.COLUMN).asList()).containsOnly("yes");
    }
  }

  @Test
  void csvKeepsTextAsTextAndNumbersAsNumbers() {
    Table table =
        Table.create(
            StringColumn.create("=name", "=1+1", "a,\"b\"", "-2.5"),
            DoubleColumn.create("x", -0.0001, NaN, Double.NEGATIVE_INFINITY),
            IntColumn.create("n", 1_000_000, 0, -3));
    assertThat(Csv.text(table))
        .isEqualTo("'=name,x,n\n'=1+1,-0.0001,1000000\n\"a,\"\"b\"\"\",,0\n-2.5,-Inf,-3\n");
  }
}
