package mooring.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mooring.data.Simulated;
import mooring.data.internal.RawFile;
import mooring.papers.curve.internal.CurveEntry;
import mooring.papers.internal.ModelEntry;
import mooring.papers.internal.Models;
import mooring.work.InputException;
import mooring.work.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tech.tablesaw.api.Table;

/** The arguments that choose a model and its observables. */
final class ModelOptions {
  @Parameters(
      index = "0",
      paramLabel = "MODEL",
      description = "Such as anchored; a wrong name lists them all.")
  private String name;

  @Mixin private SampleOptions sample;

  @Option(
      names = "--survey",
      paramLabel = "FILE",
      description = "For the curve: add a long table of date, target and value. Repeatable.")
  private List<Path> surveys = new ArrayList<>();

  @Option(
      names = "--index",
      paramLabel = "NAME",
      description = "For the sticky models: gdp (the default) or cpi.")
  private @Nullable String index;

  @Mixin private DataOptions data;

  ModelEntry entry() {
    return index == null ? Models.named(name) : Models.named(name).onIndex(index);
  }

  Table observables() {
    Path file = sample.observables();
    if (!surveys.isEmpty()) {
      if (file != null || !(entry() instanceof CurveEntry curve)) {
        throw new InputException(
            "--survey adds to the SPF in curve and curve-paper; it goes with no other model, nor with --observables");
      }
      return curve.observables(data.folder(), surveys, sample.from(), sample.to());
    } else if (file == null) {
      return entry().observables(data.folder(), sample.from(), sample.to());
    }
    Table own = entry().sample(entry().read(file), sample.from(), sample.to());
    if (Simulated.in(own)) {
      Progress.note(file + " is marked as simulated data.");
    }
    return own;
  }

  /** The hashes of the files that the observables came from, once they are read. */
  Map<String, String> sources() {
    Path file = sample.observables();
    Map<String, String> sources =
        new TreeMap<>(file == null ? data.folder().filesRead() : Map.of());
    for (Path own : file == null ? surveys : List.of(file)) {
      sources.put(String.valueOf(own.getFileName()), RawFile.read(own).sha256());
    }
    return sources;
  }
}
