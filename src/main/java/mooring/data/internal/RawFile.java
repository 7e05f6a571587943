package mooring.data.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import mooring.work.InputException;
import mooring.work.internal.AtomicFiles;
import mooring.work.internal.Hashes;
import org.mozilla.universalchardet.ReaderFactory;

/** A file's bytes, read once, so that what is hashed is what was parsed. */
public final class RawFile {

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

  /** The text, in the encoding that juniversalchardet finds. */
  public String text() {
    StringWriter text = new StringWriter();
    try (Reader reader = ReaderFactory.createBufferedReader(bytes, StandardCharsets.UTF_8)) {
      reader.transferTo(text);
    } catch (IOException | IllegalArgumentException failure) {
      throw new InputException(name + ": cannot read this as text; save it as UTF-8", failure);
    }
    return text.toString();
  }

  /** The SHA-256 hash in hexadecimal. */
  public String sha256() {
    return Hashes.sha256(bytes);
  }
}
