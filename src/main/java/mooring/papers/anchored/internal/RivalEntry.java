package mooring.papers.anchored.internal;

import java.nio.file.Path;
import mooring.bayes.Model;
import mooring.bayes.Point;
import mooring.data.DataFolder;
import mooring.papers.internal.ModelEntry;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * A linear rival on the command line.
 *
 * @param baseline the entry whose observables it shares
 */
record RivalEntry(Model model, AnchoredEntry baseline) implements ModelEntry {
  @Override
  public Table observables(DataFolder data, @Nullable String from, @Nullable String to) {
    return baseline.observables(data, from, to);
  }

  @Override
  public Table read(Path file) {
    return baseline.read(file);
  }

  /** The paper prints no rival's mode: this is the baseline's, and the prior mean of sd_trend. */
  @Override
  public Point published() {
    Point mode = baseline.published();
    return Point.of(
        model.priors().names(),
        model.parameters().stream()
            .mapToDouble(
                p -> mode.names().contains(p.name()) ? mode.get(p.name()) : p.prior().mean())
            .toArray());
  }
}
