package mooring.papers.now;

import static mooring.plot.internal.Markup.escape;

import java.util.List;
import java.util.Locale;
import mooring.papers.internal.Pages;
import tech.tablesaw.api.Table;

/** The reading as one page, in the report's style. */
final class NowPage {
  private static final String TITLE = "Where US inflation expectations stand";
  private static final int STALE_MONTHS = 6;

  private final Now now;
  private final StringBuilder page = new StringBuilder();

  NowPage(Now now) {
    this.now = now;
  }

  String html() {
    page.append(
        Pages.head(TITLE + (now.warning().isPresent() ? " (simulated data)" : ""), "now.css"));
    now.warning().ifPresent(warning -> prose("alert", warning));
    page.append(Pages.title(TITLE, "by Mooring."));
    Table ends = now.dataEnds();
    prose(
        "lede",
        "Four models read the latest data at hand. Every number has its own date, and bands hold 90%.");
    page.append("<div class=tiles>\n");
    now.topics().forEach(this::tile);
    page.append("</div>\n");
    int last = ends.rowCount() - 1;
    if (ends.intColumn("months_behind").getInt(last) > STALE_MONTHS) {
      prose(
          "caution",
          "The series end on different dates, from "
              + ends.getString(last, 1)
              + " ("
              + ends.getString(last, 0)
              + ") to "
              + ends.getString(0, 1)
              + " ("
              + ends.getString(0, 0)
              + "). An answer with an old date may no longer hold.");
    }
    prose("quiet", now.method());
    now.topics().forEach(this::topic);
    data(ends);
    return page + "</main></body></html>\n";
  }

  private void tile(Topic topic) {
    page.append("<a class=tile href=\"#").append(anchor(topic)).append("\">");
    element("span", "what", topic.question().headline);
    if (topic.readings().isEmpty()) {
      element("b", "none", "No data");
    } else if (topic.question() == Question.LONG_RUN) {
      List<Reading> models =
          topic.readings().stream().filter(reading -> !reading.range().isEmpty()).toList();
      element("b", "", LongRun.span(models).replace(" to ", "–"));
      element(
          "span", "quiet", "across " + models.size() + (models.size() == 1 ? " model" : " models"));
      element("span", "when", "dates below");
    } else {
      Reading headline = topic.readings().get(0);
      element("b", "", headline.shown());
      // A nowcast's own band is far narrower than its errors, which are what a reader needs.
      boolean nowcast = topic.question() == Question.NOWCAST;
      element(
          "span",
          "quiet",
          nowcast ? "outcome " + topic.readings().get(1).range() : headline.range());
      element("span", "when", headline.period());
    }
    page.append("</a>\n");
  }

  private void topic(Topic topic) {
    page.append("<article id=").append(anchor(topic)).append(">\n");
    element("h3", "", topic.question().text);
    element("p", topic.readings().isEmpty() ? "alert" : "answer", topic.words());
    if (!topic.readings().isEmpty()) {
      page.append(topic.figure().html());
      page.append(
          "<div class=scroll><table class=readings><tr><th><th class=number>Value<th class=number>90% band<th>For<th>Data through\n");
      for (Reading reading : topic.readings()) {
        page.append("<tr>");
        element("td", "", reading.label());
        page.append("<td class=number><b>").append(escape(reading.shown())).append("</b></td>");
        element(
            "td",
            "number",
            reading.range().isEmpty()
                ? "as published"
                : reading.range() + (reading.band().equals(Reading.NINETY) ? "" : "*"));
        element("td", "label", reading.period());
        element("td", "note", reading.source().data());
      }
      page.append("</table></div>\n");
    }
    topic.readings().stream()
        .filter(reading -> !reading.range().isEmpty() && !reading.band().equals(Reading.NINETY))
        .forEach(reading -> element("p", "quiet", "* " + reading.band() + "."));
    element("p", "quiet", topic.question().explanation);
    page.append("</article>\n");
  }

  private void data(Table ends) {
    element("h2", "", "The data and the models behind this page");
    now.notes().forEach(note -> element("p", "caution", note));
    page.append(
        "<div class=scroll><table class=readings><tr><th>Series<th>Ends<th class=number>Months behind the latest<th>Used by\n");
    for (int row = 0; row < ends.rowCount(); row++) {
      page.append("<tr>");
      for (int column = 0; column < 4; column++) {
        element("td", column == 2 ? "number" : "", ends.getString(row, column));
      }
    }
    page.append(
        "</table></div>\n<div class=scroll><table class=readings><tr><th>Model<th>Parameters\n");
    now.topics().stream()
        .flatMap(topic -> topic.readings().stream().map(Reading::source))
        .filter(source -> !source.parameters().isEmpty())
        .map(
            source ->
                "<tr><td>" + escape(source.name()) + "<td>" + escape(source.parameters()) + "\n")
        .distinct()
        .forEach(page::append);
    page.append("</table></div>\n");
    element(
        "p",
        "quiet",
        "SPF: the Philadelphia Fed's Survey of Professional Forecasters. Bands take each model as true. The same numbers are in now.csv.");
    page.append("<details><summary>Files and their hashes</summary>")
        .append(Pages.files(now.files()))
        .append("</details>\n");
  }

  private static String anchor(Topic topic) {
    return topic.question().name().toLowerCase(Locale.ROOT);
  }

  /** A paragraph in which backquotes mark commands. */
  private void prose(String style, String text) {
    page.append(
        "<p class="
            + style
            + ">"
            + escape(text).replaceAll("`([^`]*)`", "<code>$1</code>")
            + "</p>\n");
  }

  private void element(String tag, String style, String text) {
    page.append(Pages.element(tag, style, text));
  }
}
