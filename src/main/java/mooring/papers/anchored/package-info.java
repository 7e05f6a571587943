/**
 * The exhibits of Carvalho, Eusepi, Moench and Preston (2023). Start from {@link
 * mooring.papers.anchored.AnchoredFigures} for a picture, and {@link
 * mooring.papers.anchored.AnchoredExhibits} for a table or figure with its scores.
 */
package mooring.papers.anchored;
