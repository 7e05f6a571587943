/** Runs papers and writes their report; no part of the public interface. */
package mooring.papers.internal;
