package mooring.papers.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import mooring.data.Csv;
import mooring.papers.Exhibit;
import mooring.papers.Paper;
import mooring.papers.Scorecard;
import mooring.work.InputException;
import mooring.work.Settings;
import mooring.work.Tasks;
import mooring.work.internal.AtomicFiles;
import mooring.work.internal.FolderLock;

/**
 * The folder that a replication writes. A ledger in it lists what Mooring wrote, with checksums,
 * and nothing else is ever replaced.
 */
public final class ReportFolder implements AutoCloseable {
  private static final String LEDGER = ".mooring-report";
  private static final String REPORT = "report.html";
  private static final String SCORECARD = "scorecard.csv";

  private final Path folder;
  private final FolderLock lock;
  private final Set<String> written = new HashSet<>();

  private ReportFolder(Path folder) {
    this.folder = folder;
    lock = FolderLock.take(folder);
  }

  /** Claims a folder for these papers, so that any refusal comes before the work and not after. */
  public static ReportFolder open(Path folder, List<Paper> papers) {
    return open(folder, List.of(REPORT, SCORECARD), papers);
  }

  /** Claims a folder for just these files. */
  public static ReportFolder openFor(Path folder, List<String> files) {
    return open(folder, files, List.of());
  }

  private static ReportFolder open(Path folder, List<String> files, List<Paper> papers) {
    ReportFolder claimed = new ReportFolder(folder);
    try {
      claimed.claim(files, papers);
      return claimed;
    } catch (IOException failure) {
      claimed.close();
      throw AtomicFiles.cannot("write to", folder, failure);
    } catch (RuntimeException refusal) {
      claimed.close();
      throw refusal;
    }
  }

  private void claim(List<String> names, List<Paper> papers) throws IOException {
    Path ledger = folder.resolve(LEDGER);
    if (Files.exists(ledger)) {
      new String(Files.readAllBytes(ledger), UTF_8).lines().forEach(written::add);
    }
    for (String name : names) {
      requireOurs(name);
    }
    for (String part : List.of("figures", "tables")) {
      for (Paper paper : papers) {
        Files.createDirectories(folder.resolve(part));
        // Other ids are checked as their files are written.
        String pattern = paper.name() + "-{figure,table}-{?,??,???}.{png,svg,csv}";
        try (DirectoryStream<Path> files =
            Files.newDirectoryStream(folder.resolve(part), pattern)) {
          for (Path file : files) {
            requireOurs(part + "/" + file.getFileName());
          }
        }
      }
    }
  }

  private void requireOurs(String name) throws IOException {
    Path file = folder.resolve(name);
    if (Files.exists(file) && !written.contains(entry(name, Files.readAllBytes(file)))) {
      throw new InputException(
          file
              + " is not as Mooring wrote it, and would be replaced; move it or use another --out");
    }
  }

  private static String entry(String name, byte[] content) {
    CRC32 checksum = new CRC32();
    checksum.update(content);
    return Long.toHexString(checksum.getValue()) + " " + content.length + " " + name;
  }

  /** Writes a paper's figures and tables. */
  void writeExhibits(Paper paper, List<Exhibit> exhibits, Settings settings) {
    Tasks.forEach(
        settings,
        exhibits.size(),
        index -> {
          Exhibit exhibit = exhibits.get(index);
          String stem = Outcome.stem(paper, exhibit);
          exhibit.table().ifPresent(table -> write("tables/" + stem + ".csv", Csv.text(table)));
          exhibit.figure().ifPresent(figure -> write("figures/" + stem + ".svg", figure.svg()));
          exhibit.figure().ifPresent(figure -> write("figures/" + stem + ".png", figure.png(2)));
        });
  }

  /** Writes the scorecard and the report, and gives the report's path. */
  public Path writeReport(List<Outcome> outcomes, Map<String, String> sources, Settings settings) {
    Scorecard all = Scorecard.of(outcomes.stream().map(Outcome::scorecard).toList());
    write(SCORECARD, Csv.text(all.table()));
    write(REPORT, ReportPage.html(outcomes, sources, settings));
    return folder.resolve(REPORT);
  }

  /** Writes a file, unless that would replace one that is not as Mooring wrote it. */
  public void write(String name, String text) {
    write(name, text.getBytes(UTF_8));
  }

  /** The ledger comes first, so that a run cut short leaves no file of ours unlisted. */
  private synchronized void write(String name, byte[] content) {
    try {
      requireOurs(name);
      String entry = entry(name, content);
      if (written.add(entry)) {
        Files.writeString(folder.resolve(LEDGER), entry + "\n", CREATE, APPEND);
      }
    } catch (IOException failure) {
      throw AtomicFiles.cannot("write", folder.resolve(name), failure);
    }
    AtomicFiles.write(folder.resolve(name), content);
  }

  @Override
  public void close() {
    lock.close();
  }
}
