package mooring.papers.curve.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mooring.bayes.Fit;
import mooring.bayes.Model;
import mooring.bayes.Point;
import mooring.data.Csv;
import mooring.data.DataFolder;
import mooring.data.Tables;
import mooring.model.curve.Curve;
import mooring.model.curve.CurveData;
import mooring.model.curve.TermStructure;
import mooring.papers.internal.ModelEntry;
import mooring.work.InputException;
import mooring.work.Progress;
import mooring.work.Settings;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** The curve on the command line, in its small form or the paper's. */
public record CurveEntry(boolean papersForm) implements ModelEntry {
  /** The paper's models. */
  public static List<ModelEntry> all() {
    return List.of(new CurveEntry(false), new CurveEntry(true), new UcsvEntry());
  }

  @Override
  public Model model() {
    return papersForm ? model(CurveData.calendar("2016-01", "2016-12")) : Curve.baseline();
  }

  @Override
  public Model model(Table observables) {
    return papersForm ? Curve.paper(observables) : Curve.baseline();
  }

  @Override
  public Table observables(DataFolder data, @Nullable String from, @Nullable String to) {
    return observables(data, List.of(), from, to);
  }

  /** The SPF and the users' long tables, all adjusted for what had been published. */
  public Table observables(
      DataFolder data, List<Path> surveys, @Nullable String from, @Nullable String to) {
    Table all = CurveData.spf(data);
    Map<Path, List<String>> added = new LinkedHashMap<>();
    for (Path file : surveys) {
      Table own = CurveData.readSurveys(file);
      List<String> names = own.numericColumns().stream().map(column -> column.name()).toList();
      for (String name : names) {
        if (all.containsColumn(name)) {
          throw new InputException(
              file.getFileName()
                  + ": "
                  + name
                  + " is in the surveys already; give this one a name of its own in a column survey");
        }
      }
      added.put(file, names);
      all = Tables.join(all, own);
    }
    Table sample =
        CurveData.sample(
            all,
            Objects.requireNonNullElse(from, CurveData.FROM),
            Objects.requireNonNullElse(to, CurveData.TO));
    for (Map.Entry<Path, List<String>> file : added.entrySet()) {
      int used = answers(sample, file.getValue());
      int held = answers(all, file.getValue());
      if (used == 0) {
        throw new InputException(
            file.getKey().getFileName()
                + ": no answer falls in the sample, "
                + sample.getString(0, 0)
                + " to "
                + sample.getString(sample.rowCount() - 1, 0)
                + "; set --from and --to");
      } else if (used < held) {
        Progress.note(
            file.getKey().getFileName()
                + ": "
                + (held - used)
                + " of its "
                + held
                + " answers fall outside the sample; --from and --to change that.");
      }
    }
    return CurveData.adjusted(sample, data);
  }

  @Override
  public Table read(Path file) {
    return CurveData.readObservables(file);
  }

  @Override
  public Table sample(Table own, @Nullable String from, @Nullable String to) {
    return CurveData.sample(own, from, to);
  }

  @Override
  public Point published() {
    throw new InputException("the appendix prints no estimates of the curve");
  }

  @Override
  public Point published(Table observables) {
    Progress.note("No estimates of the curve are published, so this starts from the maximum.");
    return model(observables).estimate(observables, Settings.quick()).mode();
  }

  @Override
  public Map<String, String> furtherFiles(Fit fit) {
    TermStructure curve = TermStructure.smoothed(fit);
    Map<String, String> files = new LinkedHashMap<>();
    files.put("curve.csv", Csv.text(curve.table()));
    files.put("curve-sd.csv", Csv.text(curve.sdTable()));
    files.put("factors.csv", Csv.text(curve.factors()));
    return files;
  }

  private static int answers(Table table, List<String> columns) {
    return columns.stream()
        .mapToInt(name -> table.rowCount() - table.column(name).countMissing())
        .sum();
  }
}
