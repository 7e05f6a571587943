package mooring.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import mooring.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** Takes the tour in JupyterLab, as a reader would. It starts with no outputs, so all are fresh. */
class BrowserIT {
  private static final String LONG_ESTIMATION =
      """
      mooring.model.anchored.Anchored.baseline().estimate(
          mooring.model.anchored.AnchoredData.unitedStates(Workbench.open().data()),
          mooring.work.Settings.standard().withEffort(mooring.work.Effort.PAPER).withThreads(2))
      """;
  private static final String COUNT_WORKERS =
      "\"workers: \" + Thread.getAllStackTraces().keySet().stream()"
          + ".filter(t -> t.getName().startsWith(\"mooring-worker\")).count()";
  private static final String ERRORS = "[data-mime-type='application/vnd.jupyter.stderr']";

  @Test
  void aReaderRunsTheTourMovesASliderAndStopsAnEstimation(@TempDir Path scratch)
      throws IOException {
    Notebook tour = Notebook.read(Program.HOME.resolve("notebooks/tour.ipynb")).withoutOutputs();
    String estimation = cell(tour.cells().size());
    try (LabPage page = new LabPage(tour.plusCell(LONG_ESTIMATION), scratch)) {
      page.open();
      assertThat(page.all(".jp-OutputArea-child")).isEmpty();
      page.choose("Run", "Run All Cells");
      page.await(
          "the estimation's progress bar",
          () -> !page.all(estimation + "progress, " + ERRORS).isEmpty());
      assertThat(page.text(ERRORS)).isEmpty();
      page.scrollTo(page.all(estimation).get(0));
      page.photograph("progress");

      page.all("[data-command='notebook:interrupt-kernel']").get(0).click();
      page.await("the interrupt", () -> page.text(ERRORS).contains("Evaluation interrupted"));
      assertThat(evaluate(page, "1+1")).isEqualTo("2");
      page.await("the workers to stop", () -> evaluate(page, COUNT_WORKERS).equals("workers: 0"));
      page.photograph("interrupted");

      seesAChartAndATable(page);
      movesASlider(page);
    }
  }

  private static void seesAChartAndATable(LabPage page) {
    WebElement chart = page.all(".jp-RenderedImage img").get(0);
    page.scrollTo(chart);
    assertThat(chart.isDisplayed()).isTrue();
    assertThat(Integer.parseInt(chart.getDomProperty("naturalWidth"))).isGreaterThan(400);

    WebElement table = page.all(".jp-OutputArea-output table").get(0);
    page.scrollTo(table);
    assertThat(table.getText()).containsPattern("\\d\\.\\d");
    page.photograph("table");
  }

  private static void movesASlider(LabPage page) {
    WebElement knob = page.all(".mooring-slider input").get(0);
    WebElement picture = page.all(".mooring-slider > img").get(0);
    page.scrollTo(knob);
    String frame = picture.getDomProperty("src");
    String label = page.text(".mooring-slider label");
    knob.sendKeys(Keys.END);
    assertThat(picture.getDomProperty("src")).startsWith("data:image/png").isNotEqualTo(frame);
    assertThat(page.text(".mooring-slider label")).isNotEqualTo(label);
    page.photograph("slider");
  }

  /** Types code into a new last cell, runs it, and reads its value. */
  private static String evaluate(LabPage page, String code) {
    String added = cell(page.all(".jp-Cell").size());
    WebElement footer = page.all(".jp-Notebook-footer").get(0);
    page.scrollTo(footer);
    footer.click();
    page.await("a new cell", () -> !page.all(added + ".cm-content").isEmpty());
    List<WebElement> editor = page.all(added + ".cm-content");
    editor.get(0).click();
    editor.get(0).sendKeys(code, Keys.chord(Keys.CONTROL, Keys.ENTER));
    page.await("the value of " + code, () -> !page.text(added + ".jp-OutputArea-output").isBlank());
    return page.text(added + ".jp-OutputArea-output").strip();
  }

  private static String cell(int index) {
    return ".jp-Cell[data-windowed-list-index='" + index + "'] ";
  }
}
