package mooring.papers.curve.internal;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import mooring.bayes.Fit;
import mooring.bayes.Likelihood;
import mooring.bayes.Point;
import mooring.data.DataFolder;
import mooring.data.EconomyData;
import mooring.data.Observables;
import mooring.model.curve.Ucsv;
import mooring.model.curve.UcsvData;
import mooring.papers.internal.ModelEntry;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** The UCSV model on the command line. */
final class UcsvEntry implements ModelEntry {
  private static final int USUAL_PARTICLES = 5000;

  @Override
  public Ucsv model() {
    return Ucsv.baseline();
  }

  @Override
  public Period period() {
    return new Period(UcsvData.FROM, UcsvData.TO);
  }

  @Override
  public Table build(DataFolder data, String from, @Nullable String to) {
    return UcsvData.unitedStates(data, from, to);
  }

  @Override
  public Table build(EconomyData economy) {
    return economy.monthlyInflation();
  }

  @Override
  public Table read(Path file) {
    return Observables.read(file, UcsvData.LAYOUT);
  }

  @Override
  public Point published(Table observables) {
    return Published.medians();
  }

  @Override
  public Likelihood likelihood(Table data, @Nullable Integer particles) {
    return model().likelihood(data, Objects.requireNonNullElse(particles, USUAL_PARTICLES));
  }

  @Override
  public Map<String, Function<Fit, Table>> furtherFiles() {
    return Map.of("trend.csv", fit -> Ucsv.trend(fit, fit.data()));
  }
}
