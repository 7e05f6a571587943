package mooring.papers.sluggish;

import static mooring.papers.sluggish.internal.Published.number;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import mooring.bayes.Mode;
import mooring.data.Simulated;
import mooring.papers.sluggish.Estimates.Cell;
import mooring.papers.sluggish.Estimates.Variant;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Table 1 beside the published one, and the peaks behind it. */
record TableOne(Estimates estimates) {
  /** A row for each free parameter of each variant, with its mode and 90% interval. */
  Table parameters() {
    List<Cell> cells = estimates.cells();
    Table table =
        Table.create(
            "Posterior modes and 90% intervals",
            StringColumn.create(
                "variant", cells.stream().map(cell -> cell.variant().model().label())),
            StringColumn.create("parameter", cells.stream().map(Cell::name)));
    for (String column : Estimates.COLUMNS) {
      table.addColumns(
          DoubleColumn.create(column, cells.stream().mapToDouble(cell -> cell.ours(column))),
          DoubleColumn.create(
              column + "_published",
              cells.stream().mapToDouble(cell -> number(cell.published(column)))));
    }
    return marked(table);
  }

  /** Each variant's log marginal likelihood, and its distance from SF6's. */
  Table evidence() {
    Variant baseline = estimates.baseline();
    return marked(
        Table.create(
            "Evidence",
            StringColumn.create("variant", estimates.labels()),
            column("log_evidence", variant -> variant.fit().logEvidence()),
            column("error", variant -> variant.fit().logEvidenceError()),
            column(
                "less_sf6", variant -> variant.fit().logEvidence() - baseline.fit().logEvidence()),
            column(
                "less_sf6_published",
                variant -> variant.publishedEvidence() - baseline.publishedEvidence())));
  }

  /** Every distinct peak that the search reached, with the parameters that tell them apart. */
  Table peaks() {
    StringColumn labels = StringColumn.create("variant");
    IntColumn ranks = IntColumn.create("peak");
    DoubleColumn drops = DoubleColumn.create("below_highest");
    List<Mode> peaks = new ArrayList<>();
    for (Variant variant : estimates.variants()) {
      for (Mode mode : variant.modes()) {
        labels.append(variant.model().label());
        ranks.append(variant.modes().indexOf(mode) + 1);
        drops.append(variant.modes().get(0).logPosterior() - mode.logPosterior());
        peaks.add(mode);
      }
    }
    Table table = Table.create("Peaks of the posteriors", labels, ranks, drops);
    for (String name :
        List.of("persistence_medium", "persistence_short", "sd_medium", "sd_seasonal")) {
      table.addColumns(
          DoubleColumn.create(name, peaks.stream().mapToDouble(mode -> mode.point().get(name))));
    }
    return marked(table);
  }

  private DoubleColumn column(String name, ToDoubleFunction<Variant> value) {
    return DoubleColumn.create(name, estimates.variants().stream().mapToDouble(value));
  }

  private Table marked(Table table) {
    return estimates.variants().stream().anyMatch(variant -> variant.fit().simulated())
        ? Simulated.mark(table)
        : table;
  }
}
