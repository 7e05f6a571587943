package mooring.notebook;

import static mooring.notebook.LabPage.ERRORS;
import static mooring.notebook.LabPage.cell;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

/** A reader in JupyterLab who drags, reloads, reruns, errs and presses Stop. */
class StrayingIT {
  private static final Notebook NOTEBOOK =
      Notebook.of(
          """
          %jars ../target/mooring.jar
          import mooring.notebook.*;
          import mooring.plot.*;
          var bench = Workbench.open();
          var quarters = mooring.data.Tables.quarterly(mooring.data.Quarter.parse("2000Q1"), 8);
          var drawn = new CopyOnWriteArrayList<Double>();
          var gate = new Semaphore(0);
          """,
          """
          Controls.slider("n", 0, 100, 1, 10).andChoice("kind", List.of("plain", "<b>")).andDates("span", quarters).show(at -> {
            double n = at.number("n");
            drawn.add(n);
            if (n == 13) throw new StackOverflowError("unlucky");
            if (n == 20) gate.acquireUninterruptibly();
            return Panel.titled("From " + at.from("span")).over(new double[] {0, 1}).line("y", new double[] {0, n});
          })
          """,
          "var base = List.of(1, 2);",
          "var doubled = List.of(base, base);",
          "doubled.size()",
          """
          var wide = tech.tablesaw.api.Table.create("Table 1", tech.tablesaw.api.StringColumn.create("parameter", "sd_livingston_zero_month"));
          for (var name : "mode mean sd q05 median q95 ess mcse published_mean published_sd".split(" ")) {
            wide.addColumns(tech.tablesaw.api.DoubleColumn.create(name, 0.0123));
          }
          mooring.data.Simulated.mark(wide)
          """,
          "bench.savedRun(\"none\", null, null)",
          "\"after the error\"",
          "gate.release(); \"open\"",
          "drawn",
          "while (true) System.out.println(\"again\");",
          "System.out.println(\"deaf\"); while (!gate.hasQueuedThreads()) { try { Thread.sleep(20); } catch (InterruptedException e) {} }",
          "new Thread(gate::acquireUninterruptibly).start(); Thread.sleep(500); gate.release(); \"ended\"",
          "var base = List.of(1, 3);");

  private static LabPage page;

  @BeforeAll
  static void runAll(@TempDir Path scratch) throws IOException {
    page = new LabPage(NOTEBOOK, scratch, LabPage.Server.BINDER);
    page.open();
    page.choose("Run", "Run All Cells");
    page.awaitText(cell(6) + ERRORS, "no saved run named none");
    page.awaitIdle();
  }

  /** A test that fails may have left a loop running. */
  @AfterEach
  void stop() {
    page.stop();
  }

  @AfterAll
  static void close() {
    if (page != null) {
      page.close();
    }
  }

  @Test
  void runAllStopsAtAnError() {
    assertThat(page.output(4)).isNotEmpty();
    assertThat(page.output(7)).isEmpty();
  }

  @Test
  void everyKindOfControlRedraws() {
    WebElement dates = page.all(".noUi-handle").get(1);
    page.scrollTo(dates);
    page.mouse().dragAndDropBy(dates, 110, 0).perform();
    page.await(
        "a later start",
        () -> page.text(".mc-heading, .mc-title").matches("(?s).*From 200(0Q[34]|1).*"));
    page.driver().findElement(By.xpath("//option[.='<b>']")).click();
    page.awaitText(".mooring-live .mc", "kind = <b>");
    assertThat(page.all(".mc").stream().filter(WebElement::isDisplayed)).hasSize(1);
    page.photograph("controls");
  }

  @Test
  void positionsPassedDuringADrawingAreNeverDrawn() {
    page.move("n", 20);
    page.awaitText(".mooring-live [role=status]", "Drawing");
    for (int n = 21; n <= 25; n++) {
      page.move("n", n);
      page.awaitIdle();
    }
    page.run(8);
    page.awaitText(".mooring-live .mc", "n = 25");
    assertThat(page.run(9)).endsWith("20.0, 25.0]");
  }

  @Test
  void anErrorShowsBesideTheControlsAndTheyGoOn() {
    page.move("n", 13);
    page.awaitText(".mooring-live [role=status]", "unlucky");
    page.photograph("failed");
    assertThat(page.all(".mooring-stale")).hasSize(1);
    page.redraw("n", 14);
    page.await("the error to go", () -> !page.text(".mooring-live").contains("unlucky"));
    assertThat(page.all(".mooring-stale")).isEmpty();
  }

  @Test
  void controlsSurviveAReloadAndTheFileKeepsAPicture() {
    page.redraw("n", 30);
    assertThat(page.save().results(1).toString()).contains("\"image/png\":\"iVBOR");
    page.open();
    page.awaitText(".mooring-live .mc", "n = 30");
    page.redraw("n", 31);
  }

  @Test
  void emptiedVariablesNameTheirCells() {
    assertThat(page.run(13)).containsPattern("Run cell \\[4] \\(doubled\\) again");
    assertThat(page.run(4)).contains("Run cell [4] (doubled) again, and then this one");
    page.run(3);
    assertThat(page.run(4)).isEqualTo("2");
  }

  @Test
  void aWideTableIsWholeAndSaysThatItIsSimulated() {
    WebElement table = page.all(cell(5) + "table").get(0);
    page.scrollTo(table);
    page.photograph("table");
    WebElement box = table.findElement(By.xpath(".."));
    assertThat(box.getDomProperty("scrollWidth")).isEqualTo(box.getDomProperty("clientWidth"));
    assertThat(table.getText()).startsWith("SIMULATED DATA");
  }

  @Test
  void aLoopThatPrintsIsCutShortAndEndsAtStop() {
    page.start(10);
    page.awaitText(cell(10), "Too much output");
    page.stop();
    page.awaitText(cell(10) + ERRORS, "interrupted");
    assertThat(page.run(9)).doesNotContain("again", "still running");
  }

  @Test
  void aLoopThatIgnoresStopIsReportedAtOnce() {
    page.start(11);
    page.awaitText(cell(11) + ".jp-OutputArea", "deaf");
    page.stop();
    page.awaitText(cell(11), "Restart Kernel");
    assertThat(page.run(12)).isEqualTo("ended");
  }
}
