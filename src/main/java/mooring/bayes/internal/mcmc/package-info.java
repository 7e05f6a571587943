/** Samplers that run Markov chains. */
package mooring.bayes.internal.mcmc;
