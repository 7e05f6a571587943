/** Files as bytes, within limits, and what ships with Mooring. Not a public interface. */
package mooring.data.internal;
