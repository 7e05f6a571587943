/** Adaptive importance sampling. */
package mooring.bayes.internal.importance;
