package mooring.papers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import mooring.notebook.Browser;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;

/** What every page that Mooring writes must bear, checked in a real browser. */
public final class PageCheck {
  /** A4 less margins of 12 mm, in CSS pixels. */
  private static final int PRINTED_WIDTH = 703;

  /** Lists the text that lies outside the window or its box, is tiny, or fades into its ground. */
  private static final String FAULTS =
      """
      const faults = [], walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
      const light = (colour) => colour.match(/[\\d.]+/g).slice(0, 3)
          .reduce((sum, c, i) => sum + [0.2126, 0.7152, 0.0722][i] * (c / 255) ** 2.2, 0.05);
      const ground = (node) => !node ? "rgb(255, 255, 255)"
          : getComputedStyle(node).backgroundColor === "rgba(0, 0, 0, 0)" ? ground(node.parentElement)
          : getComputedStyle(node).backgroundColor;
      while (walker.nextNode()) {
        const node = walker.currentNode, holder = node.parentElement, range = new Range();
        if (!node.data.trim() || !holder.checkVisibility()) continue;
        range.selectNode(node);
        const box = range.getBoundingClientRect(), style = getComputedStyle(holder);
        const frame = (holder.closest("article") ?? document.body).getBoundingClientRect();
        const contrast = light(style.color) / light(ground(holder));
        if (box.left < frame.left - 1 || box.right > frame.right + 1) faults.push("clipped: " + node.data);
        if (parseFloat(style.fontSize) < 11) faults.push("tiny: " + node.data);
        if (Math.max(contrast, 1 / contrast) < 4.5) faults.push("faint: " + node.data);
      }
      for (const cell of document.querySelectorAll("td")) {
        const headed = cell.closest("table").querySelector("th")?.checkVisibility() || "label" in cell.dataset;
        if (cell.checkVisibility() && !headed) faults.push("no heading: " + cell.textContent);
      }
      return faults.slice(0, 8);
      """;

  private PageCheck() {}

  /** Checks the page on a desk, a tablet and a phone, light and dark, and in print. */
  public static void assertReadable(Path page, Path scratch) {
    try (Browser browser = new Browser(scratch)) {
      ChromeDriver driver = browser.driver();
      driver.get(page.toUri().toString());
      assertThat(driver.findElement(By.cssSelector("h1 + p")).getText())
          .containsPattern("Written on \\d{4}-\\d\\d-\\d\\d");
      List<WebElement> charts = driver.findElements(By.tagName("figure"));
      assertThat(charts).isNotEmpty();
      for (WebElement chart : charts) {
        assertThat(chart.findElement(By.className("mc-title")).getText()).isNotBlank();
        assertThat(chart.findElements(By.cssSelector("a[download]"))).hasSize(2);
      }
      String name = page.getFileName().toString().replace(".html", "");
      view(browser, name, PRINTED_WIDTH, "print", "dark");
      driver.executeScript("document.querySelectorAll('details').forEach(d => d.open = true)");
      view(browser, name, 1280, "screen", "light");
      view(browser, name, 870, "screen", "dark");
      view(browser, name, 390, "screen", "dark");
      assertThat(driver.findElement(By.tagName("body")).getCssValue("background-color"))
          .matches("rgba?\\(\\d\\d?, \\d\\d?, \\d\\d?\\b.*");
    }
  }

  private static void view(Browser browser, String name, int width, String media, String scheme) {
    browser.resize(width, 1400);
    browser.emulate(media, scheme);
    // Charts redraw a frame after they learn their new width.
    browser
        .driver()
        .executeAsyncScript(
            "const next = requestAnimationFrame; next(() => next(() => next(arguments[0])))");
    browser.photograph(name + "-" + width);
    assertThat((List<?>) browser.driver().executeScript(FAULTS))
        .as("%s at %s pixels, %s, %s", name, width, media, scheme)
        .isEmpty();
  }
}
