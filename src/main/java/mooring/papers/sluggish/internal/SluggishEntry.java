package mooring.papers.sluggish.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import mooring.bayes.Fit;
import mooring.bayes.Point;
import mooring.data.DataFolder;
import mooring.data.EconomyData;
import mooring.data.Observables;
import mooring.forecast.Reading;
import mooring.model.sluggish.Components;
import mooring.model.sluggish.Sluggish;
import mooring.model.sluggish.SluggishData;
import mooring.papers.internal.ModelEntry;
import mooring.papers.internal.ModelFamily;
import mooring.papers.now.internal.Headline;
import mooring.work.Seed;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** A variant of the sluggish model on the command line. */
public record SluggishEntry(Sluggish model) implements ModelEntry {
  /** The seven variants. */
  public static final ModelFamily FAMILY =
      new ModelFamily(
          "sluggish",
          "sluggish",
          "Sluggish forecasts: monthly prices, and a consensus that updates slowly",
          List.of(),
          () -> Sluggish.variants().stream().<ModelEntry>map(SluggishEntry::new).toList());

  /** As {@link SluggishSample#simulate}. */
  public static Table sample(DataFolder prices, Seed seed) {
    return SluggishSample.simulate(prices, seed);
  }

  @Override
  public Racer racer(boolean onSample) {
    return new Racer(this, SluggishData.FROM, Reading.of("adjusted", 2));
  }

  @Override
  public Headline headline() {
    return new SluggishHeadline(model, fit -> Components.outcomes(model, fit.mean(), fit.data()));
  }

  @Override
  public Headline headline(DataFolder data) {
    Table outcomes = SluggishData.outcomes(data);
    return new SluggishHeadline(model, fit -> outcomes);
  }

  @Override
  public Period period() {
    return new Period(SluggishData.FROM, SluggishData.TO);
  }

  @Override
  public Table build(DataFolder data, String from, @Nullable String to) {
    // The bundled sample ends before the paper's.
    return SluggishData.unitedStates(
        data, from, data.isSimulated() && SluggishData.TO.equals(to) ? null : to);
  }

  @Override
  public Table build(EconomyData economy) {
    return SluggishData.of(economy);
  }

  @Override
  public Table read(Path file) {
    return Observables.read(file, SluggishData.LAYOUT);
  }

  @Override
  public Point published(Table observables) {
    return Published.mode(model);
  }

  @Override
  public Map<String, Function<Fit, Table>> furtherFiles() {
    return Map.of("components.csv", fit -> Components.smoothed(model, fit.mode(), fit.data()));
  }
}
