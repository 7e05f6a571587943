package mooring.data.internal.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import mooring.data.internal.RawFile;
import mooring.work.InputException;
import org.jspecify.annotations.Nullable;

/** A file of one or more tables. Its format is told from its content, not from its name. */
public final class TableFile {
  /** A workbook format. */
  interface Sheets {
    List<String> names();

    Grid read(String sheet, String source) throws IOException;
  }

  /** An archive of several text files, each of which counts as a sheet. */
  private record PackedTables(Map<String, RawFile> files) implements Sheets {
    @Override
    public List<String> names() {
      return List.copyOf(files.keySet());
    }

    @Override
    public Grid read(String sheet, String source) {
      return DelimitedText.read(
          new RawFile(source, Objects.requireNonNull(files.get(sheet)).bytes()));
    }
  }

  private final RawFile file;
  private final @Nullable Sheets sheets;

  private TableFile(RawFile file, @Nullable Sheets sheets) {
    this.file = file;
    this.sheets = sheets;
  }

  /** Opens text, a workbook, or text packed by zip or gzip. */
  public static TableFile open(RawFile file) {
    try {
      if (file.startsWith('P', 'K', 3, 4)) {
        ZipArchive zip = new ZipArchive(file);
        if (zip.isWorkbook()) {
          return new TableFile(file, new Xlsx(zip));
        }
        Map<String, RawFile> packed = zip.tables();
        return packed.size() == 1
            ? new TableFile(packed.values().iterator().next(), null)
            : new TableFile(file, new PackedTables(packed));
      } else if (file.startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
        return new TableFile(file, new Xls(file));
      } else if (file.startsWith(0x1F, 0x8B)) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(file.bytes()))) {
          return new TableFile(RawFile.read(file.name(), in), null);
        }
      }
      return new TableFile(file, null);
    } catch (IOException | RuntimeException | OutOfMemoryError failure) {
      throw damaged(file.name(), failure);
    }
  }

  private static InputException damaged(String source, Throwable failure) {
    // A damaged cell address can make a workbook library ask for an array of any size.
    if (failure instanceof OutOfMemoryError) {
      return new InputException(source + ": too large for Java's memory, or damaged", failure);
    }
    return failure instanceof InputException known
        ? known
        : new InputException(
            source + ": the file is damaged, cut off or locked by a password", failure);
  }

  public String name() {
    return file.name();
  }

  /** The names of the sheets; none for text. */
  public List<String> sheetNames() {
    return sheets == null ? List.of() : sheets.names();
  }

  /** The sheet of that name, in any letter case. */
  public Optional<Grid> sheet(String name) {
    Sheets workbook = sheets;
    if (workbook == null) {
      return Optional.empty();
    }
    return workbook.names().stream()
        .filter(sheet -> sheet.strip().equalsIgnoreCase(name.strip()))
        .findFirst()
        .map(sheet -> read(workbook, sheet));
  }

  private Grid read(Sheets workbook, String sheet) {
    String source = file.name() + ", sheet " + sheet;
    try {
      return workbook.read(sheet, source);
    } catch (IOException | RuntimeException | OutOfMemoryError failure) {
      throw damaged(source, failure);
    }
  }

  /**
   * Reads the file's one table: the text, else the sheet of the usual name, else the only sheet
   * that the reader takes for its own. A reader passes over a sheet by throwing {@link NoTable}.
   */
  public <T> T table(String usualSheet, Function<Grid, T> reader) {
    Sheets workbook = sheets;
    if (workbook == null) {
      return reader.apply(DelimitedText.read(file));
    }
    Optional<Grid> usual = sheet(usualSheet);
    if (usual.isPresent()) {
      return reader.apply(usual.get());
    }
    List<T> tables = new ArrayList<>();
    List<String> fitting = new ArrayList<>();
    InputException reason = new InputException(name() + ": the workbook has no sheets");
    int mostRows = -1;
    for (String sheet : workbook.names()) {
      Grid grid = read(workbook, sheet);
      try {
        tables.add(reader.apply(grid));
        fitting.add(sheet);
      } catch (NoTable other) {
        reason = grid.rows().size() > mostRows ? other : reason;
        mostRows = Math.max(mostRows, grid.rows().size());
      }
      if (fitting.size() > 1) {
        throw new InputException(
            "%s: sheets %s could both be the table; name the right one \"%s\""
                .formatted(name(), String.join(" and ", fitting), usualSheet));
      }
    }
    if (tables.isEmpty()) {
      throw reason;
    }
    return tables.get(0);
  }
}
