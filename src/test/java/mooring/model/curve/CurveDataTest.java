package mooring.model.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import mooring.data.DataFolder;
import mooring.data.Tables;
import mooring.papers.curve.internal.CurveEntry;
import mooring.work.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

class CurveDataTest {
  private static Table read(Path folder, String text) throws IOException {
    return CurveData.readSurveys(Files.writeString(folder.resolve("mine.csv"), text));
  }

  @Test
  void aLongTableBecomesAColumnForEachSurveyAndQuestion(@TempDir Path folder) throws IOException {
    Table table =
        read(
            folder,
            """
        Survey;Survey date;Target;Value
        Blue Chip;10/10/2008;2010-2019;2,4
        Blue Chip;10/10/2008;2009Q1;1,5
        Blue Chip;13/01/2009;2009Q2;0,9
        Mine;13/01/2009;months_0_12;#N/A
        Mine;13/04/2009;months_0_12;2
        """);
    assertThat(table.columnNames())
        .containsExactly("month", "bluechip_quarter_1", "bluechip_year_2_11", "mine_months_0_12");
    double none = Double.NaN;
    assertThat(Tables.values(table, "bluechip_quarter_1"))
        .containsExactly(1.5, none, none, 0.9, none, none, none);
    assertThat(Tables.months(table).get(0)).isEqualTo(YearMonth.of(2008, 10));
  }

  @Test
  void aFaultNamesFileRowAndCause(@TempDir Path folder) {
    Map.of(
            "2008-10,soon,2", "column target: \"soon\" is not a target",
            "2008Q4,year_1,2", "column date: this is a quarter",
            "2008-10,year_1,4.o", "column value: \"4.o\" is not a number",
            "2008-10,year_1,215.3", "looks like an index level",
            "2008-09,2009,2", "row 2 has the same month and target",
            "2008-12,quarter_0,2", "covers no month after the survey's")
        .forEach(
            (row, cause) ->
                assertThatThrownBy(
                        () -> read(folder, "date,target,value\n2008-09,year_1,2\n" + row))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("mine.csv, row 3")
                    .hasMessageContaining(cause));
  }

  /** Prices grow by 6% a year, so 30 of the 354 months' worth of weight holds 6. */
  @Test
  void publishedInflationIsTakenOffAndAMissingMonthIsBridged(@TempDir Path folder)
      throws IOException {
    StringBuilder prices = new StringBuilder("DATE,CPIAUCSL\n");
    for (int t = 0; t < 30; t++) {
      YearMonth month = YearMonth.of(2024, 1).plusMonths(t);
      prices
          .append(month)
          .append("-01,")
          .append(t == 21 ? "" : 100 * Math.exp(0.005 * t))
          .append('\n');
    }
    Files.writeString(folder.resolve("CPIAUCSL.csv"), prices);
    DataFolder data = DataFolder.at(folder);
    Table published =
        read(folder, "date,target,value\n2025-11,q4q4_0_9,2.5\n2026-02,q4q4_0_9,2.5\n");
    double[] adjusted = Tables.values(CurveData.adjusted(published, data), "survey_q4q4_0_9");
    assertThat(adjusted[0]).isCloseTo(2.5 - 6.0 * 30 / 354, within(1e-10));
    assertThat(adjusted[3]).isCloseTo(2.5 - 6.0 * 3 / 354, within(1e-4));
    Table late = read(folder, "date,target,value\n2027-11,q4q4_0_9,2.5\n");
    assertThatThrownBy(() -> CurveData.adjusted(late, data))
        .hasMessageContaining("2027-11 needs the CPI from 2026-10 to 2027-09");
  }

  @Test
  void anAddedSurveyJoinsTheSpf(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("mine.csv"), "date,target,value\n2001-03,2003,2.6\n");
    CurveEntry entry = new CurveEntry(false, List.of(file));
    Table table = entry.observables(DataFolder.sample(), null, null);
    assertThat(table.columnNames()).contains("spf_quarter_1", "survey_year_2", "simulated");
    assertThat(Tables.values(table, "survey_year_2")[38]).isEqualTo(2.6);
    assertThatThrownBy(() -> entry.observables(DataFolder.sample(), "2005-01", null))
        .hasMessageContaining("no answer falls in the sample");
    assertThatThrownBy(() -> entry.observables(DataFolder.sample(), null, "2030-01"))
        .hasMessageContaining("the surveys only from 1998-02 to 2022-08");
  }

  @Test
  void yieldsAreNamedByTheirMonths(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("yields.csv"),
            "date,10 yr,GS3M,h24\n2020-01-01,1.8,1.5,1.6\n2020-02-01,1.5,1.4,1.3\n");
    Table yields = Yields.read(file);
    assertThat(yields.columnNames()).containsExactly("month", "h3", "h24", "h120");
    assertThat(Tables.values(yields, "h120")).containsExactly(1.8, 1.5);
    Files.writeString(file, "date,long\n2020-01,1.8\n2020-02,1.5\n");
    assertThatThrownBy(() -> Yields.read(file)).hasMessageContaining("yields.csv, column long");
  }
}
