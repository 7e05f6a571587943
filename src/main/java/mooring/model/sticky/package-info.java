/**
 * Mertens and Nason (2020): inflation as trend plus gap with stochastic volatility, and survey
 * forecasts that catch up with rational ones at a drifting rate. Start at {@link
 * mooring.model.sticky.Sticky}.
 */
package mooring.model.sticky;
