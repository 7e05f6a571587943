package mooring.model.anchored;

/**
 * One observed series: π* + 4 (forecast + error).
 *
 * @param variance of its own error, in quarterly units
 * @param borrowsFrom the index of a series whose error it carries as well, or {@link #NOBODY}
 */
record Measurement(Forecast loadings, double variance, int borrowsFrom) {
  static final int NOBODY = -1;
}
