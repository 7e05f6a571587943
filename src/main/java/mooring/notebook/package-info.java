/** The notebook front end: inline tables and figures, progress bars and notes in IJava. */
package mooring.notebook;
