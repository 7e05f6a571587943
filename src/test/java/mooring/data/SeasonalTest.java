package mooring.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.YearMonth;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.Table;

class SeasonalTest {
  @ParameterizedTest
  @ValueSource(ints = {4, 12})
  void aKnownSeasonalPatternIsRecovered(int perYear) {
    int count = 15 * perYear;
    Random random = new Random(1);
    double[] season = new double[count];
    double[] prices = new double[count];
    double level = 100;
    for (int t = 0; t < count; t++) {
      level *= Math.exp(0.04 / perYear + 0.002 * random.nextGaussian());
      season[t] = 0.02 * Math.sin(2 * Math.PI * t / perYear + 1) + (t % 2 == 0 ? 0.005 : -0.005);
      prices[t] = level * Math.exp(season[t]);
    }
    int gap = 30;
    prices[gap] = Double.NaN;
    Table dates =
        perYear == 4
            ? Tables.quarterly(new Quarter(1990, 3), count)
            : Tables.monthly(YearMonth.of(1990, 5), count);

    Table adjusted = Seasonal.adjust(Simulated.mark(Tables.series(dates, "p", prices)), "p");

    double[] values = Tables.values(adjusted, "p");
    double squares = 0;
    for (int t = 0; t < count; t++) {
      squares += t == gap ? 0 : Math.pow(Math.log(prices[t] / values[t]) - season[t], 2);
    }
    // The pattern's own root mean square is 0.015.
    assertThat(Math.sqrt(squares / count)).isLessThan(0.0015);
    assertThat(values[gap]).isNaN();
    assertThat(Tables.years(adjusted)).containsExactly(Tables.years(dates));
    assertThat(Simulated.in(adjusted)).isTrue();
  }

  @Test
  void aShortOrConstantSeriesIsRefused() {
    Table dates = Tables.quarterly(new Quarter(1990, 1), 40);
    Table constant = Tables.series(dates, "p", new double[40]);
    assertThatThrownBy(() -> Seasonal.adjust(constant.first(8), "p"))
        .hasMessageContaining("needs three years");
    assertThatThrownBy(() -> Seasonal.adjust(constant, "p"))
        .hasMessageContaining("could not adjust");
  }
}
