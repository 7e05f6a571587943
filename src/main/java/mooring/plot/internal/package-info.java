/** Shared by Mooring's own packages; no part of the public interface. */
package mooring.plot.internal;
