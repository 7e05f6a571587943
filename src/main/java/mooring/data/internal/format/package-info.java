/** Bytes to grids of text: delimited files, JSON, workbooks and archives. */
package mooring.data.internal.format;
