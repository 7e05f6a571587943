package mooring.papers.internal;

import java.nio.file.Path;
import java.util.List;
import mooring.bayes.Model;
import mooring.bayes.Point;
import mooring.bayes.StateModel;
import mooring.data.DataFolder;
import mooring.data.EconomyData;
import mooring.data.Observables;
import mooring.filter.Quantity;
import mooring.work.Progress;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * A user's model for which no table was named: it reads any file that has its series.
 *
 * @param usual lends its table when there is no file
 */
record OwnEntry(Model model, ModelEntry usual) implements ModelEntry {
  @Override
  public Period period() {
    return usual.period();
  }

  @Override
  public Table build(DataFolder data, String from, @Nullable String to) {
    Progress.note(
        "%s takes the table of %s; name another MODEL, or give --observables."
            .formatted(model.name(), usual.model().name()));
    return usual.build(data, from, to);
  }

  @Override
  public Table build(EconomyData economy) {
    return usual.build(economy);
  }

  @Override
  public ModelEntry with(String option, List<String> values) {
    return new OwnEntry(model, usual.with(option, values));
  }

  /** Nothing is published of a user's model. */
  @Override
  public Point published(Table observables) {
    return Point.of(List.of(), new double[0]);
  }

  @Override
  public Table read(Path file) {
    Table all = Observables.read(file);
    if (!(model instanceof StateModel stated)) {
      return all;
    }
    Observables.Layout layout =
        all.containsColumn("month") ? Observables.Layout.monthly() : Observables.Layout.quarterly();
    for (Quantity series : stated.typicalLaws(all).series()) {
      layout =
          series.unit().contains("%") ? layout.rates(series.name()) : layout.numbers(series.name());
    }
    // This reading checks the series. The first keeps further columns, which the laws may use.
    Table checked = Observables.read(file, layout);
    for (String name : layout.columns()) {
      if (!all.containsColumn(name) || all.rowCount() != checked.rowCount()) {
        return checked;
      }
      all.replaceColumn(name, checked.column(name));
    }
    return all;
  }
}
