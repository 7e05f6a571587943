package mooring.papers.internal;

import java.util.List;
import mooring.bayes.Fit;
import mooring.papers.Score;

/** Scores of a posterior against printed numbers, each with its Monte Carlo error. */
public final class Posteriors {
  private Posteriors() {}

  /** One quantile of a parameter. */
  public static Score quantile(String label, String printed, Fit fit, String name, double level) {
    double error = quantileError(fit, name, level);
    return Score.estimate(label, printed, fit.quantile(name, level), error).withSd(fit.sd(name));
  }

  /** The share of n draws below a quantile has the error √(p(1 − p)/n), whatever their law. */
  public static double quantileError(Fit fit, String name, double level) {
    double step = Math.sqrt(level * (1 - level)) * fit.mcse(name) / fit.sd(name);
    return step > 0
        ? (fit.quantile(name, Math.min(1, level + step))
                - fit.quantile(name, Math.max(0, level - step)))
            / 2
        : 0;
  }

  /** The Monte Carlo error of the difference between two log evidences. */
  public static double leadError(Fit one, Fit other) {
    return Math.hypot(one.logEvidenceError(), other.logEvidenceError());
  }

  /** Whether any of the fits rests on simulated data. */
  public static boolean anySimulated(List<Fit> fits) {
    return fits.stream().anyMatch(Fit::simulated);
  }
}
