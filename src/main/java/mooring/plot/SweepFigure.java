package mooring.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mooring.data.Simulated;
import mooring.work.InputException;
import tech.tablesaw.api.Table;

/**
 * Draws a sweep. Cases are numbered on the axis and named in the caption, as their names are long.
 */
final class SweepFigure {
  private static final int MOST_NAMED = 12;

  private final Table sweep;
  private final List<String> cases;
  private final List<String> parameters;

  SweepFigure(Table sweep) {
    if (!sweep
        .columnNames()
        .containsAll(List.of("case", "parameter", "q05", "median", "q95", "warnings"))) {
      throw new InputException("this is not the table of a sweep; it has " + sweep.columnNames());
    }
    this.sweep = sweep;
    cases = sweep.stringColumn("case").asList().stream().distinct().toList();
    parameters = sweep.stringColumn("parameter").asList().stream().distinct().toList();
  }

  Figure draw(List<String> names) {
    List<Panel> panels = new ArrayList<>();
    for (String name : names.isEmpty() ? parameters : names) {
      if (!parameters.contains(name)) {
        throw new InputException(
            "the sweep has no parameter \"" + name + "\"; it has " + String.join(", ", parameters));
      }
      Table rows = sweep.where(sweep.stringColumn("parameter").isEqualTo(name));
      panels.add(
          axis(Panel.titled(name))
              .xLabel("case")
              .intervals(
                  "Median and 90% interval",
                  byCase(rows, "q05"), byCase(rows, "median"), byCase(rows, "q95")));
    }
    return Plots.grid(panels)
        .titled("Posteriors across the sweep")
        .captioned(caption())
        .simulated(Simulated.in(sweep));
  }

  private Panel axis(Panel panel) {
    IntStream numbers = IntStream.rangeClosed(1, cases.size());
    return cases.size() <= MOST_NAMED
        ? panel.over(numbers.mapToObj(Integer::toString).toList())
        : panel.over(numbers.asDoubleStream().toArray());
  }

  private double[] byCase(Table rows, String column) {
    double[] values = new double[cases.size()];
    Arrays.fill(values, Double.NaN);
    for (int row = 0; row < rows.rowCount(); row++) {
      values[cases.indexOf(rows.getString(row, "case"))] = rows.numberColumn(column).getDouble(row);
    }
    return values;
  }

  private String caption() {
    String key =
        cases.size() > MOST_NAMED
            ? "Cases are in the table's order."
            : IntStream.range(0, cases.size())
                .mapToObj(i -> "(" + (i + 1) + ") " + cases.get(i))
                .collect(Collectors.joining("; ", "", "."));
    boolean warned = sweep.stringColumn("warnings").countMissing() < sweep.rowCount();
    return warned ? key + " Warning: some cases cannot be trusted; see the table." : key;
  }
}
