/** The exhibits of Alves, Areosa and Carvalho, and ours beyond them. */
package mooring.papers.sluggish;
