package mooring.papers.now;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import mooring.bayes.Fit;
import mooring.bayes.Parameter;
import mooring.bayes.Prior;
import mooring.bayes.StateModel;
import mooring.data.Csv;
import mooring.data.DataFolder;
import mooring.data.Quarter;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.filter.Equations;
import mooring.filter.Variable;
import mooring.papers.now.internal.Reading;
import mooring.work.Settings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

class NowTest {
  private static final Settings QUICK = Settings.quick();

  static Row row(Now now, String id) {
    Table table = now.table();
    return table.where(table.stringColumn("id").isEqualTo(id)).row(0);
  }

  /** Inflation is a constant plus noise of s.d. 1, and the constant starts at N(0, 1). */
  private static Fit constant(String name, int quarters, double inflation) {
    StateModel model =
        StateModel.of(
            name,
            List.of(Parameter.of("sd", "the noise", Prior.uniform(0.99999, 1.00001))),
            at -> {
              Equations e = new Equations();
              Variable level = e.linear("level", 0, 1);
              level.is(level.lag());
              return e.observe("inflation", level, at.get("sd"))
                  .report("long_term", "Level", "annual %", level);
            });
    double[] values = DoubleStream.generate(() -> inflation).limit(quarters).toArray();
    Table dates = Tables.quarterly(Quarter.parse("2000Q1"), quarters);
    return model.estimate(Tables.series(dates, "inflation", values), QUICK);
  }

  @Test
  void anyModelGetsItsLongRunFanAndNewsFromItsLaws() {
    Now now = Now.of(List.of(constant("mine", 9, 3)), QUICK);
    // After n quarters the constant is N(3n / (n + 1), 1 / (n + 1)).
    assertThat(row(now, "long_run_mine").getDouble("value")).isCloseTo(2.7, within(0.05));
    Row forecast = row(now, "forecast_1y");
    assertThat(forecast.getString("period")).isEqualTo("2003Q1");
    assertThat(forecast.getDouble("high"))
        .isCloseTo(2.7 + Reading.REACH * Math.sqrt(1.1), within(0.1));
    assertThat(row(now, "news_long_term").getDouble("value")).isCloseTo(2.7 - 2.5, within(1e-4));
    assertThat(now.summary()).hasSize(3).first().asString().startsWith("No model");
  }

  @Test
  void aStaleModelIsListedButNeverQuoted() {
    Now now = Now.of(List.of(constant("old", 6, 9), constant("<new>", 9, 3)), QUICK);
    assertThat(row(now, "long_run_old").getDouble("value")).isCloseTo(54 / 7.0, within(0.1));
    assertThat(row(now, "forecast_1y").getString("source")).isEqualTo("<new>");
    assertThat(now.summary().get(1)).contains("As of 2002Q1", "2.7%");
    assertThat(now.html()).contains("(out of date)", "&lt;new&gt;").doesNotContain("<new>");
    Now close = Now.of(List.of(constant("old", 7, 9), constant("new", 9, 3)), QUICK);
    assertThat(close.summary().get(1)).contains("The 2 models");
  }

  @Test
  @Tag("slow")
  void onTheSampleEverythingSaysThatItIsSimulated() {
    Now now = Now.read(DataFolder.sample());
    assertThat(now.isComplete()).isTrue();
    assertThat(List.of(withoutChartProgram(now), now.toString()))
        .allMatch(text -> text.contains("no reading of the economy") && !text.contains("NaN"));
    assertThat(List.of(now.table(), now.dataEnds())).allMatch(Simulated::in);
    assertThat(now.topics())
        .hasSize(7)
        .allMatch(
            topic ->
                topic.figure().isSimulated()
                    && Simulated.in(topic.table())
                    && topic.answer().startsWith("SIMULATED"));
  }

  /** The charts' program has words such as NaN in its source. Their data stays. */
  static String withoutChartProgram(Now now) {
    return now.html().replaceAll("(?s)<script>.*?\\nmooringChart\\(", "");
  }

  @Test
  void theThreadsChangeNothing() {
    List<Fit> fits = List.of(constant("mine", 9, 3));
    assertThat(Csv.text(Now.of(fits, QUICK.withThreads(1)).table()))
        .isEqualTo(Csv.text(Now.of(fits, QUICK.withThreads(3)).table()));
  }

  @Test
  void theWordsFollowTheProbabilityAndNeverClaimCertainty() {
    assertThat(DoubleStream.of(0.95, 0.7, 0.5, 0.2, 0.05).mapToObj(Forward::verdict))
        .containsExactly(
            "very probably anchored",
            "probably anchored",
            "about as likely to be anchored as not",
            "probably unanchored",
            "very probably unanchored");
    Reading.Source source = new Reading.Source("", "", "", "");
    assertThat(
            DoubleStream.of(0.999, 0.42, 0.001)
                .mapToObj(p -> Reading.bare("", "", Reading.PROBABILITY, p, "", source).shown()))
        .containsExactly("over 99%", "42%", "under 1%");
  }
}
