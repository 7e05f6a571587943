/** Notebook tools that the command line uses. Not part of the API. */
package mooring.notebook.internal;
