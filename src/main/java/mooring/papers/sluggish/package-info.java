/**
 * The exhibits of Alves, Areosa and Carvalho, and ours beyond them. Start from {@link
 * mooring.papers.sluggish.SluggishFigures} and {@link mooring.papers.sluggish.SluggishExhibits}.
 */
package mooring.papers.sluggish;
