/** The curve and the UCSV model on the command line and in the bundled sample. Not promised. */
package mooring.papers.curve.internal;
