/** Finding files in a folder, and the download cache. */
package mooring.data.internal.fetch;
