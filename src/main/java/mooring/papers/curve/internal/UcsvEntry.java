package mooring.papers.curve.internal;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import mooring.bayes.Fit;
import mooring.bayes.Likelihood;
import mooring.bayes.Point;
import mooring.data.Csv;
import mooring.data.DataFolder;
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
  public Table observables(DataFolder data, @Nullable String from, @Nullable String to) {
    return UcsvData.unitedStates(
        data,
        Objects.requireNonNullElse(from, UcsvData.FROM),
        Objects.requireNonNullElse(to, UcsvData.TO));
  }

  @Override
  public Table read(Path file) {
    return Observables.read(file, UcsvData.LAYOUT);
  }

  @Override
  public Point published() {
    return Published.medians();
  }

  @Override
  public Likelihood likelihood(Table data, @Nullable Integer particles) {
    return model().likelihood(data, Objects.requireNonNullElse(particles, USUAL_PARTICLES));
  }

  @Override
  public Map<String, String> furtherFiles(Fit fit) {
    return Map.of("trend.csv", Csv.text(Ucsv.trend(fit, fit.data())));
  }
}
