/**
 * Mertens and Nason (2020): inflation as trend plus gap with stochastic volatility, and survey
 * forecasts that catch up with rational ones at a drifting rate. Start from {@link
 * mooring.model.sticky.Sticky} and {@link mooring.model.sticky.StickyData}; {@link
 * mooring.model.sticky.StickyReading} reads the present.
 */
package mooring.model.sticky;
