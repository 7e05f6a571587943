package mooring.model.sluggish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.YearMonth;
import java.util.Arrays;
import mooring.bayes.Fit;
import mooring.bayes.Runs;
import mooring.data.Csv;
import mooring.data.DataFolder;
import mooring.data.Quarter;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.data.internal.Bundled;
import mooring.model.sluggish.Forecasts.Kind;
import mooring.model.sluggish.SluggishBacktest.Window;
import mooring.work.Seed;
import mooring.work.Settings;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

class SluggishBacktestTest {
  private static final Sluggish SF6 = Sluggish.baseline();

  @Test
  void changingLaterDataChangesNoEarlierForecast() {
    Table data = Tables.window(Examples.BUNDLED, null, "2008-06");
    Table changed = data.copy();
    int from = data.stringColumn(0).indexOf("2007-06");
    for (int column = 1; column < 8; column++) {
      DoubleColumn values = changed.doubleColumn(column);
      for (int row = from; row < values.size(); row++) {
        values.set(row, 1.5 * values.getDouble(row));
      }
    }
    for (Window window : Window.values()) {
      Table before = SluggishBacktest.run(SF6, data, window, Settings.quick().withThreads(1));
      Table after = SluggishBacktest.run(SF6, changed, window, Settings.quick().withThreads(2));
      assertThat(before.stringColumn(0).asList()).startsWith("2006-02").endsWith("2008-05");
      assertThat(Csv.text(after.first(6))).isEqualTo(Csv.text(before.first(6)));
      assertThat(after.getString(6, "resetting_h0"))
          .isNotEqualTo(before.getString(6, "resetting_h0"));
    }
  }

  @Test
  void theResettingForecastUndoesThePartialAdjustment() {
    Table forecasts = Forecasts.filtered(SF6, Examples.POINT, Examples.BUNDLED.first(60));
    double[] now = logs(forecasts, "survey_h0");
    double[] ahead = logs(forecasts, "survey_h3");
    double[] resetting = logs(forecasts, "resetting_h0");
    double rigidity = Examples.POINT.get("rigidity_h0");
    for (int q = 1; q < now.length; q++) {
      assertThat(resetting[q])
          .isCloseTo((now[q] - rigidity * ahead[q - 1]) / (1 - rigidity), within(1e-10));
    }
    assertThat(Simulated.in(forecasts)).isTrue();
  }

  @Test
  void withoutNewsTheTwoModelForecastsAgree() {
    Table data = Examples.simulated(SF6, Examples.POINT.with("sd_news", 1e-4), 60, Seed.of(1));
    Table forecasts = Forecasts.filtered(SF6, Examples.POINT.with("sd_news", 1e-4), data);
    assertThat(logs(forecasts, "lagged_h3"))
        .containsExactly(logs(forecasts, "resetting_h3"), within(1e-4));
  }

  @Test
  void errorsLineUpWithTheQuarterThatWasForecast() {
    Table forecasts = Tables.monthly(YearMonth.of(2010, 5), 1);
    SluggishData.HORIZONS.forEach(
        h -> forecasts.addColumns(DoubleColumn.create("survey_h" + h, 0.0)));
    Table outcomes =
        Tables.quarterly(Quarter.parse("2010Q1"), 5)
            .addColumns(DoubleColumn.create("outcome", 1.0, 2, 3, 4, 5));
    assertThat(
            SluggishData.HORIZONS.stream()
                .map(h -> SluggishBacktest.errors(forecasts, outcomes, Kind.SURVEY, h)[0]))
        .containsExactly(-1.0, -2.0, -3.0, -4.0, -5.0, Double.NaN);
  }

  @Test
  void otherPricesAreScoredOnThemselvesWithoutTheirSeasons() {
    Table data = Examples.BUNDLED.first(120);
    DoubleColumn inflation = data.doubleColumn(1);
    for (int t = 0; t < 120; t++) {
      inflation.set(t, t == 60 ? Double.NaN : 1 + 0.4 * Math.sin(Math.PI * t / 6));
    }
    Table outcomes = Components.outcomes(SF6, Examples.POINT.with("sd_news", 1), data);
    // Row 60 holds May 1995, which counts in that quarter and the next.
    assertThat(Tables.values(Tables.window(outcomes, "1995Q2", "1995Q3"), "outcome"))
        .containsOnly(Double.NaN);
    assertThat(Tables.values(Tables.window(outcomes, "1995Q4", "1999Q4"), "outcome"))
        .containsOnly(new double[] {100 * Math.expm1(0.12)}, within(0.3));
  }

  @Test
  void aShortSampleIsRefused() {
    assertThatThrownBy(
            () ->
                SluggishBacktest.run(
                    SF6,
                    Tables.window(Examples.BUNDLED, null, "2006-01"),
                    Window.GROWING,
                    Settings.quick()))
        .hasMessageContaining("15 calendar years");
  }

  @Test
  void theNowcastNamesItsDatesAndItsBandFollowsThePosteriorOfTheRigidity() {
    Table data = Tables.window(Examples.BUNDLED, null, "2000-07");
    Fit fit = Runs.load(Bundled.find("runs/sluggish").orElseThrow(), SF6, data);
    Nowcast nowcast =
        Nowcast.latest(fit, data, SluggishData.outcomes(DataFolder.sample()), Settings.quick());
    assertThat(nowcast.toString())
        .contains("SIMULATED 2000Q2", "survey of 2000-05, prices to 2000-03");
    double[] ends = new double[2];
    Arrays.setAll(
        ends,
        i ->
            Forecasts.filtered(
                    SF6,
                    fit.mean().with("rigidity_h0", fit.quantile("rigidity_h0", 0.05 + 0.9 * i)),
                    data)
                .last(1)
                .doubleColumn("resetting_h0")
                .getDouble(0));
    Arrays.sort(ends);
    Row now = nowcast.table().row(1);
    assertThat(now.getString("target")).isEqualTo(nowcast.quarter().toString());
    assertThat(now.getDouble("resetting")).isEqualTo(nowcast.resetting());
    assertThat(new double[] {now.getDouble("resetting_q05"), now.getDouble("resetting_q95")})
        .containsExactly(ends, within(0.2 * (ends[1] - ends[0])));
    assertThat(now.getDouble("outcome_q05")).isLessThan(now.getDouble("resetting_q05"));
    assertThat(now.getDouble("outcome_q95")).isGreaterThan(now.getDouble("resetting_q95"));
  }

  private static double[] logs(Table forecasts, String column) {
    return Arrays.stream(Tables.values(forecasts, column))
        .map(rate -> Math.log1p(rate / 100))
        .toArray();
  }
}
