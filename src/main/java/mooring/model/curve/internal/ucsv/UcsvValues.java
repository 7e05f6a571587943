package mooring.model.curve.internal.ucsv;

import mooring.filter.internal.Exponential;

/** The UCSV model's parameters as places in an array, and the values that it can take. */
public final class UcsvValues {
  public static final int PHI = 0;
  public static final int SIGMA = 1;
  public static final int RHO_ETA = 2;
  public static final int RHO_EPS = 3;
  public static final int S_ETA = 4;
  public static final int S_EPS = 5;

  private UcsvValues() {}

  public static boolean isAllowed(double[] at) {
    return at[PHI] > 0
        && at[PHI] < 1e30
        && at[SIGMA] > 1e-30
        && at[SIGMA] < 1e30
        && Math.abs(at[RHO_ETA]) < 1
        && Math.abs(at[RHO_EPS]) < 1
        && at[S_ETA] >= 0
        && at[S_EPS] > 0;
  }

  /** A variance's factor, kept within what doubles can multiply. */
  public static double exp(double logVariance) {
    return Exponential.of(logVariance > 100 ? 100 : logVariance < -100 ? -100 : logVariance);
  }
}
