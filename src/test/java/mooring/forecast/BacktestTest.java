package mooring.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mooring.work.Seed;
import mooring.work.Settings;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class BacktestTest {
  /** Depends on every value and on the seed that it is given, and spoils its arguments. */
  private static final Forecaster GREEDY =
      (sample, seed) -> {
        double estimate = sample.doubleColumn("y").sum() + seed.normals().sample();
        sample.doubleColumn("y").set(0, 1e6);
        return known -> new double[] {estimate + known.doubleColumn("y").sum()};
      };

  private static Table years(double[] values) {
    return Table.create(
        StringColumn.create(
            "year", IntStream.range(0, values.length).mapToObj(t -> "" + (2000 + t))),
        DoubleColumn.create("y", values));
  }

  private static Table counting() {
    return years(IntStream.range(0, 20).asDoubleStream().toArray());
  }

  private static double[] run(double[] values, int refit, boolean rolling, int threads) {
    Backtest plan = Backtest.on(years(values), "2010", "2029").reestimated("2008", refit);
    return (rolling ? plan.rolling(6) : plan)
        .run(List.of("next"), GREEDY, Settings.quick().withThreads(threads))
        .doubleColumn("next")
        .asDoubleArray();
  }

  @Property(seed = "1", tries = 40)
  void changingLaterDataChangesNoEarlierForecast(
      @ForAll long seed,
      @ForAll @IntRange(min = 11, max = 29) int changed,
      @ForAll @IntRange(min = 1, max = 7) int refit,
      @ForAll boolean rolling) {
    double[] values = Seed.of(seed).uniforms().doubles(30).toArray();
    double[] before = run(values, refit, rolling, 1);
    for (int t = changed; t < values.length; t++) {
      values[t] += 5;
    }
    double[] after = run(values, refit, rolling, 2);
    int earlier = changed - 10;
    assertThat(after).startsWith(Arrays.copyOf(before, earlier));
    assertThat(after[earlier]).isNotEqualTo(before[earlier]);
  }

  @Test
  void windowsAndOriginsFollowThePlan() {
    Forecaster spans =
        (sample, seed) ->
            known ->
                new double[] {
                  sample.doubleColumn("y").min(),
                  sample.doubleColumn("y").max(),
                  known.doubleColumn("y").min(),
                  known.doubleColumn("y").max()
                };
    Table result =
        Backtest.on(counting(), "2010", "2017")
            .every(2)
            .reestimated("2009", 5)
            .rolling(4)
            .run(List.of("from", "to", "first", "last"), spans, Settings.quick());
    assertThat(result.stringColumn("year").asList())
        .containsExactly("2010", "2012", "2014", "2016");
    assertThat(result.doubleColumn("from").asDoubleArray()).containsExactly(6, 6, 11, 11);
    assertThat(result.doubleColumn("to").asDoubleArray()).containsExactly(9, 9, 14, 14);
    assertThat(result.doubleColumn("first").asDoubleArray()).containsExactly(6, 6, 11, 11);
    assertThat(result.doubleColumn("last").asDoubleArray()).containsExactly(10, 12, 14, 16);
  }

  @Test
  void forecastsOfSimulatedDataStayMarked() {
    Table data = counting();
    data.addColumns(data.stringColumn("year").copy().setName("simulated"));
    Table result = Backtest.on(data, "2010", "2011").run(List.of("x"), GREEDY, Settings.quick());
    assertThat(result.columnNames()).containsExactly("year", "x", "simulated");
  }

  @Test
  void impossiblePlansAreRefused() {
    Backtest plan = Backtest.on(counting(), "2010", "2012");
    assertThatThrownBy(() -> Backtest.on(counting(), "2010", "2050"))
        .hasMessageContaining("2050, but the data run from 2000 to 2019");
    assertThatThrownBy(() -> plan.reestimated("2011", 1)).hasMessageContaining("after the first");
    assertThatThrownBy(() -> plan.rolling(12).run(List.of("x"), GREEDY, Settings.quick()))
        .hasMessageContaining("starts before the data");
    assertThatThrownBy(() -> plan.run(List.of("x", "z"), GREEDY, Settings.quick()))
        .hasMessageContaining("gave 1 values for [x, z]");
  }
}
