/** Climbs to peaks, and the curvature there. */
package mooring.bayes.internal.optimise;
