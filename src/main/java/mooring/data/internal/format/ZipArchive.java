package mooring.data.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import mooring.data.internal.Limits;
import mooring.data.internal.RawFile;
import mooring.work.InputException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Looks into a zip file, which is either a workbook or a packed table. */
final class ZipArchive {
  private ZipArchive() {}

  /** The one table packed in the file, or nothing for a workbook that is within the limits. */
  static Optional<RawFile> packedTable(RawFile file) throws IOException {
    try (ZipFile zip =
        ZipFile.builder()
            .setSeekableByteChannel(new SeekableInMemoryByteChannel(file.bytes()))
            .get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      Limits.check(file.name(), entries.size(), Limits.PARTS, "parts in an archive");
      if (zip.getEntry("[Content_Types].xml") != null) {
        checkExpansion(file.name(), zip, entries);
        return Optional.empty();
      }
      List<ZipArchiveEntry> tables = entries.stream().filter(ZipArchive::isTable).toList();
      if (tables.size() != 1) {
        throw new InputException(
            file.name()
                + ": neither an xlsx workbook nor an archive of one CSV file; save it as one");
      }
      try (InputStream in = zip.getInputStream(tables.get(0))) {
        return Optional.of(RawFile.read(file.name(), in));
      }
    }
  }

  private static boolean isTable(ZipArchiveEntry entry) {
    String name = entry.getName().toLowerCase(Locale.ROOT);
    return name.endsWith(".csv") && !name.startsWith("__macosx/");
  }

  /** Counts the bytes that really come out, since the sizes an archive declares can be false. */
  private static void checkExpansion(String name, ZipFile zip, List<ZipArchiveEntry> entries)
      throws IOException {
    byte[] buffer = new byte[1 << 16];
    long total = 0;
    for (ZipArchiveEntry entry : entries) {
      long part = 0;
      try (InputStream in = zip.getInputStream(entry)) {
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
          part += count;
          total += count;
          Limits.checkBytes(name, part, Limits.PART_BYTES, "one unpacked part of a workbook");
          Limits.checkBytes(name, total, Limits.WORKBOOK_BYTES, "an unpacked workbook");
        }
      }
    }
  }
}
