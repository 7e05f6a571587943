/** Kalman filters and smoothers, particle weights and resampling; no economics. */
package mooring.filter;
