package mooring.papers.now;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import mooring.data.Csv;
import mooring.data.DataFolder;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.testing.RealData;
import mooring.work.Settings;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

class NowTest {
  private static Row row(Table table, String id) {
    return table.where(table.stringColumn("id").isEqualTo(id)).row(0);
  }

  private static String end(Table table) {
    Table filled = Tables.trim(table);
    return filled.getString(filled.rowCount() - 1, 0);
  }

  private static void assertBandsAndDates(Now now) {
    assertThat(now.isComplete()).isTrue();
    String page = now.html();
    for (Topic topic : now.topics()) {
      for (Reading reading : topic.readings()) {
        assertThat(reading.source().data())
            .as(reading.id())
            .containsPattern("\\d{4}(Q\\d|-\\d\\d)");
        assertThat(page).contains("<b>" + reading.shown() + "</b>");
        if (!reading.source().parameters().isEmpty()) {
          assertThat(reading.value()).as(reading.id()).isBetween(reading.low(), reading.high());
        }
      }
    }
    assertThat(page)
        .contains("shipped saved runs")
        .doesNotContain("NaN", "src=\"http", "href=\"http");
  }

  @Test
  void onTheSampleEverythingSaysThatItIsSimulated() {
    Now now = Now.read(DataFolder.sample());
    assertBandsAndDates(now);
    assertThat(List.of(now.html(), now.toString()))
        .allMatch(text -> text.contains("no reading of the economy"));
    assertThat(List.of(now.table(), now.dataEnds())).allMatch(Simulated::in);
    assertThat(now.topics())
        .allMatch(
            topic ->
                topic.figure().isSimulated()
                    && Simulated.in(topic.table())
                    && topic.answer().startsWith("SIMULATED"));
    Now alone = Now.read(DataFolder.sample(), Settings.quick().withThreads(1));
    assertThat(Csv.text(alone.table())).isEqualTo(Csv.text(now.table()));
  }

  @Test
  void onRealDataEachNumberHasTheDateOfItsOwnSeries() {
    DataFolder data = DataFolder.at(RealData.folder());
    Now now = Now.read(data);
    assertBandsAndDates(now);
    Table table = now.table();
    assertThat(Simulated.in(table)).isFalse();
    assertThat(now.html()).doesNotContainIgnoringCase("simulated");
    assertThat(now.notes()).anyMatch(note -> note.contains("no value for 2025-10"));
    assertThat(row(table, "anchored_probability").getString("period"))
        .isEqualTo(end(Tables.quarterlyAverage(data.fred("CPIAUCSL"))));
    assertThat(row(table, "long_run_sluggish").getString("period"))
        .isEqualTo(end(data.fred("CPIAUCNS")));
    assertThat(row(table, "curve_12").getString("period"))
        .isEqualTo(end(Tables.inMonth(data.spfMedian("CPI"), 2)));
    Table means = Tables.trim(data.spfMean("CPI"));
    assertThat(row(table, "nowcast").getString("period")).isEqualTo(end(means));
    assertThat(row(table, "nowcast_survey").getDouble("value"))
        .isCloseTo(Finding.last(Tables.values(means, "CPI2")), within(1e-4));
    double five = row(table, "curve_60").getDouble("value");
    double ten = row(table, "curve_120").getDouble("value");
    assertThat(row(table, "long_run_curve").getDouble("value"))
        .isCloseTo(2 * ten - five, within(3e-4));
  }

  @Test
  void theWordsFollowTheProbabilityAndNeverClaimCertainty() {
    assertThat(DoubleStream.of(0.95, 0.7, 0.5, 0.2, 0.05).mapToObj(AnchoredFinding::verdict))
        .containsExactly(
            "Very probably.",
            "Probably.",
            "It is too close to call.",
            "Probably not.",
            "Very probably not.");
    Reading.Source source = new Reading.Source("", "", "");
    assertThat(
            DoubleStream.of(0.999, 0.42, 0.001)
                .mapToObj(
                    p -> new Reading("", "", Reading.PROBABILITY, p, p, p, "", "", source).shown()))
        .containsExactly("over 0.99", "0.42", "under 0.01");
  }
}
