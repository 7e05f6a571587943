package mooring.notebook.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mooring.notebook.course.Batch.Attempt;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Makes every one-token slip in every line of every solution. Each must fail its check, but for
 * those that {@code harmless.txt} lists with the reason why they are still right. {@code
 * -Dslips=FILE} writes out every slip with its hint.
 */
@Tag("slow")
class EverySlipTest {
  /** A pattern, then what a student might type in its place. */
  private static final String[][] SLIPS = {
    {" \\+ ", " - ", " * "},
    {" - ", " + "},
    {" \\* ", " / ", " + "},
    {" / ", " * "},
    {"[-+]=", "=", "+=", "-="},
    {" (<|<=|>|>=|==) ", " < ", " <= ", " > ", " >= "},
    {"&&", "||"},
    {"!|-(?=\\w)|\\.clone\\(\\)|\\.removeMissing\\(\\)|Math\\.(log|exp|sqrt|abs)", ""},
    {"(?<![\\w.])[\\d.]+(?![\\w.])", "($0 + 1)", "($0 - 1)"},
    {"(?<=\\d)\\.0\\b", ""},
    {"0\\.5", "1 / 2"},
    {"Double\\.NaN", "0"},
    {"\\[(\\w+)]", "[$1 + 1]", "[$1 - 1]", "[0]"},
    {" [-+] 1\\b", ""},
    {"\\.length", ".length - 1"},
    {"\\+\\+(\\w+)", "$1++"},
    {"while", "if"},
    {"\\bdouble(?= )", "int"},
    {"\\.max\\(", ".min("},
    {"nextGaussian", "nextDouble"},
    {"Random\\(seed", "Random(", "Random(1"},
    {"^.*;$", ""}
  };

  private static final Pattern DECLARED =
      Pattern.compile("\\b(double\\[]|double|int\\[]|int|Table) (\\w++)(?!\\()|, (\\w+) =");

  @Test
  void onlyHarmlessSlipsPass(@TempDir Path folder) throws Exception {
    Set<Attempt> attempts = new LinkedHashSet<>();
    Batch.SOLUTIONS.forEach((name, code) -> attempts.addAll(slips(name, code)));
    Map<Attempt, String> verdicts = Batch.verdicts(List.copyOf(attempts), folder);
    verdicts.values().removeIf(verdict -> verdict.startsWith(Batch.NOT_COMPILED));
    assertThat(verdicts.keySet()).extracting(Attempt::exercise).hasSameElementsAs(Course.names());
    if (System.getProperty("slips") != null) {
      List<String> lines = new ArrayList<>();
      verdicts.forEach(
          (slip, said) -> lines.add(slip.note() + " | " + said.replaceAll("(?s).*Hint: ", "")));
      Files.write(Path.of(System.getProperty("slips")), lines);
    }
    verdicts.values().removeIf(verdict -> !verdict.equals("Passed"));
    assertThat(verdicts.keySet())
        .extracting(Attempt::note)
        .hasSameElementsAs(Lesson.resource("harmless.txt"));
  }

  private static List<Attempt> slips(String exercise, String code) {
    List<String[]> slips = new ArrayList<>(List.of(SLIPS));
    slips.addAll(confusedNames(code));
    List<Attempt> attempts = new ArrayList<>();
    for (Matcher line = Pattern.compile("(?m)^ +([^ /].*)$").matcher(code); line.find(); ) {
      String right = line.group(1);
      for (String[] slip : slips) {
        for (int typed = 1; typed < slip.length; typed++) {
          for (Matcher at = Pattern.compile(slip[0]).matcher(right); at.find(); ) {
            String token = slip[typed].replace("$0", at.group());
            String wrong =
                right.substring(0, at.start())
                    + (token.contains("$1") ? token.replace("$1", at.group(1)) : token)
                    + right.substring(at.end());
            if (!wrong.equals(right)) {
              attempts.add(
                  new Attempt(
                      exercise,
                      code.substring(0, line.start(1)) + wrong + code.substring(line.end(1)),
                      exercise + " | " + (wrong.isEmpty() ? "without " + right : wrong)));
            }
          }
        }
      }
    }
    return attempts;
  }

  /** Any variable in place of another of its type, but for a length: the arrays share theirs. */
  private static List<String[]> confusedNames(String code) {
    Map<String, Set<String>> byType = new HashMap<>();
    String type = "";
    for (Matcher found = DECLARED.matcher(code); found.find(); ) {
      type = found.group(1) == null ? type : found.group(1);
      byType
          .computeIfAbsent(type, key -> new HashSet<>())
          .add(found.group(found.group(1) == null ? 3 : 2));
    }
    List<String[]> slips = new ArrayList<>();
    for (Set<String> names : byType.values()) {
      String used =
          "(?<![\\w.\"]|double |int |] )(" + String.join("|", names) + ")\\b(?!\\(|\\.length)";
      names.forEach(name -> slips.add(new String[] {used, name}));
    }
    return slips;
  }
}
