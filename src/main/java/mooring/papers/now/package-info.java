/** One page on where inflation expectations stand, from all four models and the latest data. */
package mooring.papers.now;
