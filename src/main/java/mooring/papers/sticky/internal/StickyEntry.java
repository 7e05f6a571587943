package mooring.papers.sticky.internal;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import mooring.bayes.Fit;
import mooring.bayes.Likelihood;
import mooring.bayes.Point;
import mooring.data.Csv;
import mooring.data.DataFolder;
import mooring.data.Observables;
import mooring.model.sticky.Sticky;
import mooring.model.sticky.StickyData;
import mooring.model.sticky.StickyStates;
import mooring.papers.internal.ModelEntry;
import mooring.work.Effort;
import mooring.work.InputException;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * A sticky-information model on the command line.
 *
 * @param cpi whether it reads the CPI, not the GDP deflator
 */
public record StickyEntry(Sticky model, boolean cpi) implements ModelEntry {
  private static final int LOGLIK_PARTICLES = 10_000;

  /** M0 to M3, and the Stock-Watson model. */
  public static List<ModelEntry> all() {
    return Stream.concat(Sticky.variants().stream(), Stream.of(Sticky.stockWatson()))
        .<ModelEntry>map(model -> new StickyEntry(model, false))
        .toList();
  }

  @Override
  public ModelEntry onIndex(String index) {
    return switch (index.toLowerCase(Locale.ROOT)) {
      case "gdp" -> new StickyEntry(model, false);
      case "cpi" -> new StickyEntry(model, true);
      default -> throw new InputException("--index is gdp or cpi, not \"" + index + "\"");
    };
  }

  @Override
  public Table observables(DataFolder data, @Nullable String from, @Nullable String to) {
    String end = requireNonNullElse(to, StickyData.TO);
    return cpi
        ? StickyData.cpi(data, requireNonNullElse(from, StickyData.CPI_FROM), end)
        : StickyData.unitedStates(data, requireNonNullElse(from, StickyData.FROM), end);
  }

  @Override
  public Table read(Path file) {
    return Observables.read(file, StickyData.LAYOUT);
  }

  /** The paper prints medians, and no modes. The Stock-Watson model takes M0's. */
  @Override
  public Point published() {
    List<String> names = model.priors().names();
    Point medians =
        Published.of(model.name().startsWith("sticky") ? model.name() : "sticky-m0").medians();
    return Point.of(names, names.stream().mapToDouble(medians::get).toArray());
  }

  @Override
  public Likelihood likelihood(Table data, @Nullable Integer particles) {
    return model.likelihood(data, particles == null ? LOGLIK_PARTICLES : particles);
  }

  /** The states; not at paper effort, where the smoother would take minutes. */
  @Override
  public Map<String, String> furtherFiles(Fit fit) {
    if (fit.settings().effort() == Effort.PAPER) {
      return Map.of();
    }
    return Map.of(
        "filtered.csv",
        Csv.text(StickyStates.filtered(fit, fit.settings()).table()),
        "smoothed.csv",
        Csv.text(StickyStates.smoothed(fit, fit.settings()).table()));
  }
}
