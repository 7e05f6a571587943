package mooring.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class SweepFigureTest {
  private static final Table SWEEP =
      Table.create(
          "Sweep",
          StringColumn.create("case", "small", "large", "large"),
          StringColumn.create("parameter", "a", "a", "b"),
          DoubleColumn.create("q05", 0, 1, 5.0),
          DoubleColumn.create("median", 1, 2, 6.0),
          DoubleColumn.create("q95", 2, 3, 7.0),
          StringColumn.create("warnings", "", "rough", "rough"));

  @Test
  void aParameterThatACaseLacksLeavesAGap() {
    Figure figure = Plots.sweep(SWEEP, "b");
    assertThat(figure.series("Median and 90% interval").y()).containsExactly(Double.NaN, 6);
    assertThat(figure.caption()).contains("(1) small; (2) large.", "cannot be trusted");
    assertThat(figure.png()).isNotEmpty();
  }

  @Test
  void aWrongNameListsTheRightOnes() {
    assertThatThrownBy(() -> Plots.sweep(SWEEP, "c")).hasMessageContaining("it has a, b");
  }
}
