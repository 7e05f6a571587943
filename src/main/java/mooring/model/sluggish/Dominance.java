package mooring.model.sluggish;

import static java.util.stream.Collectors.averagingDouble;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import mooring.data.Quarter;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.model.sluggish.internal.Coefficients;
import mooring.work.InputException;
import org.apache.commons.math3.stat.StatUtils;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * Proposition 2, which tells from three variances whether removing sluggishness can pay. The
 * resetting forecast beats the average forecast exactly when 2 / (1 + ϑ/σ²) &lt; ϑᵢ/ϑ &lt; σ²/ϑ.
 * Here ϑᵢ is the variance of one forecaster's error, ϑ that of the average forecast's error, and σ²
 * that of inflation.
 */
public final class Dominance {
  /** The proposition assumes no bias, so errors are measured from a mean. */
  public enum Bias {
    /** Each forecaster's own mean error, which is how we read the paper. */
    OWN,
    /** One mean error for all forecasters. */
    COMMON
  }

  /** ϑᵢ, ϑ and σ² at one horizon. */
  record Variances(double individual, double average, double inflation) {
    /** ϑᵢ/ϑ, which is 1 if all forecasters agree. */
    double disagreement() {
      return individual / average;
    }

    /** The harmonic mean of 1 and the upper bound. */
    double lowerBound() {
      return 2 / (1 + average / inflation);
    }

    /** σ²/ϑ: above it, a forecaster would do better to report the mean of inflation. */
    double upperBound() {
      return inflation / average;
    }

    /** Whether disagreement lies between the bounds. */
    boolean holds() {
      return lowerBound() < disagreement() && disagreement() < upperBound();
    }
  }

  private Dominance() {}

  /**
   * The proposition at each surveyed horizon, from the surveys of {@code from} to {@code to} whose
   * target is no later than {@code to}.
   *
   * @param responses as {@link SluggishData#responses} gives them
   * @param outcomes as {@link SluggishData#outcomes} gives them
   */
  public static Table byHorizon(
      Table responses, Table outcomes, String from, String to, Bias bias) {
    Table realised = Tables.window(outcomes, null, to);
    Map<Quarter, Double> outcome = SluggishData.byQuarter(realised);
    Table window = Tables.window(realised, from, null);
    double inflation =
        StatUtils.variance(window.doubleColumn("outcome").removeMissing().asDoubleArray());
    List<Quarter> surveys = Tables.quarters(window);
    List<Variances> rows =
        IntStream.range(0, Coefficients.SURVEYED)
            .mapToObj(slot -> variances(misses(slot, responses, surveys, outcome), bias, inflation))
            .toList();
    Table table =
        Table.create(
            "Disagreement and its bounds",
            IntColumn.create("horizon", SluggishData.HORIZONS.stream().mapToInt(h -> h)),
            DoubleColumn.create(
                "individual_variance", rows.stream().mapToDouble(Variances::individual)),
            DoubleColumn.create("average_variance", rows.stream().mapToDouble(Variances::average)),
            DoubleColumn.create(
                "inflation_variance", rows.stream().mapToDouble(Variances::inflation)),
            DoubleColumn.create("lower", rows.stream().mapToDouble(Variances::lowerBound)),
            DoubleColumn.create("disagreement", rows.stream().mapToDouble(Variances::disagreement)),
            DoubleColumn.create("upper", rows.stream().mapToDouble(Variances::upperBound)),
            StringColumn.create(
                "resetting_wins", rows.stream().map(d -> d.holds() ? "yes" : "no")));
    return Simulated.carry(table, responses, outcomes);
  }

  /** One forecaster's error in one survey. */
  private record Miss(Quarter survey, double forecaster, double error) {}

  private static List<Miss> misses(
      int slot, Table responses, List<Quarter> surveys, Map<Quarter, Double> outcome) {
    double[] forecasts = Tables.values(responses, "CPI" + (slot + 1));
    double[] forecasters = Tables.values(responses, "ID");
    List<Miss> misses = new ArrayList<>();
    for (int row = 0; row < forecasts.length; row++) {
      Quarter survey = Quarter.parse(responses.getString(row, 0));
      double error = forecasts[row] - outcome.getOrDefault(survey.plus(slot - 1), Double.NaN);
      if (!Double.isNaN(error) && surveys.contains(survey)) {
        misses.add(new Miss(survey, forecasters[row], error));
      }
    }
    if (misses.stream().map(Miss::survey).distinct().count() < 2) {
      throw new InputException(
          "Proposition 2 needs at least two surveys with outcomes at horizon %s, from %s to %s"
              .formatted(3 * slot - 3, surveys.get(0), surveys.get(surveys.size() - 1)));
    }
    return misses;
  }

  /** Each survey counts once, whatever the size of its panel: ϑᵢ = ϑ + the mean dispersion. */
  private static Variances variances(List<Miss> misses, Bias bias, double inflation) {
    Map<Double, Double> biases =
        misses.stream().collect(groupingBy(Miss::forecaster, averagingDouble(Miss::error)));
    Map<Quarter, List<Double>> bySurvey = new TreeMap<>();
    for (Miss miss : misses) {
      double own = bias == Bias.OWN ? biases.getOrDefault(miss.forecaster(), 0.0) : 0;
      bySurvey.computeIfAbsent(miss.survey(), key -> new ArrayList<>()).add(miss.error() - own);
    }
    List<double[]> panels =
        bySurvey.values().stream().map(e -> e.stream().mapToDouble(x -> x).toArray()).toList();
    double average = StatUtils.variance(panels.stream().mapToDouble(StatUtils::mean).toArray());
    double dispersion =
        StatUtils.mean(panels.stream().mapToDouble(StatUtils::populationVariance).toArray());
    return new Variances(average + dispersion, average, inflation);
  }
}
