package mooring.cli;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import mooring.testing.Program;

/**
 * A standalone Spark master and its workers, as processes that listen on loopback only and serve no
 * web pages.
 */
final class SparkCluster implements AutoCloseable {
  static final String LOOPBACK = "127.0.0.1";

  /** These JVMs mostly start and wait, so the quick compiler is enough. */
  static final String LIGHT = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  private static final Path JARS = Program.HOME.resolve("target/spark/lib");

  private static final String NO_PAGES =
      """
      package org.apache.spark.deploy.%s.ui;
      public class %2$sWebUI {
        public %2$sWebUI(org.apache.spark.deploy.%1$s.%2$s owner, %3$s int port) {}
        public void attachHandler(org.sparkproject.jetty.ee10.servlet.ServletContextHandler h) {}
        public void bind() {}
        public void stop() {}
        public int boundPort() { return 0; }
        public String scheme() { return "http://"; }
        public String webUrl() { return "http://127.0.0.1:0"; }
      }
      """;

  private final Path home;
  private final int port;
  private final List<Process> processes = new ArrayList<>();

  SparkCluster(Path home) throws Exception {
    this.home = home;
    // What a worker expects of a Spark installation.
    Files.createSymbolicLink(home.resolve("jars"), JARS);
    Files.createFile(home.resolve("RELEASE"));
    silencePages();
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName(LOOPBACK))) {
      port = free.getLocalPort();
    }
    start("master", "master.Master", "--port", Integer.toString(port));
    try {
      await("the master", () -> log("master").contains("elected leader"));
    } catch (Exception | AssertionError failure) {
      close();
      throw failure;
    }
  }

  String url() {
    return "spark://" + LOOPBACK + ":" + port;
  }

  /** A worker with one core. */
  Process startWorker(String name) throws IOException {
    String work = home.resolve(name).toString();
    return start(name, "worker.Worker", "--cores", "1", "--memory", "1g", "-d", work, url());
  }

  /** How many lines of a worker's executor logs hold this text. */
  long count(String worker, String text) throws IOException {
    if (!Files.isDirectory(home.resolve(worker))) {
      return 0;
    }
    long count = 0;
    try (Stream<Path> applications = Files.list(home.resolve(worker))) {
      for (Path application : applications.toList()) {
        try (Stream<Path> executors = Files.list(application)) {
          for (Path log : executors.map(e -> e.resolve("stderr")).filter(Files::exists).toList()) {
            count += Files.readString(log).lines().filter(line -> line.contains(text)).count();
          }
        }
      }
    }
    return count;
  }

  void await(String what, Callable<Boolean> ready) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(4);
    while (!ready.call()) {
      if (System.nanoTime() > deadline || !processes.get(0).isAlive()) {
        throw new AssertionError("gave up waiting for " + what + "\n" + log("master"));
      }
      Thread.sleep(50);
    }
  }

  /** Ends a process and its children as a power cut would. */
  static void kill(Process process) {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  @Override
  public void close() {
    processes.forEach(SparkCluster::kill);
  }

  private String log(String name) throws IOException {
    return Files.readString(home.resolve(name + ".log"));
  }

  /** Spark has no switch for the status pages, so idle classes go ahead of theirs on the path. */
  private void silencePages() throws IOException {
    Path master = home.resolve("MasterWebUI.java");
    Path worker = home.resolve("WorkerWebUI.java");
    Files.writeString(master, String.format(Locale.ROOT, NO_PAGES, "master", "Master", ""));
    Files.writeString(
        worker, String.format(Locale.ROOT, NO_PAGES, "worker", "Worker", "java.io.File work,"));
    Path javac = Path.of(System.getProperty("java.home"), "bin", "javac");
    Program.Result compiled =
        Program.of(javac, "-proc:none", "-cp", JARS + "/*", "-d", home, master, worker).run();
    if (compiled.status() != 0) {
      throw new AssertionError(compiled.err());
    }
  }

  private Process start(String name, String program, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(LIGHT.split(" ")));
    command.addAll(
        List.of(
            "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
            "-Dspark.master.rest.enabled=false",
            "-cp",
            home + File.pathSeparator + JARS + "/*",
            "org.apache.spark.deploy." + program,
            "--host",
            LOOPBACK));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(home.resolve(name + ".log").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_DIRS",
                home.resolve("scratch").toString(),
                "SPARK_LOCAL_IP",
                LOOPBACK,
                "SPARK_LOCAL_HOSTNAME",
                LOOPBACK));
    Process process = builder.start();
    processes.add(process);
    return process;
  }
}
