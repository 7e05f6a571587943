package mooring.model.curve;

import java.util.List;
import mooring.bayes.Point;
import mooring.filter.Start;
import mooring.filter.StateSpace;

/** A form of the model and a table of answers as a state space. The first states are L, S and C. */
final class CurveSystem {
  private final Curve model;
  private final Answers answers;
  private final List<String> noiseNames;
  private volatile Loaded latest;

  /** The items' loadings at one decay, kept because the decay is usually fixed. */
  private record Loaded(double decay, double[][] loadings) {}

  CurveSystem(Curve model, Answers answers) {
    this.model = model;
    this.answers = answers;
    noiseNames = answers.items().stream().map(item -> model.noiseName(item.name())).toList();
    latest = new Loaded(Double.NaN, new double[0][]);
  }

  Answers answers() {
    return answers;
  }

  StateSpace at(Point point) {
    int lags = model.lags();
    int size = 3 * lags;
    double[][] transition = new double[size][size];
    double[] drift = new double[size];
    double[] shocks = new double[size];
    for (int factor = 0; factor < 3; factor++) {
      String name = Curve.FACTORS.get(factor);
      double[] coefficients = model.autoregression(point, name);
      double mean = point.get("mean_" + name);
      drift[factor] = mean;
      for (int lag = 0; lag < lags; lag++) {
        transition[factor][3 * lag + factor] = coefficients[lag];
        drift[factor] -= coefficients[lag] * mean;
      }
      shocks[factor] = Math.pow(point.get("shock_" + name), 2);
    }
    for (int state = 3; state < size; state++) {
      transition[state][state - 3] = 1;
    }
    double[][] byItem = loadings(point.get("decay"));
    double[] noise = noiseNames.stream().mapToDouble(point::get).toArray();
    int columns = answers.columns().size();
    double[][][] loadings = new double[12][columns][size];
    double[][][] variances = new double[12][columns][columns];
    for (int t = 0; t < 12; t++) {
      for (int column = 0; column < columns; column++) {
        // Between surveys, a forecast of the column is one of the question last asked.
        int item = -1;
        for (int back = 0; back < 12 && item < 0; back++) {
          item = answers.item(t + 12 - back, column);
        }
        if (item >= 0) {
          System.arraycopy(byItem[item], 0, loadings[t][column], 0, 3);
          variances[t][column][column] = noise[item] * noise[item];
        }
      }
    }
    return StateSpace.builder()
        .transition(transition)
        .drift(drift)
        .shockVariances(shocks)
        .loadings(t -> loadings[t % 12])
        .noiseCovariance(t -> variances[t % 12])
        .start(Start.stationary())
        .build();
  }

  private double[][] loadings(double decay) {
    Loaded loaded = latest;
    if (loaded.decay != decay) {
      loaded = new Loaded(decay, answers.loadings(new NelsonSiegel(decay)));
      latest = loaded;
    }
    return loaded.loadings;
  }
}
