package mooring.plot;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mooring.data.Quarter;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.work.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

class FigureTest {
  private static final String BLUE = "#0072b2";
  private static final double[] X = {0, 1, 2, 3, 4};
  private static final double[] Y = {1, 3, 2, 5, 4};
  private static final Panel AXES = Panel.untitled().over(X);

  private static Table quarters(int rows) {
    return Tables.quarterly(Quarter.parse("1955Q4"), rows)
        .addColumns(DoubleColumn.create("cpi", IntStream.range(0, rows).mapToDouble(Math::sin)));
  }

  @Test
  void gapsLeaveThreePointsWithOnlyTheLastTwoJoined() {
    Figure figure =
        AXES.line("", new double[] {NaN, 1, NaN, 2, 3}).xRange(0, 4).yRange(0, 4).figure();
    Element box = Drawn.elements(figure, "svg").get(1);
    double width = Double.parseDouble(box.getAttribute("width"));
    double height = Double.parseDouble(box.getAttribute("height"));

    assertThat(Drawn.paths(figure, "stroke", BLUE))
        .singleElement()
        .satisfies(
            line ->
                assertThat(
                        Arrays.stream(line.substring(1).split("[L ]"))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .containsExactly(
                        new double[] {0.75 * width, height / 2, width, height / 4}, within(0.1)));
    assertThat(Drawn.paths(figure, "fill", BLUE)).hasSize(1);
    BufferedImage picture = Drawn.pixels(figure.png());
    int x = (int) (Double.parseDouble(box.getAttribute("x")) + width / 4);
    int y = (int) (Double.parseDouble(box.getAttribute("y")) + 0.75 * height);
    assertThat(picture.getRGB(x, y)).isEqualTo(0xff0072b2);
  }

  @Test
  void aSeriesOfOnlyGapsGivesAnEmptyChartThatSaysSo() {
    Figure figure = AXES.line("y", new double[] {NaN, NaN, NaN, NaN, NaN}).figure();
    assertThat(Drawn.texts(figure)).contains("No data to show");
    assertThat(Drawn.pixels(figure.png()).getWidth()).isEqualTo(960);
  }

  @Test
  void labelsStayText() {
    String label = "<script>a & \"b\"</script> $x^2$";
    Figure figure = AXES.line(label, Y).yLabel(label).figure().titled(label).captioned("a\0b");
    assertThat(Drawn.texts(figure)).filteredOn(label::equals).hasSize(3);
    assertThat(Drawn.elements(figure, "script")).isEmpty();
  }

  @Test
  void aTableGivesRoundYearsAndKeepsItsSimulatedMark() {
    Table table = quarters(241);
    Figure real = Panel.untitled().over(table).line("CPI", "cpi").figure();
    Figure simulated = Panel.untitled().over(Simulated.mark(table)).line("CPI", "cpi").figure();

    assertThat(real.series("CPI").x()).startsWith(1955.75, 1956).endsWith(2015.75);
    assertThat(Drawn.texts(real)).contains("1960", "2010").doesNotContain("SIMULATED DATA");
    assertThat(Drawn.texts(simulated.simulated(false).titled("t"))).contains("SIMULATED DATA");
    assertThat(real.overlay("a", simulated, "b").isSimulated()).isTrue();
    assertThat(real.png().length).isLessThan(60_000);
  }

  @Test
  void aShortSampleIsLabelledByItsPeriods() {
    assertThat(Drawn.texts(Panel.untitled().over(quarters(5)).line("", "cpi").figure()))
        .contains("1956Q1", "1956Q2");
  }

  @Test
  void shadingFollowsTheIndicatorAndNeverWidensTheAxis() {
    Table months =
        Tables.monthly(YearMonth.of(2020, 1), 6)
            .addColumns(DoubleColumn.create("USREC", 0, 0, 1, 1, NaN, 1));
    List<Span> spans = Span.where(months, "USREC");
    assertThat(spans).hasSize(2);
    assertThat(spans.get(0).from()).isCloseTo(2020 + 2 / 12.0, within(1e-9));
    assertThat(spans.get(0).to()).isCloseTo(2020 + 4 / 12.0, within(1e-9));
    assertThat(Drawn.texts(AXES.line("", Y).shade("", spans).figure()))
        .isEqualTo(Drawn.texts(AXES.line("", Y).figure()));
  }

  @Test
  void theLegendHasASwatchForEachLabelAndLiesAboveTheData() {
    Panel panel = AXES;
    for (int i = 0; i < 12; i++) {
      panel = panel.line("A series with a long name, number " + i, Y);
    }
    List<Element> boxes = Drawn.elements(panel.figure(), "svg");
    double dataTop = Double.parseDouble(boxes.get(13).getAttribute("y"));
    assertThat(boxes.subList(1, 13))
        .allSatisfy(
            swatch -> {
              assertThat(swatch.getElementsByTagName("path").getLength()).isEqualTo(1);
              assertThat(Double.parseDouble(swatch.getAttribute("y")) + 16).isLessThan(dataTop);
            });
  }

  @Test
  void panelsShareALegendOnlyWhenItIsUnambiguous() {
    Panel first = AXES.line("first", Y);
    assertThat(Drawn.texts(Figure.of(first, first))).containsOnlyOnce("first");
    assertThat(Drawn.texts(Figure.of(first, first, AXES.line("second", Y))))
        .filteredOn("first"::equals)
        .hasSize(2);
  }

  @Test
  void aDashedLineIsOnePathSoItsDashesRunOn() {
    assertThat(Drawn.paths(AXES.dashed("", Y).figure(), "stroke", BLUE))
        .singleElement()
        .satisfies(line -> assertThat(line.split("L", -1)).hasSize(5));
  }

  @Test
  void aLogAxisSkipsWhatItCannotShow() {
    Figure figure = AXES.line("", new double[] {0.001, 0.1, 0, 10, 1000}).logY().figure();
    assertThat(Drawn.paths(figure, "stroke", BLUE)).hasSize(2);
    assertThat(Drawn.texts(figure)).contains("0.001", "1000");
  }

  @Test
  void aHeatMapPutsItsFirstRowAtTheBottom() {
    double[] two = {0, 1};
    Figure figure =
        Panel.untitled().over(two).heatMap("loss", two, new double[][] {{0, 0}, {9, NaN}}).figure();
    BufferedImage picture = Drawn.pixels(figure.png());
    assertThat(picture.getRGB(200, 350)).isEqualTo(0xff440154);
    assertThat(picture.getRGB(200, 60)).isEqualTo(0xfffde725);
    assertThat(picture.getRGB(700, 60)).isEqualTo(0xffffffff);
    assertThat(Drawn.texts(figure)).contains("loss");
  }

  @Test
  void anOverlayDrawsWhatBothShareOnce() {
    Figure both =
        AXES.line("Model", Y)
            .dots("Survey", Y)
            .figure()
            .overlay("old", AXES.line("Model", X).dots("Survey", Y).figure(), "new");
    assertThat(both.panels().get(0).series())
        .extracting(Series::label)
        .containsExactly("Model, old", "Survey", "Model, new");
    assertThat(both.series("Model, new").y()).isEqualTo(X);
  }

  @Test
  void aPanelKeepsItsOwnCopyOfTheNumbers() {
    double[] y = Y.clone();
    Panel panel = AXES.line("y", y);
    y[0] = 99;
    panel.series("y").y()[1] = 99;
    assertThat(panel.series("y").y()).isEqualTo(Y);
    assertThat(panel.toXChart().getSeries("0").getYData()).isEqualTo(Y);
    assertThat(AXES.series()).isEmpty();
  }

  @Test
  void savesByTheFilesEnding(@TempDir Path folder) {
    Figure figure = AXES.bars("y", Y).figure().size(400, 300);
    figure.save(folder.resolve("a b/one.PNG"));
    figure.save(folder.resolve("one.svg"));
    assertThat(folder.resolve("a b/one.PNG")).hasBinaryContent(figure.png(2));
    assertThat(Drawn.pixels(figure.png(2)).getHeight()).isEqualTo(600);
    assertThat(folder.resolve("one.svg")).content().startsWith("<svg");
    figure.save(folder.resolve("one.pdf"));
    assertThat(folder.resolve("one.pdf")).binaryContent().startsWith('%', 'P', 'D', 'F');
    figure.save(folder.resolve("one.csv"));
    assertThat(folder.resolve("one.csv")).content().startsWith("mark,series,x,y");
    assertThatThrownBy(() -> figure.save(folder.resolve("one.gif")))
        .hasMessageContaining(".png, .svg, .pdf");
  }

  @Test
  void aStartDateCutsTheDatedPanelsAndRefitsTheirValues() {
    Table table =
        Tables.series(
            quarters(80), "y", IntStream.range(0, 80).mapToDouble(t -> t < 40 ? 900 : t).toArray());
    Figure figure = Figure.of(Panel.untitled().over(table).line("", "y"), AXES.line("", Y));
    assertThat(Drawn.texts(figure)).contains("1960", "800");
    assertThat(Drawn.texts(figure.from("1970")))
        .contains("1970", "75", "4")
        .doesNotContain("1969", "800");
    assertThat(figure.from("1970Q1").svg()).isEqualTo(figure.from("1970-01").svg());
    assertThat(Drawn.texts(figure.between("1970", "1971")))
        .contains("1971Q3")
        .doesNotContain("1972Q1");
    assertThatThrownBy(() -> figure.from("1990")).hasMessageContaining("runs from 1955 to 1975");
    assertThatThrownBy(() -> AXES.line("", Y).figure().from("1990"))
        .hasMessageContaining("no panel");
  }

  @Test
  void slipsAreNamed() {
    assertThatThrownBy(() -> AXES.line("CPI", new double[3]))
        .isInstanceOf(InputException.class)
        .hasMessage("\"CPI\" has 3 values for 5 positions");
    assertThatThrownBy(() -> Panel.untitled().over(quarters(3)).line("", "cip"))
        .hasMessageContainingAll("cip", "cpi");
    assertThatThrownBy(() -> AXES.yRange(2, 1)).isInstanceOf(InputException.class);
  }
}
