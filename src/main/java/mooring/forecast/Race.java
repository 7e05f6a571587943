package mooring.forecast;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mooring.bayes.Fit;
import mooring.bayes.Point;
import mooring.bayes.StateModel;
import mooring.data.Quarter;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.filter.NormalMixture;
import mooring.work.InputException;
import mooring.work.Job;
import mooring.work.Progress;
import mooring.work.Seed;
import mooring.work.Settings;
import mooring.work.Tasks;
import mooring.work.internal.SeparateTasks;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * An out-of-sample race. In each quarter every entrant forecasts inflation in that quarter and the
 * next four, from the data known then. Its parameters are estimated at the first origin and again
 * each first quarter. A survey and a four-quarter random walk run beside them.
 */
public final class Race {
  static final int LAST_HORIZON = 4;
  static final String SURVEY = "survey";
  static final String RANDOM_WALK = "random-walk";
  static final String POOL = "pool";

  /** A point forecast's spread is the root mean square of its errors over this many quarters. */
  private static final int MEMORY = 40;

  private static final int FEWEST_ERRORS = 8;

  /**
   * A model in the race.
   *
   * @param known its observables as known in a quarter
   * @param model the model for a table of them
   */
  public record Entrant(
      String name,
      Function<Quarter, Table> known,
      Function<Table, StateModel> model,
      Reading reading) {
    /** A model with the series {@code inflation}. */
    public static Entrant of(StateModel model, Function<Quarter, Table> known) {
      return new Entrant(model.name(), known, table -> model, Reading.INFLATION);
    }
  }

  /** One entrant's origins that share an estimate, with all that they need. */
  private record Stage(StateModel model, String name, Reading reading, List<Origin> origins)
      implements Serializable {}

  /** By horizon: the outcome, which only scores, and the spread lent to a point forecast. */
  private record Origin(String quarter, Table data, double[] outcomes, double[] spreads)
      implements Serializable {}

  private record Result(List<Prediction> predictions, List<String> notes) implements Serializable {}

  private record Stages(List<Stage> all, Settings settings) implements Job<Result>, SeparateTasks {
    @Override
    public Result run(int index) {
      List<String> notes = new ArrayList<>();
      return new Result(
          Progress.diverting(notes::add, () -> predict(all.get(index), settings.withThreads(1))),
          notes);
    }

    @Override
    public Object inputsOf(int index) {
      return List.of(all.get(index), settings);
    }
  }

  private Race() {}

  /**
   * Runs the race, on the cluster of the settings if they name one.
   *
   * @param history as known in a quarter: {@code inflation} and, if there is a survey, its
   *     forecasts {@code survey_0} to {@code survey_4}, all by quarter in annual log percent
   * @param outcomes {@code inflation} by quarter, in the vintage that counts
   */
  public static Standings run(
      List<Entrant> entrants,
      Function<Quarter, Table> history,
      Table outcomes,
      Quarter from,
      Quarter to,
      Settings settings) {
    if (to.compareTo(from) < 0) {
      throw new InputException("the race cannot end in " + to + ", before it starts in " + from);
    }
    Map<Quarter, Double> actual = byQuarter(outcomes, Timetable.INFLATION);
    List<Prediction> benchmarks = new ArrayList<>();
    Map<List<Integer>, List<Origin>> byStage = new LinkedHashMap<>();
    List<Standings.Note> notes = new ArrayList<>();
    boolean simulated = Simulated.in(outcomes);
    for (Quarter origin = from; origin.compareTo(to) <= 0; origin = origin.plus(1)) {
      Quarter now = origin;
      double[] later = byHorizon(h -> actual.getOrDefault(now.plus(h), Double.NaN));
      Table known = history.apply(now);
      double[] spreads = addBenchmarks(known, now, later, benchmarks);
      for (int e = 0; e < entrants.size(); e++) {
        Entrant entrant = entrants.get(e);
        Table data =
            Progress.diverting(
                note -> notes.add(new Standings.Note(entrant.name, now.toString(), note)),
                () -> entrant.known.apply(now));
        entrant.reading.check(entrant.name, data);
        simulated |= Simulated.in(data) || Simulated.in(known);
        byStage
            .computeIfAbsent(List.of(e, now.year()), key -> new ArrayList<>())
            .add(new Origin(now.toString(), data, later, spreads));
      }
    }
    List<Stage> stages = new ArrayList<>();
    byStage.forEach(
        (key, origins) -> {
          Entrant entrant = entrants.get(key.get(0));
          stages.add(
              new Stage(
                  entrant.model.apply(origins.get(0).data),
                  entrant.name,
                  entrant.reading,
                  origins));
        });
    List<Result> results =
        Tasks.spread(settings, "Racing", stages.size(), new Stages(stages, settings));
    for (int i = 0; i < stages.size(); i++) {
      Stage stage = stages.get(i);
      results
          .get(i)
          .notes
          .forEach(
              note ->
                  notes.add(new Standings.Note(stage.name, stage.origins.get(0).quarter, note)));
    }
    List<Prediction> models =
        results.stream().flatMap(result -> result.predictions.stream()).toList();
    Stream<Prediction> pooled =
        models.stream()
            .collect(
                groupingBy(p -> List.of(p.origin(), p.horizon()), LinkedHashMap::new, toList()))
            .values()
            .stream()
            .filter(parts -> entrants.size() > 1)
            .map(parts -> Prediction.pool(POOL, parts));
    return new Standings(
        Stream.of(models.stream(), pooled, benchmarks.stream()).flatMap(s -> s).toList(),
        notes,
        simulated);
  }

  private static List<Prediction> predict(Stage stage, Settings settings) {
    Origin first = stage.origins.get(0);
    Seed root = settings.seed().child(stage.name);
    try {
      Fit fit = stage.model.estimate(first.data, settings.withSeed(root.child(first.quarter)));
      List<Point> points =
          stage.reading.isExpectation()
              ? List.of(fit.mode())
              : fit.sample(settings.effort().choose(20, 50, 200));
      return stage.origins.stream()
          .flatMap(origin -> predict(stage, points, origin, root.child("at").child(origin.quarter)))
          .toList();
    } catch (InputException fault) {
      throw new InputException(
          stage.name + " as of " + first.quarter + ": " + fault.getMessage(), fault);
    }
  }

  private static Stream<Prediction> predict(
      Stage stage, List<Point> points, Origin origin, Seed seed) {
    Quarter quarter = Quarter.parse(origin.quarter);
    List<List<@Nullable NormalMixture>> byPoint =
        IntStream.range(0, points.size())
            .mapToObj(
                k ->
                    stage.reading.laws(
                        stage.model, points.get(k), origin.data, quarter, seed.child(k)))
            .toList();
    double[] shares = points.stream().mapToDouble(point -> 1).toArray();
    return IntStream.rangeClosed(0, LAST_HORIZON)
        .filter(
            h ->
                byPoint.get(0).get(h) != null
                    && !(stage.reading.isExpectation() && Double.isNaN(origin.spreads[h])))
        .mapToObj(
            h -> {
              NormalMixture law =
                  NormalMixture.pool(
                      byPoint.stream().map(laws -> Objects.requireNonNull(laws.get(h))).toList(),
                      shares);
              if (stage.reading.isExpectation()) {
                law = NormalMixture.normal(law.mean(), origin.spreads[h]);
              }
              return Prediction.of(
                  stage.name, quarter, h, law, origin.outcomes[h], seed.child("draws").child(h));
            });
  }

  /** Adds both benchmarks' predictions, and gives the survey's spreads, or else the walk's. */
  private static double[] addBenchmarks(
      Table known, Quarter now, double[] later, List<Prediction> into) {
    Map<Quarter, Double> inflation = byQuarter(known, Timetable.INFLATION);
    Function<Quarter, Double> walk =
        origin ->
            IntStream.rangeClosed(1, 4)
                    .mapToDouble(lag -> inflation.getOrDefault(origin.plus(-lag), Double.NaN))
                    .sum()
                / 4;
    double[] spreads = new double[LAST_HORIZON + 1];
    Arrays.fill(spreads, Double.NaN);
    for (int h = 0; h <= LAST_HORIZON; h++) {
      Map<Quarter, Double> survey = byQuarter(known, SURVEY + "_" + h);
      for (String name : List.of(RANDOM_WALK, SURVEY)) {
        Function<Quarter, Double> point =
            name.equals(SURVEY) ? origin -> survey.getOrDefault(origin, Double.NaN) : walk;
        int horizon = h;
        double[] errors =
            IntStream.rangeClosed(1, MEMORY)
                .mapToDouble(
                    lag ->
                        inflation.getOrDefault(now.plus(-lag), Double.NaN)
                            - point.apply(now.plus(-lag - horizon)))
                .filter(Double::isFinite)
                .toArray();
        if (errors.length >= FEWEST_ERRORS && !point.apply(now).isNaN()) {
          spreads[h] = Math.sqrt(Arrays.stream(errors).map(e -> e * e).sum() / errors.length);
          into.add(
              Prediction.of(
                  name,
                  now,
                  h,
                  NormalMixture.normal(point.apply(now), spreads[h]),
                  later[h],
                  Seed.of(1)));
        }
      }
    }
    return spreads;
  }

  private static double[] byHorizon(IntToDoubleFunction value) {
    return IntStream.rangeClosed(0, LAST_HORIZON).mapToDouble(value).toArray();
  }

  private static Map<Quarter, Double> byQuarter(Table table, String column) {
    Map<Quarter, Double> values = new HashMap<>();
    if (table.containsColumn(column)) {
      List<Quarter> quarters = Tables.quarters(table);
      double[] numbers = Tables.values(table, column);
      IntStream.range(0, numbers.length).forEach(t -> values.put(quarters.get(t), numbers[t]));
    }
    return values;
  }
}
