package mooring.papers;

import java.util.Locale;

/** How one of our numbers stands to the published one. */
public enum Verdict {
  /** Within the tolerance. */
  MATCH,
  /** Outside the tolerance, by what an experiment shows a known cause to be worth. */
  DIFFERS,
  /** Public data stands in for proprietary, so the two need not agree. */
  SUBSTITUTE,
  /** The published number is itself in error. */
  ERRATUM,
  /** No fair comparison: simulated data, a user's changes, or nothing published. */
  UNGRADED,
  /** Outside the tolerance and the range of every cause that was shown, or not a finite number. */
  UNEXPLAINED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
