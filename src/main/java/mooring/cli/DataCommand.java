package mooring.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import mooring.data.Csv;
import mooring.data.DataFolder;
import mooring.data.internal.fetch.Cache;
import mooring.data.internal.fetch.Cache.Outcome;
import mooring.data.internal.fetch.CaseInsensitiveFolder;
import mooring.data.internal.publisher.Catalogue;
import mooring.data.internal.publisher.Catalogue.Status;
import mooring.work.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mooring data fetch | status | show FILE}. */
@Command(name = "data", description = "Download, list and print the data files.")
final class DataCommand {
  private static final int HASH_SHOWN = 12;

  @Spec private CommandSpec spec;

  @Command(description = "Download the publishers' files afresh, into the cache or --data DIR.")
  void fetch(
      @Mixin DataOptions data,
      @Option(names = "--missing", description = "Only the files that are not there yet.")
          boolean missing) {
    Path named = data.named();
    Cache cache = Cache.at(named == null ? Cache.usualFolder() : named, data.offline(), true);
    List<Outcome> outcomes =
        cache.refresh(missing ? cache.lacking(Catalogue.downloads()) : Catalogue.downloads());
    for (Outcome outcome : outcomes) {
      out().println(outcome.failed() ? "FAILED " + outcome.detail() : describe(outcome));
    }
    if (named == null && Cache.named(null).isPresent()) {
      spec.commandLine().getErr().println("MOORING_DATA is set, so the cache is not in use.");
    }
    long failed = outcomes.stream().filter(Outcome::failed).count();
    if (failed > 0) {
      throw new InputException(
          "%s of %s downloads failed; earlier copies in %s are untouched"
              .formatted(failed, outcomes.size(), cache.folder()));
    }
  }

  private static String describe(Outcome outcome) {
    return "ok     " + outcome.file() + ": " + outcome.detail();
  }

  @Command(description = "List each file's last date, hash and source. Never downloads.")
  void status(@Mixin DataOptions data) {
    DataFolder folder = DataFolder.locate(data.named(), true);
    if (folder.isSimulated() && !new CaseInsensitiveFolder(Cache.usualFolder()).files().isEmpty()) {
      list("Incomplete cache, not in use: ", Cache.usualFolder());
    }
    long unreadable = list(folder.isSimulated() ? "Bundled sample: " : "Data: ", folder.path());
    if (unreadable > 0) {
      throw new InputException(unreadable + " of the files cannot be read");
    }
  }

  /** Prints a folder's files, and counts those that do not read. */
  private long list(String heading, Path folder) {
    List<Status> files = Catalogue.status(folder);
    int width = files.stream().mapToInt(file -> file.file().length()).max().orElse(4);
    String line = "%-" + width + "s  %-9s  %-" + HASH_SHOWN + "." + HASH_SHOWN + "s  %s%n";
    out().println(heading + folder);
    out().printf(Locale.ROOT, line, "file", "last date", "sha256", "source");
    for (Status file : files) {
      String source = file.problem().isEmpty() ? file.source() : "UNREADABLE " + file.problem();
      out().printf(Locale.ROOT, line, file.file(), file.lastDate(), file.hash(), source);
    }
    return files.stream().filter(file -> !file.problem().isEmpty()).count();
  }

  @Command(description = "Print a file as Mooring reads it, as CSV.")
  void show(
      @Mixin DataOptions data,
      @Parameters(paramLabel = "FILE", description = "A path, or a name in the data folder.")
          Path file,
      @Option(
              names = {"--sheet", "--country"},
              paramLabel = "NAME",
              description = "Which of a file's tables to print (default: US CPI).")
          @Nullable String choice) {
    Path found = file;
    if (!Files.exists(file) && file.getParent() == null) {
      Path folder = DataFolder.locate(data.named(), true).path();
      found =
          new CaseInsensitiveFolder(folder)
              .find(file.toString()).stream()
                  .findFirst()
                  .orElseThrow(
                      () -> new InputException("there is no " + file + " here or in " + folder));
    }
    out().print(Csv.text(Catalogue.read(found, choice).table()));
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }
}
