/** What a saved run's files say, and how they are written and checked. */
package mooring.bayes.internal.store;
