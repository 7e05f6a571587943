package mooring.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import mooring.testing.Program;
import mooring.work.internal.AtomicFiles;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/** A notebook open in headless Chromium, served on loopback. */
final class LabPage implements AutoCloseable {
  /** The two ways in which Jupyter is started. */
  enum Server {
    LAUNCHER,
    BINDER
  }

  static final String ERRORS = "[data-mime-type='application/vnd.jupyter.stderr']";
  private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("patience", 240));

  /** Types a value into a slider's box, as the reader may. */
  private static final String MOVE =
      """
      const [name, value, done] = arguments;
      const slider = [...document.querySelectorAll(".widget-slider")].find(s => s.firstChild.textContent === name);
      const box = slider.querySelector(".widget-readout");
      slider.scrollIntoView();
      box.textContent = value;
      box.dispatchEvent(new KeyboardEvent("keydown", {keyCode: 13, bubbles: true}));
      """;

  private static final String AWAIT_CHART =
      """
      const start = performance.now(), caption = new RegExp(`${name} = ${value}(,|\\\\.$)`);
      const look = () => caption.test(slider.parentNode.querySelector(".mc")?.textContent)
          ? done(performance.now() - start) : requestAnimationFrame(look);
      look();
      """;

  private final Path file;
  private final Path log;
  private final Process server;
  private final Browser window;
  private final ChromeDriver browser;
  private final String address;

  /** Serves a scratch folder that is laid out like the checkout, so that no save can touch it. */
  LabPage(Notebook notebook, Path scratch, Server kind) throws IOException {
    Jupyter jupyter = Jupyter.find();
    file = scratch.resolve("notebooks/tour.ipynb");
    AtomicFiles.write(file, notebook.json());
    AtomicFiles.write(scratch.resolve("docs/java-primer.md"), "# Java");
    Program.of("cp", "-R", "target/mooring.jar", "target/lib", folder(scratch, "target")).run();
    // Keep cells that are out of sight in the page, and let no pop-up cover them.
    set(scratch, "notebook-extension/tracker", "windowingMode", "none");
    set(scratch, "apputils-extension/notification", "fetchNews", "false");

    int port = freePort();
    String token = UUID.randomUUID().toString();
    address = "http://127.0.0.1:" + port + "/?token=" + token;
    log = scratch.resolve("server.log");
    server = lab(jupyter, kind, scratch, port).with("JUPYTER_TOKEN", token).start(log);
    try {
      window = new Browser(scratch);
      browser = window.driver();
      browser.manage().timeouts().scriptTimeout(PATIENCE);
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
    awaitIdle();
  }

  static String cell(int index) {
    return ".jp-Cell[data-windowed-list-index='" + index + "'] ";
  }

  ChromeDriver driver() {
    return browser;
  }

  Actions mouse() {
    return new Actions(browser);
  }

  /** Runs a cell, and does not wait for it. */
  void start(int cell) {
    WebElement editor = all(cell(cell) + ".cm-content").get(0);
    scrollTo(editor);
    editor.click();
    editor.sendKeys(Keys.chord(Keys.CONTROL, Keys.ENTER));
  }

  /** Runs a cell, and gives all that it shows. */
  String run(int cell) {
    String prompt = cell(cell) + ".jp-InputPrompt";
    String before = text(prompt);
    start(cell);
    await("cell " + cell, () -> text(prompt).matches("\\[\\d+]:") && !text(prompt).equals(before));
    awaitIdle();
    return output(cell);
  }

  String output(int cell) {
    return text(cell(cell) + ".jp-OutputArea-output").strip();
  }

  void stop() {
    all("[data-command='notebook:interrupt-kernel']").get(0).click();
  }

  /** Saves, and gives what the file then holds. */
  Notebook save() {
    String before = Notebook.read(file).json();
    choose("File", "Save Notebook");
    awaitText(".jp-StatusBar-Item", "Saving completed");
    Notebook saved = Notebook.read(file);
    assertThat(saved.json()).isNotEqualTo(before);
    return saved;
  }

  void move(String slider, double value) {
    browser.executeScript(MOVE, slider, value);
  }

  /** Moves a slider, and gives the milliseconds until its chart shows the new value. */
  double redraw(String slider, double value) {
    return ((Number) browser.executeAsyncScript(MOVE + AWAIT_CHART, slider, value)).doubleValue();
  }

  void awaitIdle() {
    awaitText(".jp-StatusBar-Item", "Java | Idle");
  }

  void awaitText(String selector, String words) {
    await(words, () -> text(selector).contains(words));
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

  private static Program lab(Jupyter jupyter, Server kind, Path scratch, int port) {
    List<Object> words =
        new ArrayList<>(
            kind == Server.LAUNCHER
                ? List.of(Program.HOME.resolve("mooring"), "lab")
                : List.of(
                    Program.HOME.resolve("binder/start"),
                    "jupyter",
                    "lab",
                    "--LabApp.default_url=/lab/tree/notebooks/tour.ipynb"));
    Collections.addAll(
        words,
        "--no-browser",
        "--ip=127.0.0.1",
        "--port=" + port,
        "--ServerApp.port_retries=0",
        "--ServerApp.allow_root=" + Browser.ROOT,
        "--ServerApp.root_dir=" + scratch,
        // Each of these three would call a server on the internet.
        "--LabApp.news_url=None",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
        "--LabApp.extension_manager=readonly");
    return jupyter
        .command(words.toArray())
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
