package mooring.notebook;

import java.nio.file.Path;
import mooring.data.DataFolder;

/**
 * Where a notebook starts. Once it is open, a cell whose value is a table, a figure or an array
 * shows it inline, and long work shows a progress bar. In a plain program it only finds the data.
 *
 * <pre>{@code
 * var bench = Workbench.open();
 * var data = bench.data();
 * }</pre>
 */
public final class Workbench {
  private final DataFolder data;

  private Workbench(DataFolder data) {
    this.data = data;
  }

  /**
   * Opens the workbench on the data that {@link DataFolder#locate()} finds. If that is the bundled
   * sample, whose surveys are simulated, it says so at once.
   */
  public static Workbench open() {
    Kernel.connect();
    return new Workbench(DataFolder.locate());
  }

  /**
   * Opens the workbench on a folder of the publishers' files.
   *
   * @throws mooring.work.InputException if there is no such folder
   */
  public static Workbench open(String folder) {
    Kernel.connect();
    return new Workbench(DataFolder.at(Path.of(folder)));
  }

  /** The surveys and price series. */
  public DataFolder data() {
    return data;
  }

  @Override
  public String toString() {
    return "Workbench on " + (data.isSimulated() ? "the simulated sample" : "the publishers' data");
  }
}
