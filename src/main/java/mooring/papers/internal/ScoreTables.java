package mooring.papers.internal;

import static mooring.plot.internal.Markup.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mooring.papers.Basis;
import mooring.papers.Score;
import mooring.papers.Scorecard.Row;
import mooring.papers.Verdict;
import mooring.papers.internal.Pages.Field;

/** The scorecard's parts of the report. */
final class ScoreTables {
  static final String KEY =
      "Printed: a number in the paper. Reading: our own test of a claim in words, or a result beyond"
          + " the paper. Stored: not computed in this run. A weak match rests on a wide Monte Carlo"
          + " error; a near miss is under a quarter of the quantity's standard deviation.";

  private static final List<Verdict> ORDER =
      List.of(
          Verdict.MATCH,
          Verdict.DIFFERS,
          Verdict.UNEXPLAINED,
          Verdict.ERRATUM,
          Verdict.SUBSTITUTE,
          Verdict.UNGRADED);

  /** One paper's scores on one basis. */
  private record Group(String paper, Basis basis, List<Score> scores) {
    String count(Verdict verdict) {
      List<Score> given = scores.stream().filter(score -> score.verdict() == verdict).toList();
      long hedged = given.stream().filter(score -> score.isWeak() || score.isNearMiss()).count();
      String hedge = verdict == Verdict.MATCH ? " weak)" : " near)";
      return given.size() + (hedged == 0 ? "" : " (" + hedged + hedge);
    }
  }

  private ScoreTables() {}

  /** The counts as a Markdown table, with its key. */
  static String markdown(List<Outcome> outcomes) {
    List<Field<Group>> fields = counts();
    StringBuilder text = new StringBuilder(line(fields.stream().map(Field::heading)));
    text.append(line(fields.stream().map(field -> field.style().equals("number") ? "--:" : "---")));
    for (Group group : groups(outcomes)) {
      text.append(line(fields.stream().map(field -> field.html().apply(group))));
    }
    return text + "\n" + KEY + "\n";
  }

  private static String line(Stream<String> cells) {
    return cells.collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  /** The same counts as HTML. */
  static String summary(List<Outcome> outcomes) {
    return Pages.table("summary", groups(outcomes), counts());
  }

  private static List<Field<Group>> counts() {
    List<Field<Group>> fields = new ArrayList<>();
    fields.add(Field.text("Paper", "", Group::paper));
    fields.add(Field.text("Basis", "", group -> group.basis().toString()));
    for (Verdict verdict : ORDER) {
      fields.add(Field.text(label(verdict.toString()), "number", group -> group.count(verdict)));
    }
    return fields;
  }

  private static List<Group> groups(List<Outcome> outcomes) {
    List<Group> groups = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      outcome.scorecard().rows().stream()
          .map(Row::score)
          .collect(Collectors.groupingBy(Score::basis, TreeMap::new, Collectors.toList()))
          .forEach((basis, scores) -> groups.add(new Group(outcome.paper().name(), basis, scores)));
    }
    return groups;
  }

  /** Scores under a heading that folds them away; nothing if there are none. */
  static String folded(String heading, List<Score> scores, boolean open) {
    if (scores.isEmpty()) {
      return "";
    }
    List<Field<Score>> fields =
        List.of(
            Field.text("Quantity", "lead", Score::quantity),
            Field.text("Ours", "number", ScoreTables::ours),
            Field.text("Published", "number published", Score::published),
            Field.text(
                "Monte Carlo s.e.",
                "number",
                score -> score.error() == 0 ? "" : number(score.error(), 2)),
            Field.text(
                "Tolerance",
                "number",
                score -> score.published().isEmpty() ? "" : number(score.tolerance(), 2)),
            new Field<>(
                "Verdict", "", score -> chip(score.verdict(), score.isWeak() ? "weak " : "")),
            Field.text("Basis", "", score -> score.basis().toString()),
            Field.text("Note", "note", Score::note));
    return "<details%s><summary>%s %s</summary>%s</details>\n"
        .formatted(
            open ? " open" : "", heading, chips(scores), Pages.table("scores", scores, fields));
  }

  /** A digit more than the published number, and never fewer than three. */
  private static String ours(Score score) {
    String printed = score.published().matches("[-+.0-9]+") ? score.published() : "";
    int digits = printed.replaceAll("\\D", "").replaceFirst("^0+", "").length();
    return number(score.ours(), Math.max(3, digits + 1));
  }

  private static String chips(List<Score> scores) {
    Map<Verdict, Long> counts =
        scores.stream().collect(Collectors.groupingBy(Score::verdict, Collectors.counting()));
    return ORDER.stream()
        .filter(counts::containsKey)
        .map(verdict -> chip(verdict, counts.get(verdict) + " "))
        .collect(Collectors.joining(" "));
  }

  private static String chip(Verdict verdict, String prefix) {
    return "<span class=\"chip " + verdict + "\">" + prefix + verdict + "</span>";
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
