package mooring.papers.sticky.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import mooring.bayes.Fit;
import mooring.bayes.Likelihood;
import mooring.bayes.Point;
import mooring.data.DataFolder;
import mooring.data.Observables;
import mooring.model.sticky.Sticky;
import mooring.model.sticky.StickyData;
import mooring.model.sticky.StickyStates;
import mooring.papers.internal.ModelEntry;
import mooring.papers.internal.ModelFamily;
import mooring.work.Effort;
import mooring.work.InputException;
import mooring.work.Settings;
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
  public static final ModelFamily FAMILY =
      new ModelFamily(
          "Sticky information with stochastic volatility (Mertens and Nason)",
          List.of(
              new ModelFamily.Option(
                  "index", "NAME", "For the sticky models: gdp (the default) or cpi.")),
          StickyEntry::all);

  private static List<ModelEntry> all() {
    return Stream.concat(Sticky.variants().stream(), Stream.of(Sticky.stockWatson()))
        .<ModelEntry>map(model -> new StickyEntry(model, false))
        .toList();
  }

  @Override
  public ModelEntry with(String option, List<String> values) {
    if (!option.equals("index")) {
      return ModelEntry.super.with(option, values);
    }
    String index = String.join(" and ", values);
    return switch (index.toLowerCase(Locale.ROOT)) {
      case "gdp" -> new StickyEntry(model, false);
      case "cpi" -> new StickyEntry(model, true);
      default -> throw new InputException("--index is gdp or cpi, not \"" + index + "\"");
    };
  }

  @Override
  public Period period() {
    return new Period(cpi ? StickyData.CPI_FROM : StickyData.FROM, StickyData.TO);
  }

  @Override
  public Table build(DataFolder data, String from, @Nullable String to) {
    return cpi ? StickyData.cpi(data, from, to) : StickyData.unitedStates(data, from, to);
  }

  @Override
  public Table read(Path file) {
    return Observables.read(file, StickyData.LAYOUT);
  }

  /** The paper prints medians, and no modes. The Stock-Watson model takes M0's. */
  @Override
  public Point published(Table observables) {
    List<String> names = model.priors().names();
    Point medians =
        Published.of(model.name().startsWith("sticky") ? model.name() : "sticky-m0").medians();
    return Point.of(names, names.stream().mapToDouble(medians::get).toArray());
  }

  @Override
  public Likelihood likelihood(Table data, @Nullable Integer particles) {
    return model.likelihood(data, particles == null ? LOGLIK_PARTICLES : particles);
  }

  @Override
  public Map<String, Function<Fit, Table>> furtherFiles() {
    return Map.of(
        "filtered.csv",
        fit -> StickyStates.filtered(fit, smoothing(fit)).table(),
        "smoothed.csv",
        fit -> StickyStates.smoothed(fit, smoothing(fit)).table());
  }

  /** At paper effort the smoother would take minutes. */
  private static Settings smoothing(Fit fit) {
    Settings own = fit.settings();
    return own.effort() == Effort.PAPER ? own.withEffort(Effort.STANDARD) : own;
  }
}
