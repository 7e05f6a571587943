package mooring.notebook;

import static mooring.notebook.LabPage.ERRORS;
import static mooring.notebook.LabPage.cell;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.DoubleStream;
import mooring.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

/** Takes the tour in JupyterLab, as a reader would. It starts with no outputs, so all are fresh. */
class BrowserIT {
  private static final String LONG_ESTIMATION =
      "model.estimate(us, Settings.standard().withEffort(Effort.PAPER).withThreads(2))";
  private static final String COUNT_WORKERS =
      "\"workers: \" + Thread.getAllStackTraces().keySet().stream()"
          + ".filter(t -> t.getName().startsWith(\"mooring-worker\")).count()";

  @Test
  void aReaderRunsTheTourStopsAnEstimationAndMovesTheSliders(@TempDir Path scratch)
      throws IOException {
    Notebook tour = Notebook.read(Program.HOME.resolve("notebooks/tour.ipynb")).withoutOutputs();
    int end = tour.cells().size();
    Notebook longer =
        tour.plusCell(LONG_ESTIMATION).plusCell(LONG_ESTIMATION).plusCell(COUNT_WORKERS);
    try (LabPage page = new LabPage(longer, scratch, LabPage.Server.LAUNCHER)) {
      page.open();
      assertThat(page.all(".jp-OutputArea-child")).isEmpty();
      page.choose("Run", "Run All Cells");
      page.await("a progress bar", () -> !page.all(cell(end) + "progress, " + ERRORS).isEmpty());
      assertThat(page.text(ERRORS)).isEmpty();

      page.stop();
      page.awaitText(ERRORS, "Evaluation interrupted");
      page.await("the workers to stop", () -> page.run(end + 2).equals("workers: 0"));
      assertThat(page.all("progress")).as("frozen bars").isEmpty();
      assertThat(page.output(end + 1)).as("the queued estimation").isEmpty();

      readsAChart(page);
      time(page, "prior mean", 0.12, 0.13, 0.14, 0.15, 0.16, 0.17, 0.18, 0.19, 0.2);
      time(page, "threshold", 0, 0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.09, 0.12);

      WebElement link = page.driver().findElement(By.linkText("primer"));
      page.scrollTo(link);
      link.click();
      page.awaitText(".jp-MarkdownViewer h1", "Java");
    }
  }

  private static void readsAChart(LabPage page) {
    WebElement axes = page.all(".mc-axes").get(0);
    page.scrollTo(axes);
    page.mouse().moveToElement(axes).perform();
    assertThat(page.text(".mc-tip")).containsPattern("198\\dQ\\d\nCPI inflation: ");
    page.photograph("hover");
    page.mouse().clickAndHold().moveByOffset(100, 0).release().perform();
    assertThat(page.all(".mc-axes").get(0).getText()).contains("1990").doesNotContain("1960");
  }

  /** Prints the time from a move to its chart, which depends too much on the machine to assert. */
  private static void time(LabPage page, String slider, double... values) {
    double[] times = DoubleStream.of(values).map(value -> page.redraw(slider, value)).toArray();
    double median = DoubleStream.of(times).sorted().toArray()[times.length / 2];
    System.out.printf(
        Locale.ROOT,
        "%s redraws in %.0f ms at first, and %.0f ms at the median%n",
        slider,
        times[0],
        median);
    page.photograph(slider);
  }
}
