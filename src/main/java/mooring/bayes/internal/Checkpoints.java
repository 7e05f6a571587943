package mooring.bayes.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import mooring.work.internal.AtomicFiles;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the finished pieces of a long job on disk. Each piece is a pure function of the job and
 * its name, so one that is missing or damaged is simply computed again, to the same numbers.
 */
public final class Checkpoints {
  /** How every checkpoint's file name ends. */
  public static final String SUFFIX = ".checkpoint";

  private final @Nullable Path folder;
  private final String job;

  /** Checkpoints in a folder, or none; {@code job} is a hash of all that the results depend on. */
  public Checkpoints(@Nullable Path folder, String job) {
    this.folder = folder;
    this.job = job;
  }

  /** The piece's rows of numbers, from disk if they are there, else computed and saved. */
  public double[][] recall(String piece, Supplier<double[][]> compute) {
    if (folder == null) {
      return compute.get();
    }
    Path file = folder.resolve(job + "-" + piece + SUFFIX);
    double[][] saved = read(file);
    if (saved != null) {
      return saved;
    }
    double[][] rows = compute.get();
    AtomicFiles.write(file, encode(rows));
    return rows;
  }

  private static byte[] encode(double[][] rows) {
    int size = 12 + Arrays.stream(rows).mapToInt(row -> 4 + 8 * row.length).sum();
    ByteBuffer buffer = ByteBuffer.allocate(size).putLong(0).putInt(rows.length);
    for (double[] row : rows) {
      buffer.putInt(row.length);
      Arrays.stream(row).forEach(buffer::putDouble);
    }
    return buffer.putLong(0, checksum(buffer.array())).array();
  }

  private static double @Nullable [][] read(Path file) {
    ByteBuffer buffer;
    try {
      buffer = ByteBuffer.wrap(Files.readAllBytes(file));
    } catch (IOException absent) {
      return null;
    }
    if (buffer.limit() < 12 || buffer.getLong() != checksum(buffer.array())) {
      return null;
    }
    double[][] rows = new double[buffer.getInt()][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = new double[buffer.getInt()];
      Arrays.setAll(rows[i], j -> buffer.getDouble());
    }
    return rows;
  }

  private static long checksum(byte[] bytes) {
    CRC32 sum = new CRC32();
    sum.update(bytes, 8, bytes.length - 8);
    return sum.getValue();
  }
}
