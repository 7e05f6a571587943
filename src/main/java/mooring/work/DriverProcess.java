package mooring.work;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.ObjIntConsumer;
import mooring.work.internal.AtomicFiles;
import mooring.work.internal.ClassPath;

/**
 * Spark's driver, in a process of its own: Spark needs JVM flags and library versions that a
 * notebook's kernel lacks, and may end the JVM that it runs in. {@code mooring.spark.Driver}
 * describes the lines that pass between the two.
 */
final class DriverProcess implements AutoCloseable {
  private static final String ENDED = "ended";
  private static final long SECONDS_TO_STOP = 15;

  private final Master master;
  private final List<Path> classPath;
  private final Process process;
  private final Path log;
  private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
  private volatile boolean keepLog;

  private DriverProcess(Master master, List<Path> classPath, Process process, Path log) {
    this.master = master;
    this.classPath = classPath;
    this.process = process;
    this.log = log;
  }

  static DriverProcess start(Master master, List<Path> classPath) {
    boolean loopback = master.knock();
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("--add-modules=jdk.incubator.vector", "-XX:MaxRAMPercentage=50"));
    command.addAll(sparkFlags(bridge()));
    String options = Objects.requireNonNullElse(System.getenv("MOORING_SPARK_OPTS"), "");
    if (!options.isBlank()) {
      command.addAll(List.of(options.strip().split("\\s+", -1)));
    }
    command.addAll(List.of("-cp", bridge().toString(), "mooring.spark.Driver", master.url()));
    classPath.forEach(entry -> command.add(entry.toString()));
    try {
      Path log = Files.createTempFile("mooring-spark-", ".log");
      ProcessBuilder builder = new ProcessBuilder(command).redirectError(log.toFile());
      if (loopback) {
        builder.environment().putIfAbsent("SPARK_LOCAL_IP", "127.0.0.1");
        builder.environment().putIfAbsent("SPARK_LOCAL_HOSTNAME", "127.0.0.1");
      }
      DriverProcess driver = new DriverProcess(master, classPath, builder.start(), log);
      Thread listener = new Thread(driver::listen, "mooring-spark-listener");
      listener.setDaemon(true);
      listener.start();
      return driver;
    } catch (IOException failure) {
      throw new InputException("cannot start Spark: " + AtomicFiles.reason(failure), failure);
    }
  }

  boolean serves(Master wanted, List<Path> needed) {
    return process.isAlive() && master.equals(wanted) && classPath.containsAll(needed);
  }

  /** Sends a job, and hands over each task's reply with its index as it arrives. */
  void run(byte[] job, int count, ObjIntConsumer<byte[]> replies) {
    try {
      Writer requests = process.outputWriter(UTF_8);
      requests.write(count + " " + Base64.getEncoder().encodeToString(job) + "\n");
      requests.flush();
    } catch (IOException gone) {
      // The driver has ended, and its last lines say why.
    }
    for (int waiting = count; waiting > 0; ) {
      String line = next();
      String rest = line.substring(line.indexOf(' ') + 1);
      if (line.startsWith("result ")) {
        String[] parts = rest.split(" ", 2);
        replies.accept(Base64.getDecoder().decode(parts[1]), Integer.parseInt(parts[0]));
        waiting--;
      } else if (line.startsWith("note ")) {
        Progress.note(rest);
      } else if (line.startsWith("failure ") || line.equals(ENDED)) {
        keepLog = true;
        String cause = line.equals(ENDED) ? "Spark's driver ended before the job did" : rest;
        throw new InputException(master.url() + ": " + cause + ". Spark's log is " + log);
      }
    }
  }

  @Override
  public void close() {
    process.destroy();
    try {
      if (!process.waitFor(SECONDS_TO_STOP, TimeUnit.SECONDS)) {
        process.destroyForcibly();
      }
      if (!keepLog) {
        Files.deleteIfExists(log);
      }
    } catch (InterruptedException interrupt) {
      process.destroyForcibly();
      Thread.currentThread().interrupt();
    } catch (IOException failure) {
      // A log left among the temporary files does no harm.
    }
  }

  private String next() {
    try {
      return lines.take();
    } catch (InterruptedException interrupt) {
      throw new CancellationException("interrupted");
    }
  }

  private void listen() {
    try (BufferedReader reader = process.inputReader(UTF_8)) {
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        lines.add(line);
      }
    } catch (IOException closed) {
      // The same as the end of its output.
    }
    lines.add(ENDED);
  }

  /** The flags that Spark's own launcher gives a driver, asked of the Spark that will run. */
  private static List<String> sparkFlags(Path bridge) {
    try (URLClassLoader spark =
        new URLClassLoader(
            new URL[] {bridge.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
      Class<?> options = spark.loadClass("org.apache.spark.launcher.JavaModuleOptions");
      return List.of((String[]) options.getMethod("defaultModuleOptionArray").invoke(null));
    } catch (IOException | ReflectiveOperationException failure) {
      throw new InputException(
          "Spark's libraries are incomplete: delete "
              + bridge.getParent()
              + " and run './mooring build spark'",
          failure);
    }
  }

  /** The jar of the spark profile, whose manifest brings Spark. */
  private static Path bridge() {
    String home = System.getProperty("mooring.home");
    Path folder =
        home == null
            ? ClassPath.library().resolveSibling("spark")
            : Path.of(home, "target", "spark");
    Path jar = folder.resolve("mooring-spark.jar");
    if (!Files.isRegularFile(jar)) {
      throw new InputException(
          "there is no "
              + jar
              + ". Run './mooring build spark' once in a checkout of Mooring; a program elsewhere"
              + " names that checkout with -Dmooring.home=FOLDER.");
    }
    return jar;
  }
}
