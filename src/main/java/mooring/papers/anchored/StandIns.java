package mooring.papers.anchored;

import mooring.data.DataFolder;
import mooring.model.anchored.AnchoredData;
import mooring.papers.Score;
import mooring.papers.Verdict;

/** Marks the scores that rest on public data where the paper's are proprietary. */
final class StandIns {
  static final String PUBLIC_SURVEYS =
      "The public long-term surveys stand in for the paper's, most of which are proprietary.";

  private StandIns() {}

  /** A claim on stand-in data gets no grade, so its note says whether it holds there. */
  static Score claim(Score claim, String cause) {
    return claim
        .substitute(cause)
        .withNote(
            claim.verdict() == Verdict.MATCH
                ? "The claim holds on them."
                : "The claim fails on them.");
  }

  /** A {@link #claim} on the long-term surveys, which is graded once the user adds their own. */
  static Score onSurveys(DataFolder data, Score claim) {
    return AnchoredData.hasUsersSurveys(data) ? claim : claim(claim, PUBLIC_SURVEYS);
  }
}
