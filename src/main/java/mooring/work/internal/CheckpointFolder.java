package mooring.work.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mooring.work.Progress;

/**
 * The finished pieces of one job, a file each. A file opens with a hash of the job, the piece's
 * name and its content, so that one which is cut short, altered or renamed is not believed.
 *
 * @param job a hash of all that the pieces depend on
 */
public record CheckpointFolder(Path folder, String job) {
  private static final int SEAL_BYTES = 64;
  private static final int MAX_BYTES = 1 << 30;
  private static final Pattern OURS =
      Pattern.compile("\\p{XDigit}{16}-.+\\.checkpoint|\\.[-\\p{XDigit}]{36}\\.part");

  /** Deletes every job's checkpoints, and then the folder unless it holds other files. */
  public static void clear(Path folder) {
    if (!Files.isDirectory(folder)) {
      return;
    }
    try (Stream<Path> listing = Files.list(folder)) {
      List<Path> all = listing.toList();
      List<Path> ours =
          all.stream().filter(file -> OURS.matcher("" + file.getFileName()).matches()).toList();
      for (Path file : ours) {
        Files.delete(file);
      }
      if (!ours.isEmpty() && ours.size() == all.size() && !Files.isSymbolicLink(folder)) {
        Files.delete(folder);
      }
    } catch (IOException failure) {
      throw AtomicFiles.cannot("clear", folder, failure);
    }
  }

  /** Keeps a piece. */
  public void write(String piece, byte[] content) {
    ByteBuffer sealed = ByteBuffer.allocate(SEAL_BYTES + content.length);
    AtomicFiles.write(file(piece), sealed.put(seal(piece, content)).put(content).array());
  }

  /** A piece as it was kept; nothing if it is absent, or, with a note, if it is damaged. */
  public Optional<byte[]> read(String piece) {
    if (!Files.exists(file(piece))) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file(piece))) {
      byte[] seal = in.readNBytes(SEAL_BYTES);
      byte[] content = in.readNBytes(MAX_BYTES);
      if (Arrays.equals(seal, seal(piece, content))) {
        return Optional.of(content);
      }
    } catch (IOException unreadable) {
      // As good as damaged.
    }
    noteDamaged(piece);
    return Optional.empty();
  }

  /** Tells the user that a piece is of no use. */
  public void noteDamaged(String piece) {
    Progress.note("The checkpoint " + file(piece) + " is damaged; its work is done again.");
  }

  private Path file(String piece) {
    return folder.resolve(job.substring(0, 16) + "-" + piece + ".checkpoint");
  }

  private byte[] seal(String piece, byte[] content) {
    return Hashes.sha256(job + " " + piece + " " + Hashes.sha256(content)).getBytes(US_ASCII);
  }
}
