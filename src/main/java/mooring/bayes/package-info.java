/** Priors, modes, samplers, evidence, diagnostics, reweighting and saved runs; no economics. */
package mooring.bayes;
