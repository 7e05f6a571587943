/** The exhibits of Carvalho, Eusepi, Moench and Preston (2023), and their scores. */
package mooring.papers.anchored;
