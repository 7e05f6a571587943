/**
 * The model of Alves, Areosa and Carvalho: monthly inflation in four parts, and survey forecasts
 * that adjust slowly, at a pace that depends on the horizon. Start from {@link
 * mooring.model.sluggish.Sluggish} and {@link mooring.model.sluggish.SluggishData}; {@link
 * mooring.model.sluggish.Nowcast} reads the present.
 */
package mooring.model.sluggish;
