package mooring.papers.internal;

import static mooring.plot.internal.Markup.escape;
import static mooring.plot.internal.Markup.number;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import mooring.papers.Score;
import mooring.papers.Scorecard;
import mooring.papers.Verdict;

/** The scorecard's parts of the report, as HTML. */
final class ScoreTables {
  private ScoreTables() {}

  /** A row of counts for each paper. */
  static String summary(List<Outcome> outcomes) {
    StringBuilder html = new StringBuilder("<div class=scroll><table class=summary><tr><th>Paper");
    for (Verdict verdict : Verdict.values()) {
      html.append("<th class=number>").append(chip(verdict, verdict.toString()));
    }
    for (Outcome outcome : outcomes) {
      html.append("\n<tr><td><a href=\"#").append(escape(outcome.paper().name())).append("\">");
      html.append(escape(outcome.paper().title())).append("</a>");
      if (outcome.failure() != null) {
        html.append("<td colspan=5 class=failed>Not replicated: ")
            .append(escape(outcome.problem()));
        continue;
      }
      for (Verdict verdict : Verdict.values()) {
        int count = outcome.scorecard().count(verdict);
        html.append(count == 0 ? "<td class=\"number none\">0" : "<td class=number>" + count);
      }
    }
    return html + "</table></div>\n";
  }

  /** Rows under a heading that folds them away; nothing if there are none. */
  static String folded(String heading, List<Scorecard.Row> rows, boolean open) {
    if (rows.isEmpty()) {
      return "";
    }
    StringBuilder html = new StringBuilder(open ? "<details open>" : "<details>");
    html.append("<summary>").append(escape(heading)).append(' ').append(chips(rows));
    html.append("</summary><div class=scroll><table class=scores><tr><th>Exhibit<th>Quantity");
    html.append("<th class=number>Published<th class=number>Ours<th class=number>Error");
    html.append("<th class=number>Tolerance<th>Verdict<th>Note");
    String lastNote = "";
    for (Scorecard.Row row : rows) {
      Score score = row.score();
      html.append("\n<tr><td class=label><a href=\"#");
      html.append(escape(row.paper() + "-" + row.exhibit())).append("\">");
      html.append(escape(label(row.exhibit()))).append("</a><td>").append(escape(score.quantity()));
      for (String cell : cells(score)) {
        html.append("<td class=number>").append(escape(cell));
      }
      html.append("<td>").append(chip(score.verdict(), score.verdict().toString()));
      boolean repeated = !lastNote.isEmpty() && lastNote.equals(score.note());
      html.append("<td class=note>").append(repeated ? "As above." : escape(score.note()));
      lastNote = score.note();
    }
    return html + "</table></div></details>\n";
  }

  private static List<String> cells(Score score) {
    // Ours gets a digit more than the published number, and never fewer than three.
    String printed = score.published().matches("[-+.0-9]+") ? score.published() : "";
    int digits = printed.replaceAll("\\D", "").replaceFirst("^0+", "").length();
    return List.of(
        score.published(),
        number(score.ours(), Math.max(3, digits + 1)),
        score.error() == 0 ? "" : "± " + number(score.error(), 2),
        score.published().isEmpty() ? "" : number(score.tolerance(), 2));
  }

  private static String chips(List<Scorecard.Row> rows) {
    return Arrays.stream(Verdict.values())
        .map(
            verdict -> {
              long count = rows.stream().filter(row -> row.score().verdict() == verdict).count();
              return count == 0 ? "" : chip(verdict, count + " " + verdict);
            })
        .collect(Collectors.joining(" "));
  }

  private static String chip(Verdict verdict, String text) {
    return "<span class=\"chip " + verdict + "\">" + text + "</span>";
  }

  /** "figure-a1" reads "Figure A1". */
  static String label(String id) {
    String words = id.replace('-', ' ');
    int capitals = words.matches("(figure|table) [a-z]\\d+") ? words.indexOf(' ') + 1 : 0;
    StringBuilder label = new StringBuilder(words);
    for (int at : new int[] {0, capitals}) {
      label.replace(at, at + 1, words.substring(at, at + 1).toUpperCase(Locale.ROOT));
    }
    return label.toString();
  }
}
