package mooring.bayes;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import mooring.work.Effort;
import mooring.work.Estimator;
import mooring.work.InputException;
import mooring.work.Seed;
import mooring.work.Settings;
import tech.tablesaw.api.Table;

/**
 * Parameters and a likelihood. Whatever has these gets estimation, evidence, diagnostics, other
 * priors and saved runs. Only a model that goes to a cluster needs serialisable fields.
 */
public interface Model extends Serializable {
  /** A model from its parts, as a notebook cell defines one. */
  static Model of(String name, List<Parameter> parameters, Function<Table, Likelihood> likelihood) {
    return new DeclaredModel(name, List.copyOf(parameters), likelihood);
  }

  /** The name that saved runs and the command line use. */
  String name();

  /** The parameters, with their default priors. */
  List<Parameter> parameters();

  /** The likelihood of a table of observables; a simulated one is sized for the effort. */
  Likelihood likelihood(Table data, Effort effort);

  /**
   * Observables simulated at a point, with the rows and columns of {@code pattern}, marked as
   * simulated. Prior predictive plots need this; estimation does not.
   */
  default Table simulate(Point at, Table pattern, Seed seed) {
    throw new InputException(
        name() + " has no simulator; give Predictive.of a function that simulates a series");
  }

  /**
   * This model with a measurement for each survey that the table's columns name, as another
   * economy's do. Most models have fixed series, and give themselves.
   */
  default Model seenThrough(Table data) {
    return this;
  }

  /** The sizes and targets of the samplers. */
  default Tuning tuning(Effort effort) {
    return Tuning.of(effort, parameters().size());
  }

  /** The estimator for settings that name none: the one that suits the model at this effort. */
  default Estimator defaultEstimator(Effort effort) {
    return effort == Effort.PAPER ? Estimator.METROPOLIS : Estimator.IMPORTANCE;
  }

  /** The estimator that these settings name, or else the default one. */
  default Estimator estimator(Settings settings) {
    return settings.estimator().orElse(defaultEstimator(settings.effort()));
  }

  /** The default priors. */
  default Priors priors() {
    return Priors.of(parameters());
  }

  /** The posterior under the default priors, at standard effort. */
  default Fit estimate(Table data) {
    return estimate(data, priors(), Settings.standard());
  }

  /** The posterior under the default priors. */
  default Fit estimate(Table data, Settings settings) {
    return estimate(data, priors(), settings);
  }

  /** The posterior under other priors, at standard effort. */
  default Fit estimate(Table data, Priors priors) {
    return estimate(data, priors, Settings.standard());
  }

  /**
   * The posterior: by the {@link #estimator} of the settings. A model with a sampler of its own
   * overrides this, returns {@link Fit#fromChains} for that one, and leaves the others to this.
   */
  default Fit estimate(Table data, Priors priors, Settings settings) {
    return Estimation.run(new Problem(this, data, priors, settings));
  }
}
