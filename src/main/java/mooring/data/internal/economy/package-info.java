/** An economy's file, the questions of its surveys, and their answers. */
package mooring.data.internal.economy;
