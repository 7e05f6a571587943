package mooring.papers;

import java.util.Locale;

/** What a score rests on. The kinds prove different things, so they are counted apart. */
public enum Basis {
  /** A number that the paper prints, against one computed in this run. */
  PRINTED,
  /** Our own test of a claim that the paper makes in words, or a result beyond it. */
  READING,
  /** A result that ships with Mooring and was not computed in this run. */
  STORED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
