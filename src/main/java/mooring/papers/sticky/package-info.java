/**
 * Mertens and Nason's tables and figures, and how their estimator compares with an exact one. Start
 * from {@link mooring.papers.sticky.StickyFigures} and {@link
 * mooring.papers.sticky.StickyExhibits}.
 */
package mooring.papers.sticky;
