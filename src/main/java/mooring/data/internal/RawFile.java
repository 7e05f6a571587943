package mooring.data.internal;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import mooring.work.InputException;
import mooring.work.internal.AtomicFiles;
import mooring.work.internal.Hashes;

/** A file's bytes, read once, so that what is hashed is what was parsed. */
public final class RawFile {
  /** ICU's confidence in an encoding that the bytes merely do not rule out. */
  private static final int NO_EVIDENCE = 10;

  private final String name;
  private final byte[] bytes;

  public RawFile(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  /** Reads a file that is within the size limit. */
  public static RawFile read(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException("cannot read " + file + ": it is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(String.valueOf(file.getFileName()), in);
    } catch (IOException failure) {
      throw AtomicFiles.cannot("read", file, failure);
    }
  }

  public static RawFile read(String name, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
    Limits.checkBytes(name, bytes.length, Limits.FILE_BYTES, "a file");
    return new RawFile(name, bytes);
  }

  public String name() {
    return name;
  }

  public byte[] bytes() {
    return bytes;
  }

  public boolean startsWith(int... signature) {
    for (int i = 0; i < signature.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != signature[i]) {
        return false;
      }
    }
    return true;
  }

  /**
   * The text, in whichever of Unicode's encodings ICU finds, or else Windows-1252. Its guesses at
   * other code pages rest on prose, and take a table of numbers for Korean or Russian.
   */
  public String text() {
    String encoding =
        Arrays.stream(new CharsetDetector().setText(bytes).detectAll())
            .filter(
                match -> match.getName().startsWith("UTF") && match.getConfidence() > NO_EVIDENCE)
            .map(CharsetMatch::getName)
            .findFirst()
            .orElse("windows-1252");
    return new String(bytes, Charset.forName(encoding)).replaceAll("^\\uFEFF|\\x1A\\z", "");
  }

  /** The SHA-256 hash in hexadecimal. */
  public String sha256() {
    return Hashes.sha256(bytes);
  }
}
