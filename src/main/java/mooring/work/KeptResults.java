package mooring.work;

import java.io.ObjectInputFilter;
import java.io.ObjectInputFilter.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import mooring.work.internal.CheckpointFolder;
import mooring.work.internal.Fingerprint;
import mooring.work.internal.Parcel;
import mooring.work.internal.SeparateTasks;
import mooring.work.internal.Unshippable;

/**
 * The results of one job's finished tasks, on disk. They are read back only as plain data: numbers,
 * text, dates, arrays, lists, tables, and records in or under the job's own package.
 */
final class KeptResults<T> {
  private static final int MAX_DEPTH = 32;
  private static final Set<Class<?>> PLAIN =
      Set.of(
          Object.class,
          String.class,
          Boolean.class,
          Number.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          ArrayList.class);
  private static final List<String> PLAIN_PREFIXES =
      List.of(
          "java.time.",
          "java.util.Arrays$ArrayList",
          "java.util.CollSer",
          "java.util.ImmutableCollections$");

  private final List<CheckpointFolder> byTask;
  private final String label;
  private final Class<?> jobClass;
  private final AtomicBoolean warned = new AtomicBoolean();

  private KeptResults(List<CheckpointFolder> byTask, String label, Class<?> jobClass) {
    this.byTask = byTask;
    this.label = label;
    this.jobClass = jobClass;
  }

  /** Nothing, with a note, for a job that could not be told from another on a later run. */
  static <T> Optional<KeptResults<T>> in(Path folder, String label, int count, Job<T> job) {
    try {
      List<CheckpointFolder> byTask =
          job instanceof SeparateTasks tasks
              ? IntStream.range(0, count)
                  .mapToObj(i -> new CheckpointFolder(folder, Fingerprint.of(tasks.inputsOf(i))))
                  .toList()
              : Collections.nCopies(count, new CheckpointFolder(folder, Fingerprint.of(job)));
      return Optional.of(new KeptResults<>(byTask, label, job.getClass()));
    } catch (Unshippable opaque) {
      Progress.note(label + ": no checkpoints, because the job holds " + opaque.obstacle() + ".");
      return Optional.empty();
    }
  }

  /** Hands over the result of each of the first {@code count} tasks that has a sound one. */
  void recall(int count, ObjIntConsumer<T> found) {
    for (int index = 0; index < count; index++) {
      Tasks.stopIfInterrupted();
      Optional<byte[]> bytes = byTask.get(index).read(piece(index));
      if (bytes.isPresent()) {
        try {
          found.accept(open(bytes.get()), index);
        } catch (IllegalStateException notPlain) {
          byTask.get(index).noteDamaged(piece(index));
        }
      }
    }
  }

  /** Keeps a result, if it can be read back. Any thread may call this. */
  void keep(T result, int index) {
    byte[] bytes;
    try {
      bytes = Parcel.of(result).bytes();
      open(bytes);
    } catch (Unshippable | IllegalStateException notPlain) {
      if (!warned.getAndSet(true)) {
        Progress.note(label + ": no checkpoints, because a task's result is not plain data.");
      }
      return;
    }
    byTask.get(index).write(piece(index), bytes);
  }

  private static String piece(int index) {
    return "task-" + index;
  }

  @SuppressWarnings("unchecked") // The fingerprint ties the bytes to this job.
  private T open(byte[] bytes) {
    ObjectInputFilter filter =
        part ->
            part.depth() <= MAX_DEPTH
                    && part.arrayLength() <= bytes.length
                    && (part.serialClass() == null || isPlain(part.serialClass()))
                ? Status.ALLOWED
                : Status.REJECTED;
    return (T) Parcel.open(bytes, jobClass.getClassLoader(), filter);
  }

  private boolean isPlain(Class<?> type) {
    if (type.isArray()) {
      return isPlain(type.getComponentType());
    }
    return type.isPrimitive()
        || PLAIN.contains(type)
        || PLAIN_PREFIXES.stream().anyMatch(type.getName()::startsWith)
        || Parcel.isPartOfTable(type)
        || (type.isRecord()
            && (type.getPackageName() + ".").startsWith(jobClass.getPackageName() + "."));
  }
}
