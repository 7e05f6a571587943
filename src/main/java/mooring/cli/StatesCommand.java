package mooring.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mooring.bayes.Fit;
import mooring.bayes.StateModel;
import mooring.bayes.StatePaths.Kind;
import mooring.bayes.internal.store.StateTable;
import mooring.data.MissingDataException;
import mooring.data.Tables;
import mooring.filter.Quantity;
import mooring.plot.Plots;
import mooring.work.InputException;
import mooring.work.Progress;
import mooring.work.Settings;
import mooring.work.internal.OutputFolder;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Draws a saved run's states and one-step errors. */
@Command(name = "states", description = "Draws a run's states, and the errors that check its fit.")
final class StatesCommand implements Runnable {
  private static final List<String> FILES =
      List.of("errors.csv", "errors.png", "smoothed.png", "filtered.png", StateTable.FILE);

  @Parameters(paramLabel = "RUN", description = "The folder of a saved run.")
  private Path saved;

  @Option(names = "--from", paramLabel = "DATE", description = "The first date to show.")
  private @Nullable String from;

  @Option(
      names = "--to",
      paramLabel = "DATE",
      description = "Carry the run's draws to the data up to this date, or to latest.")
  private @Nullable String to;

  @Mixin private ResultOptions out;
  @Mixin private InputOptions data;
  @Mixin private RunOptions run;
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    out.repairIfIt(saved);
    SavedRun source = SavedRun.open(saved, data);
    Optional<StateTable> kept = to == null ? source.states() : Optional.empty();
    Fit fit = fit(source, kept.isPresent());
    StateModel model = StateModel.of(fit);
    Settings usual = StateTable.usualSettings(fit);
    Settings settings = run.overriding(usual);
    boolean noData = fit.data().isEmpty();
    Table table = noData ? kept.orElseThrow().calendar() : fit.data();
    Table shown = Tables.sample(Tables.series(table, "year", Tables.years(table)), from, null);
    List<Quantity> quantities =
        noData ? described(fit, kept.orElseThrow()) : model.laws(fit.mode(), table).states();
    boolean asKept =
        kept.isPresent()
            && kept.get().names().size() == quantities.size()
            && fit.holdsItsData()
            && settings.effort() == usual.effort()
            && settings.seed().equals(usual.seed());

    // In the run's own folder, states.csv stays the run's.
    List<String> names = out.is(saved) ? FILES.subList(0, FILES.size() - 1) : FILES;
    try (OutputFolder folder = out.claim(names.toArray(String[]::new))) {
      StateTable states =
          (noData || asKept ? kept.orElseThrow() : StateTable.of(fit, settings)).within(shown);
      List<Quantity> drawn =
          quantities.stream().filter(state -> states.names().contains(state.name())).toList();
      if (names.contains(StateTable.FILE)) {
        out.put(folder, StateTable.FILE, states.table());
      }
      String caption = "%s, estimated on %s.".formatted(model.name(), fit.estimatedOn());
      for (Kind kind : Kind.values()) {
        out.put(
            folder,
            kind + ".png",
            Plots.states(kind, drawn, name -> states.bands(name, kind)).captioned(caption));
      }
      Table errors = Table.create();
      if (!noData) {
        errors = Tables.window(model.errors(table, fit.mode(), settings), from, null);
        out.put(folder, "errors.csv", errors);
        out.put(folder, "errors.png", Plots.errors(errors));
      }
      folder.save();
      print(caption, states, errors);
    }
  }

  /** With no data at hand, the states that the run keeps will do. */
  private Fit fit(SavedRun source, boolean keepsStates) {
    try {
      return to == null ? source.fit() : source.on(source.upTo(to));
    } catch (MissingDataException absent) {
      if (!keepsStates) {
        throw absent;
      }
      Progress.note("Only the state that the run keeps is drawn: " + absent.getMessage());
      return source.draws();
    }
  }

  /** A model whose laws need its table's columns can give only its states' names without them. */
  private static List<Quantity> described(Fit fit, StateTable kept) {
    try {
      return StateModel.of(fit).laws(fit.mode(), kept.calendar()).states();
    } catch (InputException needsColumns) {
      return kept.names().stream().map(Quantity::named).toList();
    }
  }

  private void print(String caption, StateTable states, Table errors) {
    PrintWriter text = spec.commandLine().getOut();
    Table last = states.within(states.calendar().last(1)).table();
    text.println(caption);
    text.println();
    TableText.print(
        last.where(last.stringColumn("kind").isEqualTo(Kind.FILTERED.toString()))
            .removeColumns("kind"),
        text);
    if (!errors.isEmpty()) {
      text.println();
      text.println("One-step errors. If the model fits: mean 0, sd 1 and no autocorrelation.");
      TableText.print(moments(errors), text);
    }
  }

  /** The autocorrelation is between each observation and the one before, however long ago. */
  private static Table moments(Table errors) {
    StringColumn series = StringColumn.create("series");
    IntColumn count = IntColumn.create("n");
    DoubleColumn mean = DoubleColumn.create("mean");
    DoubleColumn sd = DoubleColumn.create("sd");
    DoubleColumn memory = DoubleColumn.create("autocorrelation");
    for (NumericColumn<?> column : errors.numericColumns()) {
      DoubleColumn seen = column.asDoubleColumn().removeMissing();
      int n = seen.size();
      if (n > 2) {
        series.append(column.name());
        count.append(n);
        mean.append(seen.mean());
        sd.append(seen.standardDeviation());
        memory.append(
            new PearsonsCorrelation()
                .correlation(
                    seen.inRange(0, n - 1).asDoubleArray(), seen.inRange(1, n).asDoubleArray()));
      }
    }
    return Table.create(series, count, mean, sd, memory);
  }
}
