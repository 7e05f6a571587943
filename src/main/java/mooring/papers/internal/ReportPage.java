package mooring.papers.internal;

import static mooring.papers.internal.Pages.link;
import static mooring.plot.internal.Markup.escape;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import mooring.papers.Exhibit;
import mooring.papers.Paper;
import mooring.papers.Score;
import mooring.papers.Scorecard;
import mooring.papers.Verdict;
import mooring.plot.Slider;
import mooring.work.Settings;
import tech.tablesaw.api.Table;

/** The report: a summary, the exhibits, and then the rows that do not match. */
final class ReportPage {
  private static final int MAX_TABLE_ROWS = 120;
  private static final String RULE =
      "A row matches when ours lies within half a unit of the last published digit, plus three Monte"
          + " Carlo standard errors. It differs when an experiment shows that a cause is worth the"
          + " gap, and is an erratum when that cause is a fault in the paper. Any other miss is"
          + " unexplained. Substitute: public data stands in for proprietary.";

  private final StringBuilder page = new StringBuilder();

  private ReportPage() {}

  static String html(List<Outcome> outcomes, Map<String, String> files, Settings settings) {
    ReportPage report = new ReportPage();
    report.head(outcomes.stream().anyMatch(Outcome::simulated), settings);
    report.summary(outcomes);
    outcomes.forEach(report::paper);
    outcomes.forEach(report::misses);
    if (!files.isEmpty()) {
      report.page.append("<h2>Data</h2>").append(Pages.files(files));
    }
    return report.page + "</main></body></html>\n";
  }

  private void head(boolean simulated, Settings settings) {
    page.append(Pages.head("Replication report" + (simulated ? " (simulated data)" : "")));
    if (simulated) {
      page.append("<p class=alert><b>Simulated data.</b> This report rests on simulated surveys.");
      page.append(" It says nothing about the economy or the papers, and no row is graded.");
      page.append(" <code>./mooring data fetch</code> gets the real data.</p>\n");
    }
    String how =
        "by Mooring, at "
            + settings.effort()
            + " effort with seed "
            + settings.seed().value()
            + ".";
    page.append(Pages.title("Replication report", how));
  }

  private void summary(List<Outcome> outcomes) {
    element("h2", "", "Scorecard");
    page.append(ScoreTables.summary(outcomes));
    element("p", "quiet", RULE);
    element("p", "quiet", ScoreTables.KEY);
    for (Outcome outcome : outcomes) {
      Paper paper = outcome.paper();
      page.append("<p><b>").append(escape(paper.name())).append("</b>: ");
      page.append(link("#" + paper.name(), paper.title())).append("<br>").append(standing(outcome));
    }
  }

  /** Where a paper's unexplained rows are. */
  private static String standing(Outcome outcome) {
    if (outcome.failure() != null || !outcome.departures().isEmpty()) {
      return outcome.failure() != null ? "Not replicated." : "Not graded.";
    }
    StringJoiner open = new StringJoiner(", ", "Unexplained rows: ", ".");
    for (Exhibit exhibit : outcome.exhibits()) {
      int rows = Scorecard.of("", List.of(exhibit)).count(Verdict.UNEXPLAINED);
      if (rows > 0) {
        open.add(linkTo(outcome, exhibit) + "(" + rows + ")");
      }
    }
    return open.setEmptyValue("No row is unexplained.").toString();
  }

  private void paper(Outcome outcome) {
    page.append("<section id=\"").append(escape(outcome.paper().name())).append("\">\n");
    element("h2", "", outcome.paper().title());
    element("p", "quiet", outcome.paper().citation());
    if (outcome.failure() != null) {
      element("p", "alert", "Not replicated: " + outcome.problem());
    }
    if (!outcome.departures().isEmpty()) {
      element("p", "caution", "Not graded. " + String.join(" ", outcome.departures()));
    }
    outcome.warnings().forEach(warning -> element("p", "caution", warning));
    page.append("<nav>");
    outcome.exhibits().forEach(exhibit -> page.append(linkTo(outcome, exhibit)));
    page.append("</nav>\n");
    outcome.exhibits().forEach(exhibit -> exhibit(outcome, exhibit));
    page.append("</section>\n");
  }

  private void exhibit(Outcome outcome, Exhibit exhibit) {
    String stem = Outcome.stem(outcome.paper(), exhibit);
    page.append("<article id=\"").append(escape(stem)).append("\"><header>");
    element("span", "kicker", ScoreTables.label(exhibit.id()));
    boolean drawn = exhibit.figure().isPresent();
    page.append(
        drawn ? link("figures/" + stem + ".png", "PNG") : link("tables/" + stem + ".csv", "CSV"));
    page.append("</header>");
    exhibit
        .slider()
        .map(Slider::html)
        .or(
            () ->
                exhibit
                    .figure()
                    .map(f -> f.titled(exhibit.title()).captioned(exhibit.caption()).html()))
        .ifPresent(page::append);
    exhibit.table().ifPresent(table -> table(exhibit, table));
    page.append(ScoreTables.folded("Against the paper", exhibit.scores(), false));
    page.append("</article>\n");
  }

  private void table(Exhibit exhibit, Table table) {
    element("h3", "", exhibit.title());
    element("p", "caption", exhibit.caption());
    page.append(Pages.table(table.first(MAX_TABLE_ROWS)));
    if (table.rowCount() > MAX_TABLE_ROWS) {
      element("p", "quiet", "The CSV file has all " + table.rowCount() + " rows.");
    }
  }

  /** These stand open, so that they print. */
  private void misses(Outcome outcome) {
    StringBuilder rows = new StringBuilder();
    for (Exhibit exhibit : outcome.exhibits()) {
      List<Score> missed = exhibit.scores().stream().filter(ReportPage::needsReading).toList();
      rows.append(ScoreTables.folded(linkTo(outcome, exhibit), missed, true));
    }
    if (!rows.isEmpty()) {
      element("h2", "", "Misses and weak matches: " + outcome.paper().name());
      page.append(rows);
    }
  }

  private static boolean needsReading(Score score) {
    return switch (score.verdict()) {
      case MATCH -> score.isWeak();
      case DIFFERS, ERRATUM, UNEXPLAINED -> true;
      case SUBSTITUTE, UNGRADED -> false;
    };
  }

  private static String linkTo(Outcome outcome, Exhibit exhibit) {
    return link("#" + Outcome.stem(outcome.paper(), exhibit), ScoreTables.label(exhibit.id()));
  }

  private void element(String tag, String style, String text) {
    page.append(Pages.element(tag, style, text));
  }
}
