/** The arithmetic of a cloud of Kalman filters. */
package mooring.filter.internal.particle;
