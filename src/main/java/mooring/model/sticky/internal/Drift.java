package mooring.model.sticky.internal;

/** The four states that follow random walks, by their place in every array of them. */
public final class Drift {
  /** g = ln Var(trend shock). */
  public static final int TREND_VOLATILITY = 0;

  /** k = ln Var(gap shock). */
  public static final int GAP_VOLATILITY = 1;

  /** θ, within (−1, 1). */
  public static final int PERSISTENCE = 2;

  /** λ, within (0, 1). */
  public static final int STICKINESS = 3;

  public static final int COUNT = 4;

  private Drift() {}

  public static boolean isBounded(int drift) {
    return drift >= PERSISTENCE;
  }

  public static double low(int drift) {
    return drift == STICKINESS ? 0 : drift == PERSISTENCE ? -1 : Double.NEGATIVE_INFINITY;
  }

  public static double high(int drift) {
    return isBounded(drift) ? 1 : Double.POSITIVE_INFINITY;
  }
}
