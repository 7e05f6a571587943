package mooring.model.sluggish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import mooring.data.Quarter;
import mooring.data.Tables;
import mooring.model.sluggish.Dominance.Bias;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class DominanceTest {
  /** In the noisy-information model the resetting forecast's error is the public noise alone. */
  @Property(seed = "1", tries = 300)
  void theBoundsHoldExactlyWhenTheResettingForecastHasTheSmallerVariance(
      @ForAll @IntRange(max = 95) int persistencePercent,
      @ForAll @IntRange(min = 1, max = 300) int publicPercent,
      @ForAll @IntRange(max = 600) int privatePercent) {
    double squared = Math.pow(persistencePercent / 100.0, 2);
    double common = publicPercent / 100.3;
    double noise = common + privatePercent / 100.0;
    double individual = 1;
    double average = 1;
    for (int step = 0; step < 2000; step++) {
      double prior = squared * individual + 1;
      double gain = prior / (prior + noise);
      individual = (1 - gain) * prior;
      average = (1 - gain) * (1 - gain) * (squared * average + 1) + gain * gain * common;
    }
    assertThat(new Dominance.Variances(individual, average, 1 / (1 - squared)).holds())
        .isEqualTo(common < average);
  }

  @Test
  void aConstantGapBetweenForecastersIsBiasUnderOneReadingAndDisagreementUnderTheOther() {
    Table outcomes =
        Tables.quarterly(Quarter.parse("2000Q1"), 6)
            .addColumns(DoubleColumn.create("outcome", 1.0, 3, 1, 3, 1, 3));
    Table responses =
        Table.create(
            StringColumn.create(
                "quarter", "2000Q1", "2000Q1", "2000Q2", "2000Q2", "2000Q3", "2000Q3"),
            DoubleColumn.create("ID", 1.0, 2, 1, 2, 1, 2));
    for (int column = 1; column <= 6; column++) {
      responses.addColumns(DoubleColumn.create("CPI" + column, 0.0, 4, 0, 4, 0, 4));
    }
    Table own = Dominance.byHorizon(responses, outcomes, "2000Q1", "2001Q2", Bias.OWN);
    Table common = Dominance.byHorizon(responses, outcomes, "2000Q1", "2001Q2", Bias.COMMON);
    assertThat(own.doubleColumn("average_variance").getDouble(1)).isCloseTo(4 / 3.0, within(1e-12));
    assertThat(own.doubleColumn("inflation_variance").getDouble(1)).isCloseTo(1.2, within(1e-12));
    assertThat(own.doubleColumn("disagreement").getDouble(1)).isCloseTo(1, within(1e-12));
    assertThat(common.doubleColumn("disagreement").getDouble(1)).isCloseTo(4, within(1e-12));
  }
}
