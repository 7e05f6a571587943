package mooring.model.anchored.internal;

import java.util.Arrays;
import java.util.List;
import mooring.model.anchored.Economy;
import mooring.model.anchored.State;
import mooring.work.Seed;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/** Simulates observables from the anchored model, starting from the law that the filter assumes. */
public final class Simulator {
  private Simulator() {}

  /** A row for each quarter, in annual percent. */
  public static double[][] rows(Specification specification, int quarters, Seed seed) {
    Economy economy = specification.economy();
    ContinuousSampler normals = seed.normals();
    double[] first =
        normals.samples(4).map(z -> Math.sqrt(Specification.START_VARIANCE) * z).toArray();
    double memory = specification.startMemory(seed.uniforms().nextDouble());
    State start = new State(memory, first[0], first[1], first[2], first[3]);
    List<State> states = economy.simulate(start, quarters, seed.child("shocks")).states();
    List<Measurement> series = specification.series();
    double[][] rows = new double[quarters][series.size()];
    double[] errors = new double[series.size()];
    for (int t = 0; t < quarters; t++) {
      Arrays.setAll(errors, j -> Math.sqrt(series.get(j).variance()) * normals.sample());
      for (int j = 0; j < errors.length; j++) {
        int lender = series.get(j).borrowsFrom();
        double error = errors[j] + (lender == Measurement.NOBODY ? 0 : errors[lender]);
        rows[t][j] = economy.annual(series.get(j).loadings().from(states.get(t)) + error);
      }
    }
    return rows;
  }
}
