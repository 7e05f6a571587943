package mooring.papers.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mooring.papers.Exhibit;
import mooring.papers.Paper;
import mooring.papers.Scorecard;
import mooring.plot.Figure;
import mooring.plot.internal.Formats;
import mooring.work.Settings;
import mooring.work.Tasks;
import mooring.work.internal.OutputFolder;

/** The files of a replication: each exhibit's pictures and table, the scorecard and the report. */
public record ReportFolder(OutputFolder files, Formats formats) {
  private static final String REPORT = "report.html";
  private static final String SCORECARD = "scorecard.csv";
  private static final String COUNTS = "scorecard.md";

  /** By paper, the exhibits with no plain number. Any other is checked only at the save. */
  private static final Map<String, List<String>> NAMED =
      Map.of(
          "anchored",
          List.of("conventions", "evidence-gap", "latest", "results-1-2", "unanchoring"),
          "sluggish",
          List.of(
              "cumulative-loss",
              "edge-by-period",
              "figure-4-common-bias",
              "latest",
              "modes",
              "table-1-evidence",
              "table-2-tests",
              "table-3-tests"),
          "sticky",
          List.of("erratum", "evidence", "identification", "shortfall"),
          "curve",
          List.of("accuracy", "equations", "estimates", "forecasts", "horizons", "through-time"));

  /** With the usual formats only. */
  public ReportFolder(OutputFolder files) {
    this(files, Formats.USUAL);
  }

  /** The names to claim for these papers. */
  public static String[] names(List<Paper> papers) {
    List<String> names = new ArrayList<>(List.of(REPORT, SCORECARD, COUNTS));
    for (Paper paper : papers) {
      List<String> ids = new ArrayList<>(NAMED.getOrDefault(paper.name(), List.of()));
      ids.add("{figure,table}-{?,??,???}");
      for (String id : ids) {
        String stem = paper.name() + "-" + id;
        names.addAll(
            List.of(
                "figures/" + stem + ".png", "figures/" + stem + ".svg", "tables/" + stem + ".csv"));
      }
    }
    return names.toArray(String[]::new);
  }

  /** Adds a paper's figures and tables: all of them, or none if one cannot be drawn. */
  void writeExhibits(Paper paper, List<Exhibit> exhibits, Settings settings) {
    Tasks.map(settings, exhibits.size(), index -> filesOf(paper, exhibits.get(index)))
        .forEach(each -> each.forEach(files::put));
  }

  private Map<String, byte[]> filesOf(Paper paper, Exhibit exhibit) {
    String stem = Outcome.stem(paper, exhibit);
    Map<String, byte[]> made = new TreeMap<>();
    exhibit
        .table()
        .or(() -> exhibit.figure().map(Figure::table))
        .ifPresent(t -> formats.put(made::put, "tables/" + stem + ".csv", t));
    exhibit.figure().ifPresent(f -> made.put("figures/" + stem + ".svg", f.svg().getBytes(UTF_8)));
    exhibit.figure().ifPresent(f -> formats.put(made::put, "figures/" + stem + ".png", f));
    return made;
  }

  /** Adds the scorecard and the report, saves everything, and gives the report's path. */
  public Path writeReport(List<Outcome> outcomes, Map<String, String> sources, Settings settings) {
    Scorecard all = Scorecard.of(outcomes.stream().map(Outcome::scorecard).toList());
    // Written first, so that scorecard.md stays the table of counts.
    formats.put(files::put, SCORECARD, all.table());
    files.put(COUNTS, ScoreTables.markdown(outcomes));
    files.put(REPORT, ReportPage.html(outcomes, sources, settings));
    files.save();
    return files.path(REPORT);
  }
}
