/**
 * The anchored model on the command line and in the bundled sample, and its published numbers. Not
 * API.
 */
package mooring.papers.anchored.internal;
