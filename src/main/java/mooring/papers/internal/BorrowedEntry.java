package mooring.papers.internal;

import java.nio.file.Path;
import java.util.List;
import mooring.bayes.Likelihood;
import mooring.bayes.Model;
import mooring.bayes.Point;
import mooring.bayes.StateModel;
import mooring.data.DataFolder;
import mooring.data.EconomyData;
import mooring.papers.now.internal.Headline;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * A model on another's observables, such as a rival or a user's variant.
 *
 * @param lender the entry whose data recipe, sample and options it shares
 */
public record BorrowedEntry(Model model, ModelEntry lender) implements ModelEntry {
  @Override
  public Racer racer(boolean onSample) {
    Racer lent = lender.racer(onSample);
    return new Racer(new BorrowedEntry(model, lent.entry()), lent.from(), lent.reading());
  }

  /** The lender's dates, without the findings that are particular to its model. */
  @Override
  public Headline headline() {
    return new Headline() {
      @Override
      public int periodsAhead(String series) {
        return lender.headline().periodsAhead(series);
      }
    };
  }

  @Override
  public Period period() {
    return lender.period();
  }

  @Override
  public Table build(DataFolder data, String from, @Nullable String to) {
    return lender.build(data, from, to);
  }

  @Override
  public Table observables(DataFolder data, @Nullable String from, @Nullable String to) {
    return lender.observables(data, from, to);
  }

  @Override
  public ModelEntry with(String option, List<String> values) {
    return new BorrowedEntry(model, lender.with(option, values));
  }

  @Override
  public Table build(EconomyData economy) {
    return lender.build(economy);
  }

  @Override
  public Table read(Path file) {
    return lender.read(file);
  }

  @Override
  public Table sample(Table own, @Nullable String from, @Nullable String to) {
    return lender.sample(own, from, to);
  }

  @Override
  public Likelihood likelihood(Table data, @Nullable Integer particles) {
    return particles != null
            && model(data) instanceof StateModel stated
            && !stated.typicalLaws(data).isLinear()
        ? stated.likelihood(data, particles)
        : ModelEntry.super.likelihood(data, particles);
  }

  /** The lender's published values where it has the parameter, and prior means for the rest. */
  @Override
  public Point published(Table observables) {
    return ModelEntry.completed(model(observables), lender.published(observables));
  }
}
