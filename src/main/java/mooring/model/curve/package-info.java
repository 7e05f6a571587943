/**
 * Aruoba's term structure of inflation expectations: a Nelson-Siegel curve, filtered from surveys
 * that each ask about a different stretch of the calendar. Also its benchmark, the UCSV model.
 */
package mooring.model.curve;
