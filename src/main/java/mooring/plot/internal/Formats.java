package mooring.plot.internal;

import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import mooring.plot.Export;
import mooring.plot.Figure;
import mooring.work.InputException;
import tech.tablesaw.api.Table;

/** The formats in which a command writes its tables and figures, besides CSV and PNG. */
public record Formats(List<String> also) {
  public static final Formats USUAL = new Formats(List.of());

  private static final List<String> OF_TABLES = List.of("tex", "md", "xlsx");
  private static final List<String> OF_FIGURES = List.of("pdf", "svg", "csv");
  private static final List<String> ALL =
      Stream.concat(OF_TABLES.stream(), OF_FIGURES.stream()).toList();

  /** From the user's words, such as "PDF", ".tex", "latex" or "all". */
  public static Formats named(List<String> words) {
    return new Formats(words.stream().flatMap(Formats::meant).distinct().toList());
  }

  /** A file's name, and those of its further formats. A figure's numbers end in -plotted.csv. */
  public List<String> names(String name) {
    String stem = name.replaceFirst("\\.\\w+$", "");
    List<String> apt =
        name.endsWith(".csv") ? OF_TABLES : name.endsWith(".png") ? OF_FIGURES : List.of();
    Stream<String> further =
        also.stream()
            .filter(apt::contains)
            .map(f -> stem + (f.equals("csv") ? "-plotted." : ".") + f);
    return Stream.concat(Stream.of(name), further).toList();
  }

  /** Gives a folder the table under its name, which ends in .csv, and in the further formats. */
  public void put(BiConsumer<String, byte[]> folder, String name, Table table) {
    names(name).forEach(file -> folder.accept(file, Export.bytes(table, file)));
  }

  /** The same without the CSV file, which a run writes by itself. */
  public void putFurther(BiConsumer<String, byte[]> folder, String name, Table table) {
    names(name).stream().skip(1).forEach(file -> folder.accept(file, Export.bytes(table, file)));
  }

  /** Gives a folder the figure under its name, which ends in .png, and in the further formats. */
  public void put(BiConsumer<String, byte[]> folder, String name, Figure figure) {
    names(name).forEach(file -> folder.accept(file, Export.bytes(figure, file)));
  }

  private static Stream<String> meant(String word) {
    String format = word.strip().toLowerCase(Locale.ROOT).replaceFirst("^\\.", "");
    return switch (format) {
      case "all" -> ALL.stream();
      case "latex" -> Stream.of("tex");
      case "markdown" -> Stream.of("md");
      case "excel" -> Stream.of("xlsx");
      case "png", "" -> Stream.empty();
      default -> {
        if (!ALL.contains(format)) {
          throw new InputException(
              "--also takes " + String.join(", ", ALL) + " or all, not \"" + word + "\"");
        }
        yield Stream.of(format);
      }
    };
  }
}
