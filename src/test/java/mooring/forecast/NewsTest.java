package mooring.forecast;

import static java.lang.Double.NaN;
import static mooring.forecast.OutlookTest.DATA;
import static mooring.testing.SmallModels.AT;
import static mooring.testing.SmallModels.LINEAR;
import static mooring.testing.SmallModels.THRESHOLD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import mooring.bayes.Fit;
import mooring.data.Tables;
import mooring.testing.SmallModels;
import mooring.work.Settings;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class NewsTest {
  private static final Settings QUICK = Settings.quick();

  /** Two quarters shorter, with a value later revised and a gap later filled. */
  private static final Table OLD =
      SmallModels.table(
          new double[] {1.8, 2.6, 1.1, 2.2, 3.0, NaN}, new double[] {2.0, NaN, 1.7, 2.1, 2.4, 2.9});

  private static Table about(String target, News news) {
    Table table = news.table();
    return table.where(table.stringColumn("target").isEqualTo(target));
  }

  /** The values are those of statsmodels 0.15's news, for the same matrices. */
  @Test
  void aLinearModelsPartsAreThoseOfStatsmodels() {
    News news = News.at(LINEAR, AT, OLD, DATA, QUICK);
    Table trend = about("trend", news);

    assertThat(trend.stringColumn("series").asList())
        .containsExactly(
            "revisions", "inflation", "inflation", "survey", "survey", "re_estimation");
    assertThat(Tables.values(trend.inRange(1, 5), "expected"))
        .containsExactly(new double[] {3.339649, 2.883988, 2.542242, 2.405544}, within(1e-6));
    assertThat(Tables.values(trend, "impact"))
        .containsExactly(
            new double[] {-0.042877, -0.007556, -0.324656, 0.256656, 0.313140, 0}, within(1e-6));
    assertThat(Tables.values(about("inflation", news), "impact"))
        .containsExactly(
            new double[] {-0.039384, -0.005841, -0.234090, 0.210409, 0.477796, 0}, within(1e-6));
    assertThat(Tables.values(news.totals(), "before"))
        .containsExactly(new double[] {2.243373, 2.293028}, within(1e-6));
  }

  @Test
  void allPartsAddUpToTheChangeBetweenTwoSeparateForecasts() {
    Fit before = THRESHOLD.estimate(OLD, QUICK);
    Fit after = THRESHOLD.estimate(DATA, QUICK);
    double then = Tables.values(Outlook.of(before, 6).table("inflation").last(1), "mean")[0];
    double now = Tables.values(Outlook.of(after, 4).table("inflation").last(1), "mean")[0];

    // At this effort, news takes the same 100 draws as the forecasts above.
    News news = News.between(before, OLD, after, DATA, Settings.standard());
    Table parts = about("inflation", news);

    assertThat(now - then).isGreaterThan(0.8);
    assertThat(parts.doubleColumn("impact").sum())
        .isCloseTo(now - then, within(0.1))
        .isCloseTo(Tables.values(news.totals(), "change")[1], within(1e-12));
    assertThat(parts.stringColumn("series").asList()).contains("as_expected", "re_estimation");
    assertThat(news.order()).contains("depend on the order");
  }

  @Test
  void unchangedDataBringNoRevisionEvenWithParticles() {
    Table parts = about("trend", News.at(THRESHOLD, AT, DATA.first(6), DATA, QUICK));

    assertThat(Tables.values(parts, "impact")[0]).isZero();
  }

  @Test
  void theDatesMustRunForwardWithinTheData() {
    Fit fit = LINEAR.estimate(DATA, QUICK);

    assertThatThrownBy(() -> News.between(fit, "2020Q3", "2020Q1")).hasMessageContaining("later");
    assertThatThrownBy(() -> News.between(fit, "2020Q3", "2022Q1")).hasMessageContaining("2020Q4");
  }
}
