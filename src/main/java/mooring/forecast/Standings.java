package mooring.forecast;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import mooring.data.Quarter;
import mooring.data.Simulated;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** The record of a {@link Race}. Immutable. */
public final class Standings {
  /** One model's errors beside a benchmark's, at one horizon. */
  private record Duel(String model, String benchmark, int horizon, Comparison errors) {}

  /** What was said as a model's table was made, or as it was estimated, at one origin. */
  record Note(String model, String origin, String text) {}

  private final List<Prediction> predictions;
  private final List<Note> notes;
  private final boolean simulated;

  Standings(List<Prediction> predictions, List<Note> notes, boolean simulated) {
    this.notes = List.copyOf(notes);
    List<String> names = predictions.stream().map(Prediction::model).distinct().toList();
    this.predictions =
        predictions.stream()
            .sorted(
                Comparator.comparing((Prediction p) -> names.indexOf(p.model()))
                    .thenComparing(Prediction::origin)
                    .thenComparing(Prediction::horizon))
            .toList();
    this.simulated = simulated;
  }

  /** Only the forecasts of these quarters, such as 2021Q1 to 2023Q4. */
  public Standings about(String from, String to) {
    return new Standings(
        predictions.stream().filter(p -> isAbout(p, from, to)).toList(), notes, simulated);
  }

  /** Only the forecasts of all other quarters. */
  public Standings except(String from, String to) {
    return new Standings(
        predictions.stream().filter(p -> !isAbout(p, from, to)).toList(), notes, simulated);
  }

  /** As forecasts.csv: model, origin, horizon, mean, sd, actual, crps, log_score, pit. */
  public Table forecasts() {
    List<Prediction> all = predictions;
    return table(
        "Forecasts",
        StringColumn.create("model", all.stream().map(Prediction::model)),
        StringColumn.create("origin", all.stream().map(Prediction::origin)),
        IntColumn.create("horizon", all.stream().mapToInt(Prediction::horizon)),
        numbers("mean", all, Prediction::mean),
        numbers("sd", all, Prediction::sd),
        numbers("actual", all, Prediction::actual),
        numbers("crps", all, Prediction::crps),
        numbers("log_score", all, Prediction::logScore),
        numbers("pit", all, Prediction::pit));
  }

  /** As scores.csv: model, horizon, n, rmse, crps, log_score (higher is better), coverage90. */
  public Table scores() {
    List<List<Prediction>> groups = groups();
    return table(
        "Scores",
        StringColumn.create("model", groups.stream().map(group -> group.get(0).model())),
        IntColumn.create("horizon", groups.stream().mapToInt(group -> group.get(0).horizon())),
        IntColumn.create("n", groups.stream().mapToInt(List::size)),
        numbers("rmse", groups, group -> Math.sqrt(mean(group, p -> p.error() * p.error()))),
        numbers("crps", groups, group -> mean(group, Prediction::crps)),
        numbers("log_score", groups, group -> mean(group, Prediction::logScore)),
        numbers(
            "coverage90",
            groups,
            group -> mean(group, p -> Math.abs(p.pit() - 0.5) <= 0.45 ? 1 : 0)));
  }

  /**
   * Squared errors against each of these benchmarks: their ratio, and the p-values of the
   * Diebold-Mariano and conditional Giacomini-White tests.
   */
  public Table tests(String... benchmarks) {
    List<List<Prediction>> groups = groups();
    List<Duel> duels = new ArrayList<>();
    for (String benchmark : benchmarks) {
      for (List<Prediction> own : groups) {
        for (List<Prediction> other : groups) {
          Prediction one = own.get(0);
          if (other != own
              && other.get(0).model().equals(benchmark)
              && other.get(0).horizon() == one.horizon()) {
            duels.add(
                new Duel(
                    one.model(),
                    benchmark,
                    one.horizon(),
                    Comparison.of(errors(own), errors(other))));
          }
        }
      }
    }
    // An outcome is known at the origin after its quarter, so errors overlap by the horizon.
    Function<Duel, Integer> steps = duel -> duel.horizon + 1;
    return table(
        "Accuracy tests",
        StringColumn.create("model", duels.stream().map(Duel::model)),
        StringColumn.create("benchmark", duels.stream().map(Duel::benchmark)),
        IntColumn.create("horizon", duels.stream().mapToInt(Duel::horizon)),
        IntColumn.create("n", duels.stream().mapToInt(duel -> duel.errors.count())),
        numbers("relative_mse", duels, duel -> duel.errors.relativeLoss()),
        numbers(
            "diebold_mariano_p",
            duels,
            duel -> duel.errors.dieboldMariano(steps.apply(duel)).pValue()),
        numbers(
            "giacomini_white_p",
            duels,
            duel -> duel.errors.giacominiWhite(steps.apply(duel)).pValue()));
  }

  /** The warnings and remarks along the way, each at its first origin, with how often it came. */
  public Table notes() {
    var alike =
        notes.stream()
            .collect(
                groupingBy(note -> List.of(note.model, note.text), LinkedHashMap::new, toList()))
            .values();
    return table(
        "Notes",
        StringColumn.create("model", alike.stream().map(all -> all.get(0).model)),
        StringColumn.create("origin", alike.stream().map(all -> all.get(0).origin)),
        IntColumn.create("times", alike.stream().mapToInt(List::size)),
        StringColumn.create("note", alike.stream().map(all -> all.get(0).text)));
  }

  @Override
  public String toString() {
    return predictions.size()
        + " forecasts"
        + (simulated ? " on SIMULATED data" : "")
        + (notes.isEmpty() ? "" : ", with " + notes().rowCount() + " notes");
  }

  /** The scored predictions, by model and then horizon. */
  private List<List<Prediction>> groups() {
    return predictions.stream()
        .filter(p -> !Double.isNaN(p.actual()))
        .collect(
            groupingBy(
                Prediction::model,
                LinkedHashMap::new,
                groupingBy(Prediction::horizon, TreeMap::new, toList())))
        .values()
        .stream()
        .flatMap(byHorizon -> byHorizon.values().stream())
        .toList();
  }

  /** At every origin of the race, so that two models' errors line up. */
  private double[] errors(List<Prediction> group) {
    Map<String, Double> known = new LinkedHashMap<>();
    predictions.stream()
        .map(Prediction::origin)
        .sorted()
        .forEach(origin -> known.put(origin, Double.NaN));
    group.forEach(p -> known.put(p.origin(), p.error()));
    return known.values().stream().mapToDouble(Double::doubleValue).toArray();
  }

  private Table table(String name, Column<?>... columns) {
    Table table = Table.create(name, columns);
    return simulated ? Simulated.mark(table) : table;
  }

  private static boolean isAbout(Prediction prediction, String from, String to) {
    Quarter target = prediction.target();
    return target.compareTo(Quarter.parse(from)) >= 0 && target.compareTo(Quarter.parse(to)) <= 0;
  }

  private static <T> DoubleColumn numbers(String name, List<T> rows, ToDoubleFunction<T> value) {
    return DoubleColumn.create(name, rows.stream().mapToDouble(value));
  }

  private static double mean(List<Prediction> group, ToDoubleFunction<Prediction> value) {
    return group.stream().mapToDouble(value).sum() / group.size();
  }
}
