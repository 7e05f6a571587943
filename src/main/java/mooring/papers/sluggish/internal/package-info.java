/**
 * The published figures, the command line's entries and the bundled sample. Not part of the public
 * API.
 */
package mooring.papers.sluggish.internal;
