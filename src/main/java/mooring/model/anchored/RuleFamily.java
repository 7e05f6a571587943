package mooring.model.anchored;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mooring.bayes.Point;
import mooring.model.anchored.internal.experiment.BoxSearch;
import mooring.model.anchored.internal.experiment.Learners;
import mooring.model.anchored.internal.experiment.ShockReplay;
import mooring.work.InputException;
import mooring.work.Settings;
import mooring.work.Tasks;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A learning rule with free parameters, to be calibrated as in the paper's section 8: for each
 * smoothed history, the values under which the same shocks give the nearest beliefs. Immutable.
 *
 * <pre>{@code
 * RuleFamily.of("Fixed gain", at -> (economy, start) -> (error, bias) -> at.get("gain"))
 *     .over("gain", 0, 0.5).calibrate(paths, Settings.quick());
 * }</pre>
 */
public final class RuleFamily {
  private static final int MOST_PARAMETERS = 20;

  private final String name;
  private final Function<Point, LearningRule> rules;
  private final List<Range> ranges;
  private final boolean alsoGain;

  private record Range(String name, double low, double high, boolean logarithmic) {
    double at(double share) {
      double value =
          logarithmic ? low * StrictMath.pow(high / low, share) : low + (high - low) * share;
      return Math.min(high, value);
    }
  }

  private RuleFamily(
      String name, Function<Point, LearningRule> rules, List<Range> ranges, boolean alsoGain) {
    this.name = name;
    this.rules = rules;
    this.ranges = List.copyOf(ranges);
    this.alsoGain = alsoGain;
  }

  /** The rule at any values of the parameters, which {@link #over} then declares. */
  public static RuleFamily of(String name, Function<Point, LearningRule> rules) {
    return new RuleFamily(name, rules, List.of(), false);
  }

  /**
   * {@link LearningRule#sequentialTest}, matched on beliefs and gains. The ranges of {@code speed},
   * {@code threshold}, {@code statistic} and {@code variance} are far wider than the paper's
   * results.
   */
  public static RuleFamily sequentialTest() {
    return of(
            "Sequential test",
            at ->
                LearningRule.sequentialTest(
                    at.get("speed"), at.get("threshold"), at.get("statistic"), at.get("variance")))
        .overLog("speed", 0.001, 1)
        .over("threshold", 0, 2)
        .over("statistic", 0, 2)
        .overLog("variance", 0.01, 1)
        .alsoMatchingGain();
  }

  /** {@link LearningRule#adaptiveGain}, over {@code step}, {@code gain} and {@code past_errors}. */
  public static RuleFamily adaptiveGain() {
    return of(
            "Adaptive gain",
            at -> LearningRule.adaptiveGain(at.get("step"), at.get("gain"), at.get("past_errors")))
        .overLog("step", 1e-4, 1)
        .over("gain", Learners.AdaptiveGain.LEAST, Learners.AdaptiveGain.MOST)
        .over("past_errors", -5, 5);
  }

  /** With a parameter searched for in this range, which replaces any earlier one. */
  public RuleFamily over(String parameter, double low, double high) {
    return with(new Range(parameter, low, high, false));
  }

  /** As {@link #over}, for a positive parameter whose order of magnitude is unknown. */
  public RuleFamily overLog(String parameter, double low, double high) {
    return with(new Range(parameter, low, high, true));
  }

  /** With the gap between the gains added to the distance, as for the sequential test. */
  public RuleFamily alsoMatchingGain() {
    return new RuleFamily(name, rules, ranges, true);
  }

  /**
   * Calibrates the rule to as many of the histories as the effort calls for, evenly spread. The
   * distance is the mean squared gap in the belief over the variance of the history's own belief,
   * plus, if asked for, the same for the gain.
   */
  public Calibration calibrate(Paths actual, Settings settings) {
    List<History> all = actual.histories();
    int count = Math.min(all.size(), settings.effort().choose(100, 500, 4000));
    BoxSearch search =
        new BoxSearch(
            ranges.size(),
            ranges.size() * settings.effort().choose(256, 512, 1024),
            settings.effort().choose(3, 5, 8));
    List<History> chosen =
        IntStream.range(0, count)
            .mapToObj(i -> all.get((int) ((long) i * all.size() / count)))
            .toList();
    List<Calibration.Match> matches =
        Tasks.map(settings, "Calibrating", count, i -> match(chosen.get(i), search));
    return new Calibration(name, new Paths(actual.data(), chosen), matches);
  }

  @Override
  public String toString() {
    return name + ", over " + ranges.stream().map(Range::name).toList();
  }

  private RuleFamily with(Range range) {
    if (!(range.low <= range.high && Double.isFinite(range.high - range.low))
        || (range.logarithmic && range.low <= 0)) {
      throw new InputException(
          range.name + " cannot be searched for from " + range.low + " to " + range.high);
    }
    List<Range> changed = new ArrayList<>(ranges);
    changed.replaceAll(old -> old.name.equals(range.name) ? range : old);
    if (!changed.contains(range)) {
      changed.add(range);
    }
    if (changed.size() > MOST_PARAMETERS) {
      throw new InputException("a rule may have " + MOST_PARAMETERS + " free parameters at most");
    }
    return new RuleFamily(name, rules, changed, alsoGain);
  }

  private Calibration.Match match(History history, BoxSearch search) {
    ShockReplay replay = new ShockReplay(history, 0, history.economy());
    List<String> names = List.copyOf(ranges.stream().map(Range::name).toList());
    Gap belief = new Gap(history.states().stream().mapToDouble(State::belief).toArray());
    Gap gain = new Gap(history.gain());
    ToDoubleFunction<double[]> distance =
        shares -> {
          replay.beliefs(rules.apply(point(names, shares)), belief.tried, gain.tried);
          double sum = belief.relative() + (alsoGain ? gain.relative() : 0);
          return Double.isFinite(sum) ? sum : Double.MAX_VALUE;
        };
    double[] best = search.minimise(distance);
    Point at = point(names, best);
    return Calibration.Match.of(at, distance.applyAsDouble(best), replay, rules.apply(at));
  }

  private Point point(List<String> names, double[] shares) {
    return Point.of(
        names,
        IntStream.range(0, shares.length).mapToDouble(i -> ranges.get(i).at(shares[i])).toArray());
  }

  /** A path to be matched, and room for a trial one. */
  private static final class Gap {
    /** Less variance than this is a constant path and its rounding errors. */
    private static final double FLAT = 1e-20;

    final double[] tried;
    private final double[] wanted;
    private final double scale;

    Gap(double[] wanted) {
      this.wanted = wanted;
      tried = new double[wanted.length];
      double variance = StatUtils.populationVariance(wanted);
      scale = wanted.length * (variance > FLAT ? variance : 1);
    }

    double relative() {
      double sum = 0;
      for (int t = 0; t < wanted.length; t++) {
        sum += (tried[t] - wanted[t]) * (tried[t] - wanted[t]);
      }
      return sum / scale;
    }
  }
}
