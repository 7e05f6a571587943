package mooring.papers.internal;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import mooring.bayes.Fit;
import mooring.bayes.Likelihood;
import mooring.bayes.Model;
import mooring.bayes.Point;
import mooring.bayes.Prior;
import mooring.data.DataFolder;
import mooring.data.EconomyData;
import mooring.data.Tables;
import mooring.forecast.Reading;
import mooring.papers.now.internal.Headline;
import mooring.work.Effort;
import mooring.work.InputException;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** One variant of a {@link ModelFamily}: its model, its data recipe and its published point. */
public interface ModelEntry {
  /** As the end of a sample, the last date that the data has. */
  String LATEST = "latest";

  /** The first and last dates of a sample. */
  record Period(String from, String to) {}

  /** How a model enters the race for CPI inflation: on which table, from when, and read how. */
  record Racer(ModelEntry entry, String from, Reading reading) {}

  /** The model, whose name selects this entry. */
  Model model();

  /** The model for these observables, where its parameters depend on them. */
  default Model model(Table observables) {
    return model().seenThrough(observables);
  }

  /** The paper's sample. */
  Period period();

  /** The data recipe: observables from the publishers' files, to the latest if the end is null. */
  Table build(DataFolder data, String from, @Nullable String to);

  /** The whole table for another economy, or an error that says why the model cannot take it. */
  Table build(EconomyData economy);

  /**
   * As {@link #build(DataFolder, String, String)}, where a null end is the paper's own, and the
   * last may be "latest".
   */
  default Table observables(DataFolder data, @Nullable String from, @Nullable String to) {
    String end = requireNonNullElse(to, period().to());
    return build(data, requireNonNullElse(from, period().from()), unlessLatest(end));
  }

  /** This entry with the values of one of its family's options. */
  default ModelEntry with(String option, List<String> values) {
    throw new InputException(model().name() + " takes no --" + option);
  }

  /** A user's own table of observables, whole. */
  Table read(Path file);

  /** The user's table, cut to the user's sample. */
  default Table sample(Table own, @Nullable String from, @Nullable String to) {
    return Tables.sample(own, from, to);
  }

  /** Where {@code loglik} evaluates by default: the published mode, if there is one. */
  Point published(Table observables);

  /** The likelihood for {@code loglik}; a model with a particle filter overrides this. */
  default Likelihood likelihood(Table data, @Nullable Integer particles) {
    if (particles != null) {
      throw new InputException(
          model().name() + " has an exact likelihood and takes no --particles");
    }
    return model(data).likelihood(data, Effort.STANDARD);
  }

  /** This entry in a race, on the bundled sample or on the real data. */
  default Racer racer(boolean onSample) {
    return new Racer(this, period().from(), Reading.INFLATION);
  }

  /** What it adds to the latest reading. */
  default Headline headline() {
    return Headline.PLAIN;
  }

  /** The same for the US table, where the publishers' other files may add to it. */
  default Headline headline(DataFolder data) {
    return headline();
  }

  /** How to make a saved run's further tables, by file name. */
  default Map<String, Function<Fit, Table>> furtherFiles() {
    return Map.of();
  }

  /** The known values where the model has the parameter, and prior means for the rest. */
  static Point completed(Model model, Point known) {
    return Point.of(
        model.priors().names(),
        model.parameters().stream()
            .mapToDouble(
                p -> known.names().contains(p.name()) ? known.get(p.name()) : centre(p.prior()))
            .toArray());
  }

  private static double centre(Prior prior) {
    return Double.isFinite(prior.mean()) ? prior.mean() : prior.quantile(0.5);
  }

  /** The end of a sample as tables take it: null for "latest". */
  static @Nullable String unlessLatest(@Nullable String to) {
    return to == null || to.strip().equalsIgnoreCase(LATEST) ? null : to;
  }
}
