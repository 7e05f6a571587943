package mooring.notebook;

import java.nio.file.Path;
import mooring.bayes.Fit;
import mooring.bayes.Model;
import mooring.bayes.Runs;
import mooring.data.DataFolder;
import mooring.data.internal.Bundled;
import mooring.work.InputException;
import tech.tablesaw.api.Table;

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
   * @throws InputException if there is no such folder
   */
  public static Workbench open(String folder) {
    Kernel.connect();
    return new Workbench(DataFolder.at(Path.of(folder)));
  }

  /** The surveys and price series. */
  public DataFolder data() {
    return data;
  }

  /**
   * The model's posterior as shipped with Mooring, estimated on the real data for its paper's
   * sample. If {@code observables} are not those data, a note says so.
   *
   * @throws InputException if no run of this model is shipped
   */
  public Fit savedRun(Model model, Table observables) {
    return savedRun(model.name(), model, observables);
  }

  /** As {@link #savedRun(Model, Table)}, for the run in the named folder of {@code data/runs}. */
  public Fit savedRun(String name, Model model, Table observables) {
    Path folder =
        Bundled.find("runs/" + name)
            .orElseThrow(
                () ->
                    new InputException(
                        "no saved run named "
                            + name
                            + " ships with Mooring; model.estimate(observables) makes one"));
    return Runs.load(folder, model, observables);
  }

  @Override
  public String toString() {
    return "Workbench on " + (data.isSimulated() ? "the simulated sample" : "the publishers' data");
  }
}
