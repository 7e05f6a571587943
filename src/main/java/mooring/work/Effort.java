package mooring.work;

import java.util.Locale;

/** How much computing a job may spend. */
public enum Effort {
  /** Suits a class on Binder. */
  QUICK,
  /** Small, stated Monte Carlo error. */
  STANDARD,
  /** The paper's own recipe and sizes. */
  PAPER;

  /** The value, of the three given, that belongs to this effort. */
  public <T> T choose(T quick, T standard, T paper) {
    return switch (this) {
      case QUICK -> quick;
      case STANDARD -> standard;
      case PAPER -> paper;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
