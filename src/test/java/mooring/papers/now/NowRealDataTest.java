package mooring.papers.now;

import static mooring.papers.now.NowTest.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import mooring.data.DataFolder;
import mooring.data.EconomyData;
import mooring.data.Tables;
import mooring.testing.RealData;
import mooring.work.Settings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

@Tag("slow")
class NowRealDataTest {
  private static String end(Table table) {
    return Tables.trim(table).last(1).getString(0, 0);
  }

  @Test
  void eachNumberHasTheDateOfItsOwnSeriesAndParametersFromAllOfThem() {
    DataFolder data = DataFolder.at(RealData.folder());
    Now now = Now.read(data);
    assertThat(now.isComplete()).isTrue();
    assertThat(NowTest.withoutChartProgram(now)).doesNotContain("NaN", "SIMULATED");
    assertThat(now.html()).doesNotContain("src=\"http", "href=\"http");
    assertThat(now.notes()).anyMatch(note -> note.contains("no value for 2025-10"));
    String quarter = end(Tables.quarterlyAverage(data.fred("CPIAUCSL")));
    assertThat(row(now, "anchored_probability").getString("period")).isEqualTo(quarter);
    assertThat(row(now, "anchored_probability").getString("parameters")).endsWith(quarter);
    assertThat(row(now, "long_run_sluggish").getString("period"))
        .isEqualTo(end(data.fred("CPIAUCNS")));
    assertThat(row(now, "curve_12").getString("period"))
        .isEqualTo(end(Tables.inMonth(data.spfMedian("CPI"), 2)));
    Table means = Tables.trim(data.spfMean("CPI")).last(1);
    assertThat(row(now, "nowcast").getString("period")).isEqualTo(end(means));
    assertThat(row(now, "nowcast_survey").getDouble("value"))
        .isCloseTo(Tables.values(means, "CPI2")[0], within(1e-4));
    double five = row(now, "curve_60").getDouble("value");
    double ten = row(now, "curve_120").getDouble("value");
    assertThat(row(now, "long_run_curve").getDouble("value"))
        .isCloseTo(2 * ten - five, within(0.02));
  }

  @Test
  void theEuroAreaIsReadByTheModelsThatCanTakeItsQuestions() {
    Now now =
        Now.readAbroad(
            EconomyData.of("euro-area", DataFolder.at(RealData.folder())), Settings.quick());
    assertThat(now.isComplete()).isTrue();
    assertThat(now.table().stringColumn("id").asList())
        .contains("anchored_probability", "forecast_1y", "curve_120")
        .doesNotContain("nowcast");
    assertThat(now.nowcast().answer()).contains("single quarters");
  }
}
