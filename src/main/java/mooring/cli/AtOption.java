package mooring.cli;

import java.util.ArrayList;
import java.util.List;
import mooring.bayes.Parameter;
import mooring.bayes.Point;
import mooring.papers.internal.ModelEntry;
import mooring.work.InputException;
import picocli.CommandLine.Option;
import tech.tablesaw.api.Table;

/** Fixed parameter values: the published mode, but for those that the user gives. */
final class AtOption {
  @Option(
      names = "--at",
      split = ",",
      paramLabel = "NAME=VALUE",
      description = "Other parameter values than the published mode.")
  private List<String> assignments = new ArrayList<>();

  boolean isGiven() {
    return !assignments.isEmpty();
  }

  Point point(ModelEntry entry, Table data) {
    Point at = entry.published(data);
    for (String assignment : assignments) {
      String[] sides = assignment.split("=", 2);
      try {
        at = at.with(sides[0].strip(), Double.parseDouble(sides.length < 2 ? "" : sides[1]));
      } catch (NumberFormatException notANumber) {
        throw new InputException(
            "--at: \"" + assignment + "\" is not NAME=NUMBER, as in gain=0.15", notANumber);
      }
    }
    for (Parameter parameter : entry.model(data).parameters()) {
      double value = at.get(parameter.name());
      if (!Double.isFinite(value) || !parameter.support().contains(value)) {
        throw new InputException(
            "--at: "
                + parameter.name()
                + " must lie in "
                + parameter.support()
                + ", not at "
                + value);
      }
    }
    return at;
  }
}
