package mooring.bayes;

import java.util.Arrays;
import java.util.List;
import mooring.work.Effort;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** Models whose posteriors are known in closed form. */
final class Toys {
  private Toys() {}

  static Table data(double... y) {
    return Table.create("y", DoubleColumn.create("y", y));
  }

  static double logNormal(double x, double mean, double variance) {
    return -0.5 * (Math.log(2 * Math.PI * variance) + (x - mean) * (x - mean) / variance);
  }

  /** y ~ N(m, 1) with m ~ N(0, 1), seen through unbiased lognormal noise of the given s.d. */
  static Model normalMean(double noise) {
    return Model.of(
        "normal-mean",
        List.of(Parameter.of("m", "the mean", Prior.normal(0, 1))),
        table -> {
          double[] y = table.doubleColumn("y").asDoubleArray();
          return (at, seed) ->
              Arrays.stream(y).map(value -> logNormal(value, at.get("m"), 1)).sum()
                  + noise * seed.normals().sample()
                  - noise * noise / 2;
        });
  }

  /** Seven successes in 30 with p ~ Beta(2, 2); 12 events in 4 years with a rate ~ Gamma(4, 2). */
  static Model counts() {
    return Model.of(
        "counts",
        List.of(
            Parameter.of("p", "a chance", Prior.beta(0.5, Math.sqrt(0.05))),
            Parameter.of("rate", "events a year", Prior.gamma(2, 1))),
        table ->
            (at, seed) ->
                7 * Math.log(at.get(0))
                    + 23 * Math.log1p(-at.get(0))
                    + 12 * Math.log(at.get(1))
                    - 4 * at.get(1));
  }

  /** The same model with other sampler sizes. */
  static Model tuned(Model model, Tuning tuning) {
    return new Model() {
      @Override
      public String name() {
        return model.name();
      }

      @Override
      public List<Parameter> parameters() {
        return model.parameters();
      }

      @Override
      public Likelihood likelihood(Table data, Effort effort) {
        return model.likelihood(data, effort);
      }

      @Override
      public Tuning tuning(Effort effort) {
        return tuning;
      }
    };
  }
}
