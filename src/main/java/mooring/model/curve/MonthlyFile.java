package mooring.model.curve;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import mooring.data.Observables;
import mooring.work.InputException;
import tech.tablesaw.api.Table;

/** A user's monthly table of rates, whose columns say by their names what they hold. */
final class MonthlyFile {
  private MonthlyFile() {}

  /**
   * The table as {@code interpret} leaves it; what that refuses is reported under the file's name.
   */
  static Table read(Path file, UnaryOperator<Table> interpret) {
    String[] columns = Answers.columns(Observables.read(file)).toArray(String[]::new);
    Table table = Observables.read(file, Observables.Layout.monthly().rates(columns));
    try {
      return interpret.apply(table);
    } catch (InputException fault) {
      throw new InputException(file.getFileName() + ", " + fault.getMessage(), fault);
    }
  }
}
