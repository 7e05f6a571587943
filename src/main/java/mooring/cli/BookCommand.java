package mooring.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import mooring.work.InputException;
import mooring.work.Progress;
import mooring.work.internal.OutputFolder;
import org.apache.commons.io.FileUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Runs Sphinx, which the launcher provides, with the settings in {@code config/book}. */
@Command(name = "book", description = "Write the manual and the notebooks as a static site.")
final class BookCommand implements Callable<Integer> {
  private static final String FRONT_PAGE = "index.html";

  @Mixin private OutOption out;
  @Spec private CommandSpec spec;

  @Override
  public Integer call() throws IOException, InterruptedException {
    String python = System.getProperty("mooring.python");
    if (python == null) {
      throw LauncherCommand.needsLauncher();
    }
    Path scratch = Files.createTempDirectory("mooring-book");
    try (OutputFolder folder = out.claim(FRONT_PAGE)) {
      Path site = scratch.resolve("site");
      sphinx(python, scratch.resolve("cache"), site);
      for (File file : FileUtils.listFiles(site.toFile(), null, true)) {
        String name = site.relativize(file.toPath()).toString().replace(File.separatorChar, '/');
        folder.put(name, Files.readAllBytes(file.toPath()));
      }
      folder.save();
      spec.commandLine().getOut().println(folder.path(FRONT_PAGE));
      return 0;
    } finally {
      FileUtils.deleteQuietly(scratch.toFile());
    }
  }

  private static void sphinx(String python, Path cache, Path site)
      throws IOException, InterruptedException {
    Progress.note("Making the pages with Sphinx.");
    // -I keeps the user's Python settings out, and -X utf8 the machine's encoding.
    ProcessBuilder build = new ProcessBuilder(python, "-I", "-X", "utf8", "-m", "sphinx");
    build.command().addAll(List.of("--quiet", "--no-color", "--conf-dir", "config/book"));
    build.command().addAll(List.of("--doctree-dir", cache.toString(), ".", site.toString()));
    build.directory(new File(System.getProperty("mooring.home", "."))).redirectErrorStream(true);
    Process sphinx = build.start();
    sphinx.inputReader(UTF_8).lines().forEach(Progress::note);
    if (sphinx.waitFor() != 0) {
      throw new InputException("Sphinx could not make the pages; its messages are above");
    }
  }
}
