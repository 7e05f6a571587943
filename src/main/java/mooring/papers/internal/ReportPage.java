package mooring.papers.internal;

import static mooring.plot.internal.Markup.escape;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import mooring.papers.Exhibit;
import mooring.papers.Scorecard;
import mooring.papers.Verdict;
import mooring.plot.Figure;
import mooring.plot.Slider;
import mooring.plot.internal.Digits;
import mooring.work.Settings;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** The report: one page that needs no other file and no network. */
final class ReportPage {
  private static final int MAX_TABLE_ROWS = 120;

  private final StringBuilder page = new StringBuilder();

  private ReportPage() {}

  static String html(List<Outcome> outcomes, Map<String, String> files, Settings settings) {
    ReportPage report = new ReportPage();
    report.head(outcomes.stream().anyMatch(Outcome::simulated), settings);
    report.scorecard(outcomes);
    outcomes.forEach(report::paper);
    report.sources(files);
    return report.page + "</main></body></html>\n";
  }

  private void head(boolean simulated, Settings settings) {
    page.append(Pages.head("Replication report" + (simulated ? " (simulated data)" : "")));
    if (simulated) {
      page.append("<p class=alert><b>Simulated data.</b> This report rests on simulated surveys.");
      page.append(" It says nothing about the economy or the papers, and no row is graded.");
      page.append(" <code>./mooring data fetch</code> gets the real data.</p>\n");
    }
    element("h1", "", "Replication report");
    element(
        "p",
        "quiet",
        "Mooring, at " + settings.effort() + " effort with seed " + settings.seed().value() + ".");
  }

  private void scorecard(List<Outcome> outcomes) {
    element("h2", "", "Scorecard");
    page.append(ScoreTables.summary(outcomes));
    element(
        "p",
        "quiet",
        "A row matches when our number lies within the tolerance of the published number or claim. "
            + "The tolerance is half a unit of the last published digit (rounding), plus three Monte"
            + " Carlo standard errors of the difference, plus half the quantity's posterior or"
            + " sampling standard deviation where it has one (data vintage)."
            + " Error is the Monte Carlo standard error of our number. Substitute: public data"
            + " stands in for proprietary. Erratum: the published number is in error.");
    for (Outcome outcome : outcomes) {
      if (outcome.failure() == null) {
        element("h3", "", outcome.paper().title());
        cautions(outcome);
        Map<Boolean, List<Scorecard.Row>> quiet =
            outcome.scorecard().rows().stream()
                .collect(Collectors.partitioningBy(row -> isQuiet(row.score().verdict())));
        page.append(ScoreTables.folded("Not matched", quiet.getOrDefault(false, List.of()), true));
        page.append(ScoreTables.folded("Show rows", quiet.getOrDefault(true, List.of()), false));
      }
    }
  }

  private static boolean isQuiet(Verdict verdict) {
    return verdict == Verdict.MATCH || verdict == Verdict.UNGRADED;
  }

  private void cautions(Outcome outcome) {
    if (!outcome.departures().isEmpty()) {
      element("p", "caution", "Not graded. " + String.join(" ", outcome.departures()));
    }
    outcome.warnings().forEach(warning -> element("p", "caution", warning));
  }

  private void paper(Outcome outcome) {
    page.append("<section id=\"").append(escape(outcome.paper().name())).append("\">\n");
    element("h2", "", outcome.paper().title());
    element("p", "quiet", outcome.paper().citation());
    if (outcome.failure() != null) {
      element("p", "alert", "Not replicated: " + outcome.problem());
    }
    cautions(outcome);
    page.append("<nav>");
    for (Exhibit exhibit : outcome.exhibits()) {
      link("#" + Outcome.stem(outcome.paper(), exhibit), ScoreTables.label(exhibit.id()));
    }
    page.append("</nav>\n");
    outcome.exhibits().forEach(exhibit -> exhibit(outcome, exhibit));
    page.append("</section>\n");
  }

  private void exhibit(Outcome outcome, Exhibit exhibit) {
    String stem = Outcome.stem(outcome.paper(), exhibit);
    page.append("<article id=\"").append(escape(stem)).append("\"><header>");
    element("span", "kicker", ScoreTables.label(exhibit.id()));
    if (exhibit.table().isPresent()) {
      link("tables/" + stem + ".csv", "CSV");
    } else {
      link("figures/" + stem + ".png", "PNG");
      link("figures/" + stem + ".svg", "SVG");
    }
    page.append("</header>");
    // A slider's frames carry a title and a caption, which need no repeating.
    Optional<Figure> drawn = exhibit.slider().map(Slider::still);
    if (!exhibit.title().equals(drawn.map(Figure::title).orElse(""))) {
      element("h3", "", exhibit.title());
    }
    exhibit.slider().ifPresentOrElse(slider -> page.append(slider.html()), () -> still(exhibit));
    if (!exhibit.caption().equals(drawn.map(Figure::caption).orElse(""))) {
      element("p", "caption", exhibit.caption());
    }
    var rows = Scorecard.of(outcome.paper().name(), List.of(exhibit)).rows();
    page.append(ScoreTables.folded("Against the paper", rows, false)).append("</article>\n");
  }

  private void still(Exhibit exhibit) {
    exhibit.figure().ifPresent(figure -> image(figure.titled("").captioned(""), exhibit.title()));
    exhibit.table().ifPresent(this::table);
  }

  private void table(Table table) {
    page.append("<div class=scroll><table><tr>");
    for (Column<?> column : table.columns()) {
      // With spaces for underscores a heading can wrap, so that a wide table still fits.
      String heading = column.name().replace('_', ' ');
      element("th", column instanceof NumericColumn ? "number" : "", heading);
    }
    List<IntFunction<String>> cells = table.columns().stream().map(ReportPage::cells).toList();
    for (int row = 0; row < Math.min(table.rowCount(), MAX_TABLE_ROWS); row++) {
      page.append("<tr>");
      for (int i = 0; i < cells.size(); i++) {
        element(
            "td",
            table.column(i) instanceof NumericColumn ? "number" : "",
            cells.get(i).apply(row));
      }
    }
    page.append("</table></div>\n");
    if (table.rowCount() > MAX_TABLE_ROWS) {
      element("p", "quiet", "The CSV file has all " + table.rowCount() + " rows.");
    }
  }

  private static IntFunction<String> cells(Column<?> column) {
    if (column instanceof NumericColumn<?> numbers) {
      Digits digits = Digits.suiting(numbers.asDoubleArray());
      return row -> digits.format(numbers.getDouble(row));
    }
    return column::getString;
  }

  private void image(Figure figure, String description) {
    page.append(Pages.image(figure, description));
  }

  private void sources(Map<String, String> files) {
    if (!files.isEmpty()) {
      page.append("<h2>Data</h2>").append(Pages.files(files));
    }
  }

  private void element(String tag, String style, String text) {
    page.append(Pages.element(tag, style, text));
  }

  private void link(String address, String text) {
    page.append("<a href=\"" + escape(address) + "\">" + escape(text) + "</a> ");
  }
}
