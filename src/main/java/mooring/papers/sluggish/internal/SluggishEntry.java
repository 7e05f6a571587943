package mooring.papers.sluggish.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mooring.bayes.Fit;
import mooring.bayes.Point;
import mooring.data.Csv;
import mooring.data.DataFolder;
import mooring.data.Observables;
import mooring.model.sluggish.Components;
import mooring.model.sluggish.Sluggish;
import mooring.model.sluggish.SluggishData;
import mooring.papers.internal.ModelEntry;
import mooring.work.Seed;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** A variant of the sluggish model on the command line. */
public record SluggishEntry(Sluggish model) implements ModelEntry {
  /** The seven variants. */
  public static List<ModelEntry> all() {
    return Sluggish.variants().stream().<ModelEntry>map(SluggishEntry::new).toList();
  }

  /** As {@link SluggishSample#simulate}. */
  public static Table sample(DataFolder prices, Seed seed) {
    return SluggishSample.simulate(prices, seed);
  }

  @Override
  public Table observables(DataFolder data, @Nullable String from, @Nullable String to) {
    return SluggishData.unitedStates(
        data,
        Objects.requireNonNullElse(from, SluggishData.FROM),
        to != null || data.isSimulated() ? to : SluggishData.TO);
  }

  @Override
  public Table read(Path file) {
    return Observables.read(file, SluggishData.LAYOUT);
  }

  @Override
  public Point published() {
    return Published.mode(model);
  }

  @Override
  public Map<String, String> furtherFiles(Fit fit) {
    return Map.of("components.csv", Csv.text(Components.smoothed(model, fit.mode(), fit.data())));
  }
}
