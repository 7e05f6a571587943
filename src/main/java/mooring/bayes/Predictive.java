package mooring.bayes;

import java.util.function.BiFunction;
import mooring.data.Tables;
import mooring.work.InputException;
import mooring.work.Seed;
import mooring.work.Settings;
import mooring.work.Tasks;
import tech.tablesaw.api.Table;

/** What priors imply before any data: a series simulated under each of many prior draws. */
public final class Predictive {
  private static final int MAX_DRAWS = 100_000;

  private Predictive() {}

  /** One of the model's observables over the periods of {@code pattern}; a row for each draw. */
  public static double[][] of(
      Model model, Priors priors, Table pattern, String column, int draws, Settings settings) {
    return of(
        priors,
        (at, seed) -> Tables.values(model.simulate(at, pattern, seed), column),
        draws,
        settings);
  }

  /** Any series that a function simulates from a point; a row for each draw. */
  public static double[][] of(
      Priors priors, BiFunction<Point, Seed, double[]> series, int draws, Settings settings) {
    if (draws < 1 || draws > MAX_DRAWS) {
      throw new InputException("the draws must number from 1 to the limit of " + MAX_DRAWS);
    }
    Seed root = settings.seed().child("prior predictive");
    return Tasks.map(
            settings,
            "Simulating from the prior",
            draws,
            i -> series.apply(priors.draw(root.child(i)), root.child(i).child(0)))
        .toArray(double[][]::new);
  }
}
