package mooring.cli;

import mooring.work.Estimator;
import mooring.work.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that chooses how a model is estimated. */
final class EstimatorOption {
  @Option(
      names = "--estimator",
      paramLabel = "NAME",
      description =
          "importance, tempering, metropolis or maximum-likelihood; particle-learning for the"
              + " sticky models, gibbs for ucsv (default: the model's own at that effort).")
  private @Nullable String name;

  Settings applyTo(Settings settings) {
    return name == null ? settings : settings.withEstimator(Estimator.parse(name));
  }
}
