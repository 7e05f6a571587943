package mooring.papers.anchored.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import mooring.bayes.Likelihood;
import mooring.bayes.Model;
import mooring.bayes.Point;
import mooring.data.DataFolder;
import mooring.data.Observables;
import mooring.model.anchored.Anchored;
import mooring.model.anchored.AnchoredData;
import mooring.papers.anchored.AnchoredPaper;
import mooring.papers.internal.ModelEntry;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** The anchored model on the command line, with or without the long-term surveys. */
public record AnchoredEntry(Anchored model, boolean longTerm) implements ModelEntry {
  /** The paper's models. */
  public static List<ModelEntry> all() {
    List<ModelEntry> entries = new ArrayList<>();
    add(entries, new AnchoredEntry(Anchored.baseline(), false), AnchoredPaper.comparedModels());
    add(
        entries,
        new AnchoredEntry(Anchored.baseline().withLongTermSurveys(), true),
        AnchoredPaper.longTermModels());
    return entries;
  }

  private static void add(List<ModelEntry> entries, AnchoredEntry baseline, List<Model> models) {
    for (Model model : models) {
      entries.add(model.equals(baseline.model) ? baseline : new RivalEntry(model, baseline));
    }
  }

  @Override
  public Table observables(DataFolder data, @Nullable String from, @Nullable String to) {
    Table us =
        AnchoredData.unitedStates(
            data,
            Objects.requireNonNullElse(from, AnchoredData.FROM),
            Objects.requireNonNullElse(to, AnchoredData.TO));
    return longTerm ? AnchoredData.withLongTermSurveys(us, data) : us;
  }

  @Override
  public Table read(Path file) {
    return Observables.read(file, longTerm ? AnchoredData.LONG_TERM_LAYOUT : AnchoredData.LAYOUT);
  }

  @Override
  public Point published() {
    return Published.mode();
  }

  @Override
  public Likelihood likelihood(Table data, @Nullable Integer particles) {
    return model.likelihood(data, Objects.requireNonNullElse(particles, Anchored.PAPER_PARTICLES));
  }
}
