package mooring.filter;

import java.util.Arrays;

/** What the Kalman filter knew in each period. Immutable. */
public final class Filtered {
  private final FilterRecord record;
  private final GaussianPath states;

  Filtered(FilterRecord record) {
    this.record = record;
    this.states = record.filteredStates();
  }

  /** x[t] given the data up to and including period t. */
  public GaussianPath states() {
    return states;
  }

  /** x[t] given the data before period t. */
  public GaussianPath predictedStates() {
    return record.predictedStates(0);
  }

  /** y[t] given the data before period t, noise included, whether or not it was observed. */
  public GaussianPath predictedSeries() {
    return record.predictedSeries(0);
  }

  /** The log density of each period's data given the earlier data; zero for an empty row. */
  public double[] logLikelihoods() {
    return record.periods().stream().mapToDouble(FilterRecord.Period::logLikelihood).toArray();
  }

  /** The log density of all the data, as {@link StateSpace#logLikelihood} gives it. */
  public double logLikelihood() {
    return Arrays.stream(logLikelihoods()).sum();
  }

  @Override
  public String toString() {
    return "filtered " + states + ", log-likelihood " + logLikelihood();
  }
}
