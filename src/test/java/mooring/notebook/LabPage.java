package mooring.notebook;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import mooring.testing.Program;
import mooring.work.internal.AtomicFiles;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;

/** A notebook open in headless Chromium, served on loopback by {@code ./mooring lab}. */
final class LabPage implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(4);

  private final Path log;
  private final Process server;
  private final Browser window;
  private final ChromeDriver browser;
  private final String address;

  /** Serves a scratch folder that is laid out like the checkout, so that no save can touch it. */
  LabPage(Notebook notebook, Path scratch) throws IOException {
    Jupyter jupyter = Jupyter.find();
    AtomicFiles.write(scratch.resolve("notebooks/tour.ipynb"), notebook.json());
    Program.of("cp", "-R", "target/mooring.jar", "target/lib", folder(scratch, "target")).run();
    // Keep cells that are out of sight in the page, and let no pop-up cover them.
    set(scratch, "notebook-extension/tracker", "windowingMode", "none");
    set(scratch, "apputils-extension/notification", "fetchNews", "false");

    int port = freePort();
    String token = UUID.randomUUID().toString();
    address = "http://127.0.0.1:" + port + "/?token=" + token;
    log = scratch.resolve("server.log");
    server = lab(jupyter, scratch, port).with("JUPYTER_TOKEN", token).start(log);
    try {
      window = new Browser(scratch);
      browser = window.driver();
    } catch (RuntimeException failure) {
      Program.stop(server);
      throw failure;
    }
  }

  /** Goes to the server's front page, which leads to the tour, and waits for the kernel. */
  void open() {
    await("the server to start", () -> serverLog().contains("is running at"));
    browser.get(address);
    // The toolbar's indicator says idle before there is a kernel, when Run All silently does
    // nothing.
    await("the kernel to start", () -> text(".jp-StatusBar-Item").contains("Java | Idle"));
  }

  /** Picks an item from a menu of the menu bar. */
  void choose(String menu, String item) {
    browser.findElement(By.xpath("//div[@class='lm-MenuBar-itemLabel'][.='" + menu + "']")).click();
    By label = By.xpath("//div[@class='lm-Menu-itemLabel'][.='" + item + "']");
    await("the menu to open", () -> !browser.findElements(label).isEmpty());
    browser.findElement(label).click();
  }

  List<WebElement> all(String selector) {
    return browser.findElements(By.cssSelector(selector));
  }

  /** The text of all that the selector finds, read in one step, since outputs come and go. */
  String text(String selector) {
    return String.valueOf(
        browser.executeScript(
            "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent).join('\\n')",
            selector));
  }

  void scrollTo(WebElement element) {
    browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
  }

  /** Saves a picture of the window under {@code target/browser}. */
  void photograph(String name) {
    window.photograph(name);
  }

  void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > deadline || !server.isAlive()) {
        photograph("stuck");
        String page = text(".jp-StatusBar-Item, .jp-Dialog, .jp-InputPrompt").replace('\n', ' ');
        throw new AssertionError(
            "waited in vain for " + what + "\nthe page says: " + page + "\n" + serverLog());
      }
      LockSupport.parkNanos(Duration.ofMillis(250).toNanos());
    }
  }

  @Override
  public void close() {
    try {
      window.close();
    } finally {
      Program.stop(server);
    }
  }

  private String serverLog() {
    try {
      return Files.readString(log);
    } catch (IOException unreadable) {
      return unreadable.toString();
    }
  }

  private static Program lab(Jupyter jupyter, Path scratch, int port) {
    return jupyter
        .command(
            Program.HOME.resolve("mooring"),
            "lab",
            "--no-browser",
            "--ip=127.0.0.1",
            "--port=" + port,
            "--ServerApp.port_retries=0",
            "--ServerApp.allow_root=" + Browser.ROOT,
            "--ServerApp.root_dir=" + scratch,
            // Each of these three would call a server on the internet.
            "--LabApp.news_url=None",
            "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
            "--LabApp.extension_manager=readonly")
        .with("JUPYTER_CONFIG_DIR", scratch.resolve("config"))
        .with("JUPYTER_RUNTIME_DIR", scratch.resolve("runtime"));
  }

  private static void set(Path scratch, String plugin, String setting, String value) {
    AtomicFiles.write(
        scratch.resolve("config/lab/user-settings/@jupyterlab/" + plugin + ".jupyterlab-settings"),
        "{\"" + setting + "\": \"" + value + "\"}");
  }

  private static Path folder(Path parent, String name) throws IOException {
    return Files.createDirectories(parent.resolve(name));
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }
}
