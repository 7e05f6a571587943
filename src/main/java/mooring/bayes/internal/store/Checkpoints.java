package mooring.bayes.internal.store;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import mooring.work.internal.CheckpointFolder;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the finished pieces of a sampler's run on disk. Each piece is a pure function of the
 * job and its name, so one that is missing or damaged is computed again, to the same numbers.
 */
public final class Checkpoints {
  private final @Nullable CheckpointFolder folder;

  /** Checkpoints in a folder, or none. */
  public Checkpoints(@Nullable CheckpointFolder folder) {
    this.folder = folder;
  }

  /** The piece's rows of numbers, from disk if they are there, else computed and saved. */
  public double[][] recall(String piece, Supplier<double[][]> compute) {
    if (folder == null) {
      return compute.get();
    }
    Optional<byte[]> saved = folder.read(piece);
    if (saved.isPresent()) {
      return decode(ByteBuffer.wrap(saved.get()));
    }
    double[][] rows = compute.get();
    folder.write(piece, encode(rows));
    return rows;
  }

  private static byte[] encode(double[][] rows) {
    int size = 4 + Arrays.stream(rows).mapToInt(row -> 4 + 8 * row.length).sum();
    ByteBuffer buffer = ByteBuffer.allocate(size).putInt(rows.length);
    for (double[] row : rows) {
      buffer.putInt(row.length);
      Arrays.stream(row).forEach(buffer::putDouble);
    }
    return buffer.array();
  }

  private static double[][] decode(ByteBuffer buffer) {
    double[][] rows = new double[buffer.getInt()][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = new double[buffer.getInt()];
      Arrays.setAll(rows[i], j -> buffer.getDouble());
    }
    return rows;
  }
}
