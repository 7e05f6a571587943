/**
 * The exhibits of Aruoba (2020), "Term structures of inflation expectations and real interest
 * rates". Start from {@link mooring.papers.curve.CurveFigures} and {@link
 * mooring.papers.curve.CurveExhibits}.
 */
package mooring.papers.curve;
