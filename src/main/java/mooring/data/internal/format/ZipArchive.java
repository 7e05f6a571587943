package mooring.data.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import mooring.data.internal.Limits;
import mooring.data.internal.RawFile;
import mooring.work.InputException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** A zip file in memory, which is either a workbook or packed tables. */
final class ZipArchive {
  private final RawFile file;
  private final ZipFile zip;
  private final List<ZipArchiveEntry> entries;

  ZipArchive(RawFile file) throws IOException {
    this.file = file;
    zip =
        ZipFile.builder()
            .setSeekableByteChannel(new SeekableInMemoryByteChannel(file.bytes()))
            .get();
    entries = Collections.list(zip.getEntries());
    Limits.check(file.name(), entries.size(), Limits.PARTS, "parts in an archive");
  }

  boolean isWorkbook() {
    return zip.getEntry("[Content_Types].xml") != null;
  }

  boolean hasStyles() {
    return entries.stream()
        .anyMatch(entry -> entry.getName().toLowerCase(Locale.ROOT).endsWith("styles.xml"));
  }

  /** The CSV files in it, by their names without folders. */
  Map<String, RawFile> tables() throws IOException {
    Map<String, RawFile> tables = new TreeMap<>();
    long total = 0;
    for (ZipArchiveEntry entry : entries) {
      if (entry.getName().matches("(?i)(?!__macosx/).*\\.csv")) {
        try (InputStream in = zip.getInputStream(entry)) {
          RawFile table = RawFile.read(file.name(), in);
          total += table.bytes().length;
          Limits.checkBytes(file.name(), total, Limits.FILE_BYTES, "a file");
          String name = entry.getName().replaceFirst(".*/", "");
          tables.put(tables.containsKey(name) ? entry.getName() : name, table);
        }
      }
    }
    if (tables.isEmpty()) {
      throw new InputException(
          file.name() + ": neither an xlsx workbook nor an archive of CSV files; save it as one");
    }
    return tables;
  }

  /**
   * The workbook in the common dialect, the only one that its reader knows: Strict's namespaces
   * become the usual ones, and ISO date cells become text.
   */
  byte[] workbook() throws IOException {
    long total = 0;
    boolean common = true;
    for (ZipArchiveEntry entry : entries) {
      String part = part(entry);
      total += part.length();
      Limits.checkBytes(file.name(), total, Limits.WORKBOOK_BYTES, "an unpacked workbook");
      common &= inCommonDialect(part).equals(part);
    }
    if (common) {
      return file.bytes();
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.setLevel(1);
      for (ZipArchiveEntry entry : entries) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(inCommonDialect(part(entry)).getBytes(ISO_8859_1));
      }
    }
    return bytes.toByteArray();
  }

  private static String inCommonDialect(String part) {
    return part.replace(
            "http://purl.oclc.org/ooxml/officeDocument/relationships",
            "http://schemas.openxmlformats.org/officeDocument/2006/relationships")
        .replace(" t=\"d\"", " t=\"str\"")
        .replace(" t='d'", " t='str'");
  }

  /**
   * A character for each byte that really comes out: the sizes an archive declares can be false.
   */
  private String part(ZipArchiveEntry entry) throws IOException {
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = in.readNBytes(Limits.PART_BYTES + 1);
      Limits.checkBytes(
          file.name(), bytes.length, Limits.PART_BYTES, "one unpacked part of a workbook");
      return new String(bytes, ISO_8859_1);
    }
  }
}
