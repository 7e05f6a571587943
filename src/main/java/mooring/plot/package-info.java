/**
 * Figures in one theme. Build a {@link mooring.plot.Panel}, put one or more in a {@link
 * mooring.plot.Figure}, and show it in a notebook or save it as PNG or SVG.
 */
package mooring.plot;
