package mooring.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import mooring.data.Quarter;
import mooring.data.Simulated;
import mooring.data.Tables;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

class FigureTableTest {
  private final Figure figure = EveryMark.figure();

  @Test
  void theTableHoldsAllThatIsDrawn() {
    Table table = figure.table();
    assertThat(Simulated.in(table)).isTrue();
    assertThat(figure.redrawn(table).svg()).isEqualTo(figure.svg());
    Table gain = table.where(table.stringColumn("series").isEqualTo("Gain"));
    assertThat(gain.getString(3, "date")).isEqualTo("1990Q4");
    assertThat(gain.doubleColumn("y").get(3)).isEqualTo(0.25);
    assertThat(table.stringColumn("category").asList()).contains("United Kingdom");
  }

  @Test
  void aChangedTableIsDrawnInTheSameColours() {
    Table table = figure.table();
    table = table.dropWhere(table.stringColumn("series").isEqualTo("Gain"));
    table.replaceColumn("y", table.doubleColumn("y").multiply(4).setName("y"));
    Figure changed = figure.redrawn(table);
    assertThat(changed.series("Half").y()).startsWith(2, 1);
    assertThat(changed.panels().get(1).series()).extracting(Series::label).doesNotContain("Gain");
    assertThat(Drawn.paths(Figure.of(changed.panels().get(1)), "stroke", "#0072b2")).isEmpty();
  }

  @Test
  void aTableOfAnotherShapeIsRefused() {
    assertThatThrownBy(() -> figure.redrawn(figure.table().removeColumns("x")))
        .hasMessageContaining("[mark, series, x, y]");
    Figure first = Figure.of(figure.panels().get(0));
    assertThatThrownBy(() -> first.redrawn(figure.table())).hasMessageContaining("1 to 6");
  }

  @Test
  void aFanOfATablesQuantilesSaysWhatItsBandsHold() {
    Table states = Tables.quarterly(Quarter.parse("2000Q1"), 2);
    for (String name : new String[] {"q05", "q16", "median", "q84", "q95"}) {
      states.addColumns(DoubleColumn.create(name, new double[] {states.columnCount(), 9}));
    }
    Figure fan = Panel.titled("State").over(states).fan("Trend").figure();
    assertThat(Drawn.texts(fan)).contains("Trend (68%, 90%)");
    assertThat(fan.table().doubleColumn("inner_upper").get(0)).isEqualTo(4);
  }
}
