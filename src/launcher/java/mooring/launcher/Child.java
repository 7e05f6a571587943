package mooring.launcher;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Finds and runs other programs, which end when the launcher is told to. */
final class Child {
  static final boolean WINDOWS = File.separatorChar == '\\';

  /** The JVM has no switch for this line, which it prints as it starts. */
  private static final String INCUBATOR = "WARNING: Using incubator modules: jdk.incubator.vector";

  private Child() {}

  /** An environment variable; empty if it is not set. */
  static String variable(String name) {
    String value = System.getenv(name);
    return value == null ? "" : value;
  }

  /** The first program of this name in a list of folders such as PATH. */
  static Optional<Path> find(String name, String folders) {
    for (String folder : folders.split(File.pathSeparator, -1)) {
      for (String ending : WINDOWS ? List.of(".exe", ".cmd", ".bat") : List.of("")) {
        File file = new File(folder.replace("\"", ""), name + ending);
        if (file.isFile() && Files.isExecutable(file.toPath())) {
          return Optional.of(file.toPath().toAbsolutePath());
        }
      }
    }
    return Optional.empty();
  }

  /** Runs a program on the launcher's own streams, and gives its status. */
  static int run(ProcessBuilder program) throws IOException, InterruptedException {
    return start(program.inheritIO()).waitFor();
  }

  /** Runs a tool with all that it prints on standard error; true if it succeeds. */
  static boolean runAside(ProcessBuilder tool) throws IOException, InterruptedException {
    Process process = start(tool.redirectErrorStream(true));
    process.getOutputStream().close();
    process.getInputStream().transferTo(System.err);
    return process.waitFor() == 0;
  }

  /** Runs a tool and drops what it prints; true if it succeeds. */
  static boolean runSilently(ProcessBuilder tool) throws IOException, InterruptedException {
    return start(tool.redirectErrorStream(true).redirectOutput(Redirect.DISCARD)).waitFor() == 0;
  }

  /** As {@link #run}, without the JVM's warning about the Vector API. */
  static int runJvm(ProcessBuilder jvm) throws IOException, InterruptedException {
    Process process = start(jvm.inheritIO().redirectError(Redirect.PIPE));
    InputStream errors = process.getErrorStream();
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = errors.read(); next >= 0; next = errors.read()) {
      line.write(next);
      if (next == '\n') {
        boolean warning = line.toString(ISO_8859_1).strip().equals(INCUBATOR);
        System.err.write(line.toByteArray(), 0, warning ? 0 : line.size());
        line.reset();
        if (warning) {
          break;
        }
      }
    }
    line.writeTo(System.err);
    errors.transferTo(System.err);
    return process.waitFor();
  }

  private static Process start(ProcessBuilder program) throws IOException {
    Process process = program.start();
    Runtime.getRuntime().addShutdownHook(new Stopper(process));
    return process;
  }

  /** A class, since the first lambda would add to every command's start-up. */
  private static final class Stopper extends Thread {
    private final Process process;

    Stopper(Process process) {
      this.process = process;
    }

    @Override
    public void run() {
      try {
        // Windows can only kill outright, so there Ctrl-C is first given time to work.
        if (!process.waitFor(WINDOWS ? 5 : 0, TimeUnit.SECONDS)) {
          process.toHandle().destroy();
          process.waitFor();
        }
      } catch (InterruptedException interrupt) {
        process.destroyForcibly();
      }
    }
  }
}
