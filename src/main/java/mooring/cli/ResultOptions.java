package mooring.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mooring.plot.Figure;
import mooring.plot.internal.Formats;
import mooring.work.internal.OutputFolder;
import picocli.CommandLine.Option;
import tech.tablesaw.api.Table;

/** The options of every command that writes tables or figures: where, and in which formats. */
final class ResultOptions extends OutOption {
  @Option(
      names = "--also",
      split = ",",
      paramLabel = "FORMAT",
      description =
          "Also write tables as tex, md or xlsx, figures as pdf or svg, and their numbers as csv; or all.")
  private List<String> also = new ArrayList<>();

  Formats formats() {
    return Formats.named(also);
  }

  /** Claims these files in every format. */
  @Override
  OutputFolder claim(String... names) {
    return super.claim(
        Stream.of(names).flatMap(name -> formats().names(name).stream()).toArray(String[]::new));
  }

  void put(OutputFolder folder, String name, Table table) {
    formats().put(folder::put, name, table);
  }

  void put(OutputFolder folder, String name, Figure figure) {
    formats().put(folder::put, name, figure);
  }
}
