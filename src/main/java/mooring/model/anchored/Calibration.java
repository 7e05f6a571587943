package mooring.model.anchored;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mooring.bayes.Point;
import mooring.bayes.internal.Sample;
import mooring.data.Simulated;
import mooring.model.anchored.internal.experiment.ShockReplay;
import mooring.work.InputException;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** A {@link RuleFamily} matched to each of many smoothed histories. Immutable. */
public final class Calibration {
  private final String name;
  private final Paths actual;
  private final List<Match> matches;

  /** The best rule for one history, and what it does there. */
  record Match(Point at, double distance, History history, Map<String, double[]> statistics) {
    static Match of(Point at, double distance, ShockReplay replay, LearningRule rule) {
      List<Map<String, Double>> seen = new ArrayList<>();
      History history =
          replay.everyone(rule, learner -> seen.add(Map.copyOf(learner.statistics())));
      Map<String, double[]> statistics = new TreeMap<>();
      for (int t = 0; t < seen.size(); t++) {
        for (Map.Entry<String, Double> entry : seen.get(t).entrySet()) {
          statistics.computeIfAbsent(entry.getKey(), key -> gaps(history))[t] = entry.getValue();
        }
      }
      return new Match(at, distance, history, statistics);
    }
  }

  Calibration(String name, Paths actual, List<Match> matches) {
    this.name = name;
    this.actual = actual;
    this.matches = List.copyOf(matches);
  }

  /** The rule's name. */
  public String name() {
    return name;
  }

  /** The histories that the rule was matched to, in the order of {@link #paths}. */
  public Paths actual() {
    return actual;
  }

  /** The economy under the calibrated rule and the same shocks. */
  public Paths paths() {
    return new Paths(actual.data(), matches.stream().map(Match::history).toList());
  }

  /** A parameter's value for each of {@link #paths}. */
  public double[] values(String parameter) {
    return matches.stream().mapToDouble(match -> match.at.get(parameter)).toArray();
  }

  /** The distance left for each of {@link #paths}; 0 is a perfect match. */
  public double[] distances() {
    return matches.stream().mapToDouble(Match::distance).toArray();
  }

  /** The names of the {@link Learner#statistics}, in alphabetical order. */
  public List<String> statistics() {
    return matches.stream()
        .flatMap(match -> match.statistics.keySet().stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** One of the statistics, a row for each path; NaN in the last quarter, which no gain follows. */
  public double[][] statistic(String statistic) {
    if (!statistics().contains(statistic)) {
      throw new InputException(name + " reports " + statistics() + ", not " + statistic);
    }
    return matches.stream()
        .map(match -> match.statistics.getOrDefault(statistic, gaps(match.history)).clone())
        .toArray(double[][]::new);
  }

  /** The 5%, 50% and 95% quantiles, over the paths, of each parameter and of the distance. */
  public Table summary() {
    List<String> names = new ArrayList<>(matches.get(0).at.names());
    List<double[]> draws = new ArrayList<>(names.stream().map(this::values).toList());
    names.add("distance");
    draws.add(distances());
    Table table =
        Table.create(
            name,
            StringColumn.create("parameter", names),
            quantiles("q05", 5, draws),
            quantiles("median", 50, draws),
            quantiles("q95", 95, draws));
    return Simulated.carry(table, actual.data());
  }

  @Override
  public String toString() {
    return name + ", calibrated to " + matches.size() + " histories";
  }

  private static DoubleColumn quantiles(String column, double percent, List<double[]> draws) {
    return DoubleColumn.create(
        column, draws.stream().mapToDouble(values -> Sample.quantilesOf(values, percent / 100)[0]));
  }

  private static double[] gaps(History history) {
    double[] values = new double[history.states().size()];
    Arrays.fill(values, Double.NaN);
    return values;
  }
}
