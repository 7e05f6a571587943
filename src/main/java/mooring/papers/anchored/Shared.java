package mooring.papers.anchored;

import mooring.data.DataFolder;
import mooring.model.anchored.AnchoredData;
import mooring.model.anchored.History;
import mooring.model.anchored.Paths;
import mooring.papers.Score;
import mooring.papers.Verdict;
import mooring.papers.internal.Series;
import mooring.plot.Fan;
import mooring.plot.Panel;
import tech.tablesaw.api.Table;

/** What several sections share: panels, and the long-term surveys that stand in for the paper's. */
final class Shared {
  static final String RATE = "percent a year";
  static final String FAR_SURVEYS = "Survey, years 6-10";
  static final String TEN_YEAR_SURVEYS = "Surveys, years 1-10";

  static final String PUBLIC_SURVEYS =
      "The public long-term surveys stand in for the paper's, most of which are proprietary.";

  private Shared() {}

  /** What a column of the observables holds. */
  static String inWords(String column) {
    return switch (column) {
      case "inflation" -> "the CPI";
      case "spf_1q" -> "the one-quarter SPF";
      case "spf_2q" -> "the two-quarter SPF";
      case "livingston_base" -> "base-period Livingston";
      case "livingston_zero_month" -> "zero-month Livingston";
      default -> column.replace('_', ' ');
    };
  }

  /** The long-term surveys in the quarters of the paths. */
  static Table longTermSurveys(Paths paths, DataFolder data) {
    return Series.during(paths.data(), AnchoredData.longTermSurveys(data));
  }

  /** An empty panel for gains. */
  static Panel forGains(String title, Table dates) {
    return Panel.titled(title).over(dates).yLabel("weight on a surprise").yRange(0, Double.NaN);
  }

  static Panel gain(Paths paths) {
    return forGains("Learning gain", paths.data())
        .fan("Gain", Fan.ofDraws(paths.of(History::gain)));
  }

  /** A claim on stand-in data gets no grade, so its note says whether it holds there. */
  static Score standIn(Score claim, String cause) {
    return claim
        .substitute(cause)
        .withNote(
            claim.verdict() == Verdict.MATCH
                ? "The claim holds on them."
                : "The claim fails on them.");
  }

  /** A {@link #standIn} on the long-term surveys, which is graded once the user adds their own. */
  static Score onSurveys(DataFolder data, Score claim) {
    return AnchoredData.hasUsersSurveys(data) ? claim : standIn(claim, PUBLIC_SURVEYS);
  }
}
