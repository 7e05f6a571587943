package mooring.papers.now;

import static mooring.papers.internal.Pages.element;
import static mooring.plot.internal.Markup.escape;

import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import mooring.papers.internal.Pages;
import mooring.papers.internal.Pages.Field;
import mooring.papers.now.internal.Finding;
import mooring.papers.now.internal.Reading;
import mooring.papers.now.internal.Standing;

/** The reading as one page, in the report's style. */
record NowPage(Now now) {
  private static final int MOST_TILES = 5;

  String html() {
    String place = now.scope().place();
    String title = "Where inflation expectations stand" + (place.isEmpty() ? "" : ": " + place);
    StringBuilder page =
        new StringBuilder(
            Pages.head(title + (now.warning().isPresent() ? " (simulated data)" : ""), "now.css"));
    now.warning().ifPresent(warning -> page.append(prose("alert", warning)));
    page.append(Pages.title(title, "by Mooring."));
    now.summary().forEach(sentence -> page.append(element("p", "lede", sentence)));
    String latest = now.dataEnds().getString(0, "ends");
    int age =
        Standing.month(YearMonth.now(ZoneId.systemDefault()).toString()) - Standing.month(latest);
    if (age > Now.STALE_MONTHS) {
      page.append(
          element(
              "p",
              "caution",
              "The latest data at hand are of "
                  + latest
                  + ", "
                  + age
                  + " months before this page was written."));
    }
    if (!now.isComplete()) {
      page.append(
          element("p", "alert", "A model lacks its files. The notes at the end say which."));
    }
    List<Topic> topics = now.topics();
    page.append("<div class=tiles>\n");
    topics.stream()
        .filter(topic -> !topic.isStale())
        .limit(MOST_TILES)
        .map(NowPage::tile)
        .forEach(page::append);
    page.append("</div>\n");
    topics.stream().map(this::article).forEach(page::append);
    page.append(element("h2", "", "The data and the models behind this page"));
    now.notes().forEach(note -> page.append(prose("caution", note)));
    page.append(Pages.table(now.dataEnds()));
    page.append(
        Pages.table(
            "",
            now.models(),
            List.of(
                Field.text("Model", "lead", Standing::name),
                Field.text("Estimated on", "", model -> model.fit().estimatedOn()),
                Field.text("By", "", model -> model.fit().sampler()))));
    page.append(
        element("p", "quiet", "Bands take each model as true. The same numbers are in now.csv."));
    if (!now.scope().files().isEmpty()) {
      page.append("<details><summary>Files and their hashes</summary>");
      page.append(Pages.files(now.scope().files())).append("</details>\n");
    }
    return page + "</main></body></html>\n";
  }

  private static String tile(Topic topic) {
    Reading first = topic.finding().readings().get(0);
    return "<a class=tile href=\"#"
        + escape(first.id())
        + "\">"
        + element("span", "what", first.label())
        + element("b", "", first.shown())
        + element(
            "span", "quiet", first.range().isEmpty() ? "" : first.band() + ": " + first.range())
        + element("span", "when", first.period() + ", " + first.source().name() + " model")
        + "</a>\n";
  }

  private String article(Topic topic) {
    Finding finding = topic.finding();
    List<Field<Reading>> fields =
        List.of(
            Field.text("Quantity", "lead", Reading::label),
            new Field<>("Value", "number", reading -> "<b>" + escape(reading.shown()) + "</b>"),
            Field.text("Range", "number", Reading::range),
            Field.text(
                "The range is", "", reading -> reading.range().isEmpty() ? "" : reading.band()),
            Field.text("For", "number", Reading::period),
            Field.text("From", "note", reading -> from(reading.source())));
    return "<article id=\""
        + escape(finding.readings().get(0).id())
        + "\">\n"
        + element("h3", "", finding.question())
        + element("p", topic.isStale() ? "caution" : "answer", topic.words())
        + (finding.figure() == null ? "" : topic.figure().html())
        + Pages.table("readings", finding.readings(), fields)
        + prose("quiet", finding.explanation())
        + "</article>\n";
  }

  private String from(Reading.Source source) {
    return source.name()
        + (source.parameters().isEmpty() ? ", as published" : ", on " + source.data())
        + (now.isCurrent(source) ? "" : " (out of date)");
  }

  /** A paragraph in which backquotes mark commands. */
  private static String prose(String style, String text) {
    return element("p", style, text).replaceAll("`([^`]*)`", "<code>$1</code>");
  }
}
