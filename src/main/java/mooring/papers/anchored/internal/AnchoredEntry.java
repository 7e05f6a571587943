package mooring.papers.anchored.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import mooring.bayes.Likelihood;
import mooring.bayes.Model;
import mooring.bayes.Point;
import mooring.data.DataFolder;
import mooring.data.EconomyData;
import mooring.data.Observables;
import mooring.data.internal.RawFile;
import mooring.data.internal.format.TableFile;
import mooring.data.internal.table.UserTable;
import mooring.model.anchored.Anchored;
import mooring.model.anchored.AnchoredData;
import mooring.model.anchored.AnchoredSticky;
import mooring.model.anchored.internal.SurveyColumn;
import mooring.papers.anchored.AnchoredPaper;
import mooring.papers.internal.BorrowedEntry;
import mooring.papers.internal.ModelEntry;
import mooring.papers.internal.ModelFamily;
import mooring.papers.now.internal.Headline;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** The anchored model on the command line, with or without the long-term surveys. */
public record AnchoredEntry(Anchored model, boolean longTerm) implements ModelEntry {
  /** The paper's models. */
  public static final ModelFamily FAMILY =
      new ModelFamily(
          "anchored",
          "anchored",
          "Anchored expectations (Carvalho, Eusepi, Moench and Preston), and the linear rivals",
          List.of(),
          AnchoredEntry::all);

  private static List<ModelEntry> all() {
    List<ModelEntry> entries = new ArrayList<>();
    add(entries, new AnchoredEntry(Anchored.baseline(), false), AnchoredPaper.comparedModels());
    add(entries, new AnchoredEntry(Anchored.baseline(), false), List.of(new AnchoredSticky()));
    add(
        entries,
        new AnchoredEntry(Anchored.baseline().withLongTermSurveys(), true),
        AnchoredPaper.longTermModels());
    return entries;
  }

  private static void add(List<ModelEntry> entries, AnchoredEntry baseline, List<Model> models) {
    for (Model model : models) {
      entries.add(model.equals(baseline.model) ? baseline : new BorrowedEntry(model, baseline));
    }
  }

  @Override
  public Headline headline() {
    return new Headline() {
      /** Another economy's survey stands in the row of the last quarter that had ended. */
      @Override
      public int periodsAhead(String series) {
        return SurveyColumn.named(series).isPresent() ? 1 : 0;
      }
    };
  }

  @Override
  public Period period() {
    return new Period(AnchoredData.FROM, AnchoredData.TO);
  }

  @Override
  public Table build(DataFolder data, String from, @Nullable String to) {
    Table us = AnchoredData.unitedStates(data, from, to);
    return longTerm ? AnchoredData.withLongTermSurveys(us, data) : us;
  }

  @Override
  public Table build(EconomyData economy) {
    return economy.quarterlyObservables(longTerm);
  }

  @Override
  public Table read(Path file) {
    List<String> questions =
        UserTable.headings(
            TableFile.open(RawFile.read(file)), name -> SurveyColumn.named(name).isPresent());
    if (!questions.isEmpty()) {
      return Observables.read(
          file,
          Observables.Layout.quarterly()
              .rates("inflation")
              .optionalRates(questions.toArray(String[]::new)));
    }
    return Observables.read(file, longTerm ? AnchoredData.LONG_TERM_LAYOUT : AnchoredData.LAYOUT);
  }

  @Override
  public Point published(Table observables) {
    return ModelEntry.completed(model(observables), Published.mode());
  }

  @Override
  public Likelihood likelihood(Table data, @Nullable Integer particles) {
    return model
        .seenThrough(data)
        .likelihood(data, Objects.requireNonNullElse(particles, Anchored.PAPER_PARTICLES));
  }
}
