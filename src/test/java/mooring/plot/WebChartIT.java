package mooring.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import mooring.notebook.Browser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/** Reads a chart's page in a real browser. */
class WebChartIT {
  @Test
  void aReaderLooksCloselyOnAnyScreenAndPrints(@TempDir Path scratch) {
    Path file = scratch.resolve("chart.html");
    EveryMark.figure().save(file);
    try (Browser browser = new Browser(scratch)) {
      ChromeDriver page = browser.driver();
      page.get(file.toUri().toString());
      assertThat(find(page, ".mc").getText()).contains("SIMULATED DATA", "Survey </script>");
      assertThat(find(page, ".mc-still").isDisplayed()).isFalse();
      assertThat(find(page, ".mc-files").getText()).contains("SVG", "CSV");
      hoversZoomsAndSwitchesOff(page, browser);

      browser.resize(390, 1700);
      browser.emulate("screen", "dark");
      page.navigate().refresh();
      browser.photograph("chart-phone");
      assertThat((Long) page.executeScript("return document.documentElement.scrollWidth"))
          .isLessThanOrEqualTo(390);
      WebElement tick = find(page, ".mc-axes text");
      assertThat(tick.getRect().getHeight()).isGreaterThanOrEqualTo(12);
      assertThat(tick.getCssValue("fill")).isEqualTo("rgb(255, 255, 255)");

      browser.emulate("print", "light");
      assertThat(find(page, ".mc-still").isDisplayed()).isTrue();
      assertThat(find(page, ".mc").isDisplayed()).isFalse();

      browser.emulate("screen", "light");
      Slider.over("n", List.of("a", "b"), n -> EveryMark.figure().titled("Frame " + n)).save(file);
      page.navigate().refresh();
      find(page, ".mc-knob input").sendKeys(Keys.END);
      assertThat(find(page, ".mc").getText()).contains("Frame b", "n = b");
    }
  }

  private static void hoversZoomsAndSwitchesOff(ChromeDriver page, Browser browser) {
    new Actions(page).moveToElement(find(page, ".mc-axes")).perform();
    browser.photograph("chart");
    String tip = find(page, ".mc-tip").getText();
    assertThat(tip).containsPattern("^200\\dQ\\d\nModel: \\d\\.\\d+ \\(");
    int quarter = 4 * (Integer.parseInt(tip.substring(0, 4)) - 1990) + tip.charAt(5) - '1';
    assertThat(Double.parseDouble(tip.split("[ \n]")[2]))
        .isCloseTo(3 + Math.sin(quarter / 9.0), within(1e-3));

    new Actions(page).clickAndHold().moveByOffset(60, 0).release().perform();
    List<WebElement> axes = page.findElements(By.cssSelector(".mc-axes"));
    assertThat(axes.subList(0, 2))
        .allSatisfy(dated -> assertThat(dated.getText()).contains("2005").doesNotContain("1995"));
    find(page, ".mc-reset").click();
    assertThat(find(page, ".mc-axes").getText()).contains("1995");

    By paths = By.cssSelector(".mc-axes svg path");
    int before = page.findElements(paths).size();
    page.findElement(By.xpath("//button[starts-with(., 'Model')]")).click();
    assertThat(page.findElements(paths)).as("less a median and two bands").hasSize(before - 3);
  }

  private static WebElement find(ChromeDriver page, String selector) {
    return page.findElement(By.cssSelector(selector));
  }
}
