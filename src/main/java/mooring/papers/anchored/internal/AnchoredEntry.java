package mooring.papers.anchored.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import mooring.bayes.Likelihood;
import mooring.bayes.Point;
import mooring.data.DataFolder;
import mooring.data.Observables;
import mooring.model.anchored.Anchored;
import mooring.model.anchored.AnchoredData;
import mooring.papers.anchored.TableOne;
import mooring.papers.internal.ModelEntry;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** The anchored model on the command line. */
public record AnchoredEntry(Anchored model) implements ModelEntry {
  /** The paper's models. */
  public static List<ModelEntry> all() {
    return List.of(new AnchoredEntry(Anchored.baseline()));
  }

  @Override
  public Table observables(DataFolder data, @Nullable String from, @Nullable String to) {
    return AnchoredData.unitedStates(
        data,
        Objects.requireNonNullElse(from, AnchoredData.FROM),
        Objects.requireNonNullElse(to, AnchoredData.TO));
  }

  @Override
  public Table read(Path file) {
    return Observables.read(file, AnchoredData.LAYOUT);
  }

  @Override
  public Point published() {
    return TableOne.publishedMode();
  }

  @Override
  public Likelihood likelihood(Table data, @Nullable Integer particles) {
    return model.likelihood(data, Objects.requireNonNullElse(particles, Anchored.PAPER_PARTICLES));
  }
}
