/** The published figures and the command line's entries. Not part of the public API. */
package mooring.papers.sluggish.internal;
