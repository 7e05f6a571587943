package mooring.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;

/** Keeps the jar, its class-data archive and the optional parts up to date. */
final class Build {
  private final Path home;
  private final Path target;
  private final Path jar;

  Build(Path home) {
    this.home = home;
    this.target = home.resolve("target");
    this.jar = target.resolve("mooring.jar");
  }

  Path jar() {
    return jar;
  }

  /** Builds the jar if it is missing or older than its sources. */
  void library() throws IOException, InterruptedException {
    if (libraryIsCurrent()) {
      return;
    } else if (!Files.isDirectory(home.resolve("src/main"))) {
      throw new Failure(jar + " or its libraries are missing. Unpack the package again.");
    }
    try (FileChannel turn = turn()) {
      turn.lock();
      if (!libraryIsCurrent()) {
        maven(
            jar,
            "building with Maven; the first time takes a minute or so",
            "-Dmaven.test.skip=true");
        makeArchive();
      }
    }
  }

  /** Builds src/NAME by the Maven profile of that name, unless it is up to date; gives its jar. */
  Path part(String name) throws IOException, InterruptedException {
    Path sources = home.resolve("src").resolve(name);
    Path part = target.resolve(name).resolve("mooring-" + name + ".jar");
    if (!Files.isDirectory(sources)) {
      throw new Failure("the package has no " + name + " part; run this from a checkout.");
    }
    try (FileChannel turn = turn()) {
      turn.lock();
      if (!isBuilt(part) || newer(sources, part) || newer(home.resolve("pom.xml"), part)) {
        String note =
            "building the " + name + " part with Maven, which downloads its libraries once";
        maven(part, note, "-P" + name);
      }
    }
    return part;
  }

  /** An unpacked package has no sources, so its jar is never stale. */
  private boolean libraryIsCurrent() {
    if (!isBuilt(jar) || !Files.isDirectory(home.resolve("src/main"))) {
      return isBuilt(jar);
    }
    // The jar also holds what is under data, apart from the download cache.
    for (File entry : children(home.resolve("data").toFile())) {
      if (!entry.getName().equals("raw") && newer(entry.toPath(), jar)) {
        return false;
      }
    }
    return !newer(home.resolve("pom.xml"), jar) && !newer(home.resolve("src/main"), jar);
  }

  private static boolean isBuilt(Path product) {
    return Files.isRegularFile(product) && Files.isDirectory(product.resolveSibling("lib"));
  }

  /** Whether anything in a tree is newer than a file. Folders count: deletions date them. */
  static boolean newer(Path tree, Path file) {
    return newer(tree.toFile(), file.toFile().lastModified());
  }

  private static boolean newer(File tree, long time) {
    for (File child : children(tree)) {
      if (newer(child, time)) {
        return true;
      }
    }
    return tree.lastModified() > time;
  }

  private static File[] children(File folder) {
    return Objects.requireNonNullElse(folder.listFiles(), new File[0]);
  }

  /** Of two launchers started together, the second waits on this and finds the work done. */
  private FileChannel turn() throws IOException {
    Path lock = Files.createDirectories(target).resolve("build.lock");
    return FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
  }

  private void maven(Path product, String note, String option)
      throws IOException, InterruptedException {
    Path mvn =
        Child.find("mvn", Child.variable("PATH"))
            .orElseThrow(
                () ->
                    new Failure("the build needs Maven: install it, so that mvn is on the path."));
    System.err.println("mooring: " + note);
    remove(product);
    remove(product.resolveSibling("lib"));
    ProcessBuilder build =
        new ProcessBuilder(mvn.toString(), "--batch-mode", "--quiet", "-Dfast", option, "package");
    if (!Child.runAside(build.directory(home.toFile()))) {
      remove(product);
      throw new Failure("the build failed; the messages from Maven are above.");
    }
  }

  private static void remove(Path path) {
    if (!Files.isSymbolicLink(path)) {
      for (File child : children(path.toFile())) {
        remove(child.toPath());
      }
    }
    if (!path.toFile().delete() && Files.exists(path)) {
      throw new Failure(
          "cannot replace "
              + path
              + ". Close the notebooks and commands that use it, and check that you may write there.");
    }
  }

  /**
   * Classes already parsed and verified, which a command maps at start-up. An archive serves only
   * one JDK and one jar in one place, so its name stands for those, and none is ever overwritten.
   */
  Path archive() {
    int key =
        Objects.hash(
            Jvm.JAVA, Runtime.version().toString(), jar.toString(), jar.toFile().lastModified());
    return target.resolve("classes-" + Integer.toHexString(key) + ".jsa");
  }

  /** It only saves time, so a failure here, as in a read-only folder, is not an error. */
  void makeArchive() throws IOException, InterruptedException {
    if (Files.exists(archive()) || !Files.isWritable(target)) {
      return;
    }
    File list = target.resolve("draft-" + ProcessHandle.current().pid() + ".list").toFile();
    File draft = new File(list + ".jsa");
    ProcessBuilder rehearsal =
        Jvm.with(
            Jvm.flags(home),
            "-XX:DumpLoadedClassList=" + list,
            "-cp",
            jar.toString(),
            "mooring.cli.Rehearsal");
    rehearsal.environment().put("MOORING_OFFLINE", "1");
    List<String> dump =
        List.of(
            "-Xshare:dump", "-XX:SharedClassListFile=" + list, "-XX:SharedArchiveFile=" + draft);
    if (Child.runSilently(rehearsal) && Child.runSilently(Jvm.with(dump, "-cp", jar.toString()))) {
      for (File old : children(target.toFile())) {
        if (old.getName().startsWith("classes-") && !newer(old.toPath(), jar)) {
          old.delete();
        }
      }
      draft.renameTo(archive().toFile());
    }
    list.delete();
    draft.delete();
  }
}
