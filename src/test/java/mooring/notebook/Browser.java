package mooring.notebook;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import mooring.testing.Program;
import mooring.testing.RealData;
import mooring.work.internal.AtomicFiles;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Headless Chromium that can reach only files and loopback. Skips the test if there is none. */
public final class Browser implements AutoCloseable {
  static final boolean ROOT = System.getProperty("user.name").equals("root");

  /** Selenium warns that it lacks the DevTools bindings, which we do not use. */
  private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

  private final ChromeDriver driver;

  /** Starts a browser 1280 pixels wide, with its profile in {@code scratch}. */
  public Browser(Path scratch) {
    SELENIUM_LOG.setLevel(Level.SEVERE);
    ChromeOptions options = new ChromeOptions().setBinary(installed("chromium"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--no-proxy-server",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        "--window-size=1280,1100",
        "--user-data-dir=" + scratch.resolve("profile"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(installed("chromedriver"))
                .build(),
            ROOT ? options.addArguments("--no-sandbox") : options);
  }

  public ChromeDriver driver() {
    return driver;
  }

  /** Makes the page this many pixels wide and high, as a phone's is. */
  public void resize(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  /** Shows pages as on "screen" or in "print", to a reader who prefers "light" or "dark". */
  public void emulate(String media, String scheme) {
    var preference = Map.of("name", "prefers-color-scheme", "value", scheme);
    driver.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("media", media, "features", new Object[] {preference}));
  }

  /** Saves a picture of the window under {@code target/browser}. */
  public void photograph(String name) {
    AtomicFiles.write(
        Program.HOME.resolve("target/browser/" + name + ".png"),
        driver.getScreenshotAs(OutputType.BYTES));
  }

  @Override
  public void close() {
    driver.quit();
  }

  private static File installed(String program) {
    if (Program.onPath(program).findFirst().isEmpty()) {
      RealData.unavailable("there is no " + program + " on the path");
    }
    return Program.onPath(program).findFirst().orElseThrow().toFile();
  }
}
