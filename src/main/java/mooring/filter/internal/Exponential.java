package mooring.filter.internal;

import static mooring.filter.internal.Simd.fma;

/**
 * exp(x) from exactly rounded operations alone, so that scalar and vector code, interpreted or
 * compiled, give the same bits: x = n ln 2 + r, and exp(r) is its Taylor series to r¹¹. The
 * relative error is below 1e-14.
 */
public final class Exponential {
  /** Below this the result is zero. */
  public static final double LOWEST = -700;

  /** 1 / ln 2. */
  public static final double LOG2_E = 1.4426950408889634;

  /** Adding this rounds to an integer n and leaves n + 1023 in the low bits. */
  public static final double ROUNDER = 0x1.8p52 + 1023;

  /** ln 2, rounded. */
  public static final double LN2_HIGH = 0.6931471805599453;

  /** ln 2 less its rounded value. */
  public static final double LN2_LOW = 2.3190468138462996e-17;

  private Exponential() {}

  /** exp(x) for x up to 700; NaN stays NaN. */
  public static double of(double x) {
    return scaled(series(reduced(x)), x);
  }

  /** r. */
  static double reduced(double x) {
    double n = fma(x, LOG2_E, ROUNDER) - ROUNDER;
    return fma(n, -LN2_LOW, fma(n, -LN2_HIGH, x));
  }

  /** exp(r), by Estrin's scheme: Horner's would make each step wait for the one before. */
  static double series(double r) {
    double square = r * r;
    double fourth = square * square;
    double low = fma(square, fma(r, 1.0 / 6, 0.5), r + 1);
    double middle = fma(square, fma(r, 1.0 / 5040, 1.0 / 720), fma(r, 1.0 / 120, 1.0 / 24));
    double high =
        fma(square, fma(r, 1.0 / 39916800, 1.0 / 3628800), fma(r, 1.0 / 362880, 1.0 / 40320));
    return fma(fourth, fma(fourth, high, middle), low);
  }

  /** 2ⁿ exp(r). */
  static double scaled(double series, double x) {
    long exponent = Double.doubleToRawLongBits(fma(x, LOG2_E, ROUNDER)) << 52;
    return x < LOWEST ? 0 : series * Double.longBitsToDouble(exponent);
  }
}
