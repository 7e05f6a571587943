/** Parsing, publishers' layouts and the download cache. Not a public interface. */
package mooring.data.internal;
