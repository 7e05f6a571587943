/** What a model gives to the latest reading, and what its family may add. */
package mooring.papers.now.internal;
