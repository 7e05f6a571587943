package mooring.notebook.course;

import static java.lang.Double.NaN;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import mooring.work.Seed;
import org.apache.commons.math3.stat.StatUtils;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Lesson 1: from price indices and survey answers to rates and errors. */
final class SurveyExercises {
  private SurveyExercises() {}

  static List<Exercise> all() {
    return List.of(inflation(), annualRate(), consensus(), forecastErrors());
  }

  private static Exercise inflation() {
    return Exercise.of(
            "inflation",
            "Give one value per quarter: NaN at [0], then 400 * Math.log(index[t] / index[t - 1]).",
            in -> changes(in, NaN, ratio -> 400 * Math.log(ratio)))
        .onRandom(
            4,
            seed ->
                Inputs.of("index", Draw.series(seed, "p", Draw.count(seed, "n", 4, 7), 100, 104)))
        .on(
            Inputs.of("index", new double[] {100, 101, NaN, 103, 104}),
            "A missing price leaves two rates missing. Do not fill or skip it: NaN spreads by itself.")
        .mistake(
            "A new array is full of zeros. The first quarter has no rate, so set it to Double.NaN.",
            in -> changes(in, 0, ratio -> 400 * Math.log(ratio)))
        .mistake(
            "That is percent a quarter. A year has four.",
            in -> changes(in, NaN, ratio -> 100 * Math.log(ratio)))
        .mistake(
            "That is the simple percentage change. The papers use the log change, which adds up over time.",
            in -> changes(in, NaN, ratio -> 400 * (ratio - 1)))
        .mistake(
            "Use the natural logarithm, Math.log.",
            in -> changes(in, NaN, ratio -> 400 * Math.log10(ratio)));
  }

  private static double[] changes(Inputs in, double first, DoubleUnaryOperator rate) {
    double[] index = in.series("index");
    return Draw.each(
        index.length, t -> t == 0 ? first : rate.applyAsDouble(index[t] / index[t - 1]));
  }

  private static Exercise annualRate() {
    return Exercise.of(
            "annualRate",
            "Raise forecast / base to the power 12.0 / months with Math.pow, subtract 1, and give percent.",
            in -> compound(in, 12.0 / in.count("months")))
        .onRandom(3, seed -> levels(seed, 8))
        .onRandom(2, seed -> levels(seed, 6))
        .onRandom(2, seed -> levels(seed, 14))
        .mistake(
            "In Java 12 / 8 is 1: dividing two ints drops the fraction. Write 12.0.",
            in -> compound(in, 12 / in.count("months")))
        .mistake(
            "The exponent is upside down: it counts how many such spans fit into a year.",
            in -> compound(in, in.count("months") / 12.0))
        .mistake(
            "Growth compounds: take a power, not a multiple.",
            in -> compound(in, 1) * 12 / in.count("months"))
        .mistake(
            "Give percent, not a fraction.", in -> compound(in, 12.0 / in.count("months")) / 100);
  }

  private static Inputs levels(Seed seed, int months) {
    return Inputs.of("base", Draw.number(seed, "base", 100, 102))
        .with("forecast", Draw.number(seed, "forecast", 103, 110))
        .with("months", months);
  }

  private static double compound(Inputs in, double power) {
    return 100 * (Math.pow(in.number("forecast") / in.number("base"), power) - 1);
  }

  private static Exercise consensus() {
    return Exercise.of(
            "consensus",
            "Keep the quarter's rows with panel.where(...), drop the blanks with removeMissing(), and take the median().",
            in -> median(answers(in, false)))
        .onRandom(3, seed -> panel(seed, 5, 0))
        .on(
            panel(Seed.of(1), 4, 0),
            "With an even count, the median is midway between the middle two.")
        .on(panel(Seed.of(2), 7, 2), "Some forecasters left the question blank. Leave them out.")
        .mistake(
            "That is the mean, which one wild answer can move. Take the median.",
            in -> StatUtils.mean(answers(in, false)))
        .mistake(
            "You used every survey. Table.where gives a new table and leaves the old one as it was.",
            in -> median(answers(in, true)));
  }

  /** Two surveys of simulated answers; the last {@code blanks} forecasters give none. */
  private static Inputs panel(Seed seed, int forecasters, int blanks) {
    double[] answers = Draw.series(seed, "answers", 2 * forecasters, 1, 5);
    Arrays.fill(answers, answers.length - 2 * blanks, answers.length, NaN);
    List<String> surveys = List.of("2001Q1", "2001Q2");
    Table panel =
        Table.create(
            "simulated answers",
            StringColumn.create(
                "quarter", IntStream.range(0, answers.length).mapToObj(i -> surveys.get(i % 2))),
            DoubleColumn.create("answer", answers));
    return Inputs.of("quarter", surveys.get(forecasters % 2)).with("panel", panel);
  }

  private static double[] answers(Inputs in, boolean everySurvey) {
    Table panel = in.table("panel");
    return IntStream.range(0, panel.rowCount())
        .filter(row -> everySurvey || panel.getString(row, "quarter").equals(in.text("quarter")))
        .mapToDouble(panel.doubleColumn("answer")::getDouble)
        .filter(answer -> !Double.isNaN(answer))
        .toArray();
  }

  private static double median(double[] values) {
    return StatUtils.percentile(values, 50);
  }

  private static Exercise forecastErrors() {
    return Exercise.of(
            "forecastErrors",
            "Row t is actual[t + horizon] - forecast[t], or Double.NaN once t + horizon is past the end.",
            in -> errors(in, in.count("horizon"), NaN, (actual, forecast) -> actual - forecast))
        .onRandom(3, seed -> forecasts(seed, Draw.count(seed, "horizon", 2, 4)))
        .on(forecasts(Seed.of(1), 0), "A nowcast has horizon 0: every row has an outcome.")
        .on(forecasts(Seed.of(2), 9), "If the horizon is longer than the data, every error is NaN.")
        .mistake(
            "An error is the outcome less the forecast, so that a positive one is a surprise upward.",
            in -> errors(in, in.count("horizon"), NaN, (actual, forecast) -> forecast - actual))
        .mistake(
            "The last outcomes are not known yet. A zero there would count as a perfect forecast: use Double.NaN.",
            in -> errors(in, in.count("horizon"), 0, (actual, forecast) -> actual - forecast))
        .mistake(
            "You compared each forecast with the quarter in which it was made, not the one it is about.",
            in -> errors(in, 0, NaN, (actual, forecast) -> actual - forecast));
  }

  private static Inputs forecasts(Seed seed, int horizon) {
    return Inputs.of("actual", Draw.series(seed, "actual", 7, 0, 6))
        .with("forecast", Draw.series(seed, "forecast", 7, 1, 4))
        .with("horizon", horizon);
  }

  private static double[] errors(Inputs in, int lead, double unknown, DoubleBinaryOperator error) {
    double[] actual = in.series("actual");
    double[] forecast = in.series("forecast");
    return Draw.each(
        actual.length,
        t ->
            t + lead < actual.length
                ? error.applyAsDouble(actual[t + lead], forecast[t])
                : unknown);
  }
}
