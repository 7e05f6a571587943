/** Grids to dated tables: headers, dates, numbers and units. */
package mooring.data.internal.table;
