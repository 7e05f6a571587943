package mooring.model.anchored;

/**
 * One observed series: π* + 4 (forecast + error).
 *
 * @param variance of its own error, in quarterly units
 * @param borrowsFrom the index of a series whose error it carries as well, or {@link #NOBODY}
 */
record Measurement(Forecast loadings, double variance, int borrowsFrom) {
  static final int NOBODY = -1;

  static Measurement of(Forecast loadings, double sd) {
    return new Measurement(loadings, sd * sd, NOBODY);
  }

  /** The lender must measure the same forecast. */
  Measurement borrowingFrom(int lender) {
    return new Measurement(loadings, variance, lender);
  }
}
