package mooring.papers.curve.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import mooring.bayes.Fit;
import mooring.bayes.Model;
import mooring.bayes.Point;
import mooring.data.DataFolder;
import mooring.data.EconomyData;
import mooring.data.Tables;
import mooring.forecast.Reading;
import mooring.model.curve.Curve;
import mooring.model.curve.CurveData;
import mooring.model.curve.TermStructure;
import mooring.papers.internal.ModelEntry;
import mooring.papers.internal.ModelFamily;
import mooring.papers.now.internal.Headline;
import mooring.work.InputException;
import mooring.work.Progress;
import mooring.work.Settings;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * The curve on the command line, in its small form or the paper's.
 *
 * @param surveys the user's long tables
 */
public record CurveEntry(boolean papersForm, List<Path> surveys) implements ModelEntry {
  /** The paper's models. */
  public static final ModelFamily FAMILY =
      new ModelFamily(
          "curve",
          "curve",
          "The term structure of expectations (Aruoba), and its benchmark",
          List.of(
              new ModelFamily.Option(
                  "survey",
                  "FILE",
                  "For the curve: add a long table of date, target and value. May be repeated.")),
          () ->
              List.of(
                  new CurveEntry(false, List.of()),
                  new CurveEntry(true, List.of()),
                  new UcsvEntry()));

  @Override
  public Model model() {
    return papersForm ? model(CurveData.calendar("2016-01", "2016-12")) : Curve.baseline();
  }

  @Override
  public Model model(Table observables) {
    return papersForm ? Curve.paper(observables) : Curve.baseline();
  }

  @Override
  public ModelEntry with(String option, List<String> values) {
    return option.equals("survey")
        ? new CurveEntry(papersForm, values.stream().map(Path::of).toList())
        : ModelEntry.super.with(option, values);
  }

  @Override
  public Racer racer(boolean onSample) {
    // The paper starts too late for a race from 1995.
    return new Racer(this, onSample ? CurveData.FROM : "1990-01", Reading.expected("spf_quarter_"));
  }

  @Override
  public Headline headline() {
    return new CurveHeadline();
  }

  @Override
  public Period period() {
    return new Period(CurveData.FROM, CurveData.TO);
  }

  /** The SPF and the users' long tables, all adjusted for what had been published. */
  @Override
  public Table build(DataFolder data, String from, @Nullable String to) {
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
    Table sample = CurveData.sample(all, from, to);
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
  public Table build(EconomyData economy) {
    return CurveData.of(economy);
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
  public Point published(Table observables) {
    Progress.note("No estimates of the curve are published, so this starts from the maximum.");
    return model(observables).estimate(observables, Settings.quick()).mode();
  }

  @Override
  public Map<String, Function<Fit, Table>> furtherFiles() {
    return Map.of(
        "curve.csv", fit -> TermStructure.smoothed(fit).table(),
        "curve-sd.csv", fit -> TermStructure.smoothed(fit).sdTable(),
        "factors.csv", fit -> TermStructure.smoothed(fit).factors());
  }

  private static int answers(Table table, List<String> columns) {
    return columns.stream()
        .mapToInt(name -> table.rowCount() - table.column(name).countMissing())
        .sum();
  }
}
