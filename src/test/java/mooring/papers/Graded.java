package mooring.papers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/** Assertions on the scores of some exhibits. */
public final class Graded {
  private Graded() {}

  /**
   * The quantities that are unexplained, other than by a near miss, which Monte Carlo can cause.
   */
  public static List<String> unexplained(List<Exhibit> exhibits) {
    return Scorecard.of("", exhibits).unexplained().stream()
        .map(Scorecard.Row::score)
        .filter(score -> !score.isNearMiss())
        .map(Score::quantity)
        .toList();
  }

  /** Fails on any such row but those that the manual reports, given as regular expressions. */
  public static void assertOnlyUnexplained(List<Exhibit> exhibits, String... known) {
    assertThat(unexplained(exhibits)).allMatch(row -> row.matches(String.join("|", known)));
  }

  /** Fails unless the break turns this row from something else to unexplained. */
  public static void assertBreaks(String quantity, List<Exhibit> sound, List<Exhibit> broken) {
    assertThat(unexplained(sound)).doesNotContain(quantity);
    assertThat(unexplained(broken)).contains(quantity);
  }
}
