/**
 * Aruoba's term structure of inflation expectations: a Nelson-Siegel curve, filtered from surveys
 * that each ask about a different stretch of the calendar. Also its benchmark, the UCSV model.
 * Start from {@link mooring.model.curve.Curve} and {@link mooring.model.curve.CurveData}; {@link
 * mooring.model.curve.TermStructure} reads the curve off a fit.
 */
package mooring.model.curve;
