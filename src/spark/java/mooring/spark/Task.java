package mooring.spark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.function.IntFunction;
import org.apache.spark.SparkFiles;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import scala.Function1;
import scala.collection.Iterator;

/**
 * One task on a worker. The job's classes see the JDK and the shipped jars only, so Spark's own
 * versions of the same libraries cannot change a result. An executor unpacks each job once.
 */
final class Task implements Function1<Iterator<Integer>, byte[]>, Serializable {
  private static final long serialVersionUID = 1;

  private record Unpacked(UUID id, IntFunction<byte[]> job) {}

  private static @Nullable ClassLoader loader;
  private static @Nullable Unpacked latest;

  private final UUID id;
  private final List<String> jars;
  private final Broadcast<byte[]> bytes;

  Task(UUID id, List<String> jars, Broadcast<byte[]> bytes) {
    this.id = id;
    this.jars = jars;
    this.bytes = bytes;
  }

  @Override
  public byte[] apply(Iterator<Integer> index) {
    try {
      return job(this).apply(index.next());
    } catch (IOException | ClassNotFoundException failure) {
      throw new IllegalStateException("cannot unpack the job: " + failure, failure);
    }
  }

  @SuppressWarnings("unchecked") // The parent sends nothing else.
  private static synchronized IntFunction<byte[]> job(Task task)
      throws IOException, ClassNotFoundException {
    if (latest == null || !latest.id().equals(task.id)) {
      ClassLoader classes = loader(task.jars);
      try (ObjectInputStream in =
          new ObjectInputStream(new ByteArrayInputStream(task.bytes.value())) {
            @Override
            protected Class<?> resolveClass(ObjectStreamClass type)
                throws IOException, ClassNotFoundException {
              try {
                return Class.forName(type.getName(), false, classes);
              } catch (ClassNotFoundException perhapsPrimitive) {
                return super.resolveClass(type);
              }
            }
          }) {
        latest = new Unpacked(task.id, (IntFunction<byte[]>) in.readObject());
      }
    }
    return latest.job();
  }

  private static ClassLoader loader(List<String> jars) throws IOException {
    if (loader == null) {
      URL[] urls = new URL[jars.size()];
      for (int i = 0; i < urls.length; i++) {
        urls[i] = Path.of(SparkFiles.get(jars.get(i))).toUri().toURL();
      }
      loader = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
    }
    return loader;
  }
}
