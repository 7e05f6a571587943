/** What a figure consists of, and how it becomes a picture, a web page or a table. */
package mooring.plot.internal.render;
