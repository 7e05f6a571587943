/** One page on where inflation expectations stand, from every family and the latest data. */
package mooring.papers.now;
