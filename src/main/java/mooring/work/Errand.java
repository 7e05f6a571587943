package mooring.work;

import java.io.Serializable;
import java.util.function.IntFunction;
import mooring.work.internal.Parcel;
import org.jspecify.annotations.Nullable;

/**
 * A job as a worker sees it: a place in the list of indices in, bytes out. A task's own failure
 * travels back as a result, since it would fail in the same way on any other worker.
 */
record Errand<T>(Job<T> job, int[] indices) implements IntFunction<byte[]>, Serializable {
  private record Reply<T>(@Nullable T value, @Nullable RuntimeException failure)
      implements Serializable {}

  @Override
  public byte[] apply(int place) {
    try {
      return Parcel.of(new Reply<>(Tasks.alone(job, indices[place]), null)).bytes();
    } catch (RuntimeException failure) {
      return Parcel.of(new Reply<>(null, failure)).bytes();
    }
  }

  /** The value in a worker's reply; throws what the task threw. */
  @SuppressWarnings({"unchecked", "NullAway"}) // The reply is to this job, and has one of the two.
  T result(byte[] bytes) {
    Reply<T> reply = (Reply<T>) Parcel.open(bytes, job.getClass().getClassLoader());
    if (reply.failure() != null) {
      throw reply.failure();
    }
    return reply.value();
  }
}
