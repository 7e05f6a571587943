/**
 * Pseudo out-of-sample backtests of any {@link mooring.forecast.Forecaster}, and tests of whether
 * two forecasts are equally accurate.
 */
package mooring.forecast;
