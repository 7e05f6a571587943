/** The sticky-information models on the command line and in the bundled sample. Not API. */
package mooring.papers.sticky.internal;
