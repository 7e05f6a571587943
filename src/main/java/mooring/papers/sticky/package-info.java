/** Mertens and Nason's tables and figures, and how their estimator compares with an exact one. */
package mooring.papers.sticky;
