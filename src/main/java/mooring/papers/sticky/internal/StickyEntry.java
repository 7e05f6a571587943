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
import mooring.bayes.StatePaths.Kind;
import mooring.bayes.internal.store.StateTable;
import mooring.data.DataFolder;
import mooring.data.EconomyData;
import mooring.data.Observables;
import mooring.data.Simulated;
import mooring.forecast.Reading;
import mooring.model.sticky.Sticky;
import mooring.model.sticky.StickyData;
import mooring.model.sticky.StickyState;
import mooring.papers.internal.ModelEntry;
import mooring.papers.internal.ModelFamily;
import mooring.papers.now.internal.Headline;
import mooring.work.InputException;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.DoubleColumn;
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
          "sticky",
          "sticky-m0",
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
  public Racer racer(boolean onSample) {
    return new Racer(new StickyEntry(model, true), StickyData.CPI_FROM, Reading.INFLATION);
  }

  @Override
  public Headline headline() {
    return new StickyHeadline(cpi ? "the CPI" : "GDP prices");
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
  public Table build(EconomyData economy) {
    if (model.name().startsWith("sticky")) {
      return StickyData.of(economy);
    }
    // The Stock-Watson model has no use for the surveys.
    Table table = economy.quarterlyInflation();
    StickyData.LAYOUT.columns().stream()
        .skip(1)
        .forEach(name -> table.addColumns(DoubleColumn.create(name, table.rowCount())));
    return Simulated.carry(table, table);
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
        fit -> wide(fit, Kind.FILTERED),
        "smoothed.csv",
        fit -> wide(fit, Kind.SMOOTHED));
  }

  /** The run's states, with a row for each quarter. */
  private static Table wide(Fit fit, Kind kind) {
    StateTable states = new StateTable(fit.states());
    Table wide = Table.create(states.calendar().column(0));
    for (StickyState state : StickyState.values()) {
      Table bands = states.bands(states.names().get(state.ordinal()), kind);
      wide.addColumns(
          bands.column("median").setName(state.toString()),
          bands.column("q05").setName(state + "_q05"),
          bands.column("q95").setName(state + "_q95"));
    }
    return Simulated.carry(wide, states.table());
  }
}
