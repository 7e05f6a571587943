package mooring.cli;

import java.nio.file.Path;
import java.util.List;
import mooring.data.Csv;
import mooring.model.curve.Curve;
import mooring.model.curve.TermStructure;
import mooring.model.curve.Yields;
import mooring.papers.curve.CurveFigures;
import mooring.plot.Export;
import mooring.plot.Figure;
import mooring.work.InputException;
import mooring.work.internal.Destination;
import mooring.work.internal.OutputFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tech.tablesaw.api.Table;

/** Reads expected inflation and real rates off a saved run of the curve. */
@Command(
    name = "curve",
    description = "Prints expected inflation or real rates from a saved run of the curve.")
final class CurveCommand implements Runnable {
  @Parameters(paramLabel = "RUN", description = "The folder that estimate curve wrote.")
  private Path saved;

  @ArgGroup private View view = new View();

  @Option(
      names = "--picture",
      paramLabel = "FILE",
      description = "Also draw it, as .png, .svg or .pdf.")
  private @Nullable Path picture;

  @Option(names = "--force", description = "Replace the picture even if you made or edited it.")
  private boolean force;

  @Mixin private DataOptions data;
  @Spec private CommandSpec spec;

  /** At most one of these; with none, every horizon in every month. */
  static final class View {
    @Option(names = "--month", paramLabel = "DATE", description = "One month's curve, as 2008-11.")
    private @Nullable String month;

    @Option(
        names = "--window",
        paramLabel = "A-B",
        description = "Average inflation from A to B months ahead, as 60-120.")
    private @Nullable String window;

    @Option(
        names = "--yields",
        paramLabel = "FILE",
        description = "Real rates from monthly nominal yields: your table, or the word fred.")
    private @Nullable String yields;
  }

  @Override
  public void run() {
    TermStructure curve = open();
    Table table;
    Figure figure;
    if (view.month != null) {
      table = curve.at(view.month);
      figure = CurveFigures.month(curve, view.month);
    } else if (view.window != null) {
      if (!view.window.matches("\\d{1,4}[-,]\\d{1,4}")) {
        throw new InputException("--window takes two numbers of months, as in 0-12 or 60-120");
      }
      String[] ends = view.window.split("[-,]", -1);
      int from = Integer.parseInt(ends[0]);
      int to = Integer.parseInt(ends[1]);
      table = curve.forward(from, to);
      figure = CurveFigures.forward(curve, from, to);
    } else if (view.yields != null) {
      Table yields =
          view.yields.equalsIgnoreCase("fred")
              ? Yields.fred(data.folder())
              : Yields.read(Path.of(view.yields));
      table = curve.realRates(yields);
      figure = CurveFigures.realRates(curve, yields);
    } else {
      table = curve.table();
      figure = CurveFigures.throughTime(curve);
    }
    if (picture != null) {
      draw(figure, picture);
    }
    spec.commandLine().getOut().print(Csv.text(table));
  }

  private TermStructure open() {
    SavedRun run = SavedRun.open(saved, data);
    if (!(run.entry().model() instanceof Curve)) {
      throw new InputException(
          saved + " holds a run of " + run.entry().model().name() + ", not of the curve");
    }
    return TermStructure.smoothed(run.fit());
  }

  private void draw(Figure figure, Path file) {
    String name = String.valueOf(file.getFileName());
    byte[] content = Export.bytes(figure, name);
    Destination beside =
        new Destination(
            file.resolveSibling("."), "picture", force, List.of(), true, other -> false);
    try (OutputFolder folder = beside.claim(name)) {
      folder.put(name, content);
      folder.save();
    }
  }
}
