package mooring.bayes.internal;

import java.util.List;

/**
 * What a sampler found.
 *
 * @param evaluations likelihood evaluations, pilots included
 * @param paretoK the tail shape of the weights; NaN where there are none
 * @param warnings reasons, in plain words, not to trust it
 */
public record Outcome(
    String sampler,
    Sample sample,
    double logEvidence,
    double logEvidenceError,
    double paretoK,
    long evaluations,
    List<String> warnings) {
  /** The same, with these warnings in place of its own. */
  public Outcome withWarnings(List<String> others) {
    return new Outcome(
        sampler, sample, logEvidence, logEvidenceError, paretoK, evaluations, List.copyOf(others));
  }

  /** The same, with other draws that stand for these. */
  public Outcome withSample(Sample other) {
    return new Outcome(
        sampler, other, logEvidence, logEvidenceError, paretoK, evaluations, warnings);
  }
}
