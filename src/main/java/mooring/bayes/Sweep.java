package mooring.bayes;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.work.InputException;
import mooring.work.Job;
import mooring.work.Progress;
import mooring.work.Settings;
import mooring.work.Tasks;
import mooring.work.internal.SeparateTasks;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * Many posteriors in one tidy table: over priors, samples, variants, or every combination of them.
 * Each case is an independent task with its own random stream, and runs on the cluster of the
 * settings if they name one. Immutable.
 */
public final class Sweep {
  private static final int MAX_CASES = 100_000;

  private final List<Case> cases;

  /** {@code near} is a fit of the same model and data, whose draws may serve. */
  private record Case(String label, Model model, Table data, Priors priors, @Nullable Fit near) {
    String labelWith(String more) {
      return label.isEmpty() ? more : label + ", " + more;
    }

    String name() {
      return label.isEmpty() ? model.name() : label;
    }
  }

  /** A case that needs a fit of its own, in a form that can go to a cluster. */
  private record Refit(int index, String name, Model model, Table data, Priors priors)
      implements Serializable {
    List<Row> run(Settings settings) {
      Settings own = settings.withSeed(settings.seed().child(index));
      return named(() -> rows(name, model.estimate(data, priors, own)));
    }

    /** Refuses a table or priors that the model cannot take, at no cost. */
    void check(Settings settings) {
      if (named(() -> new Problem(model, data, priors, settings).target().space().dimension())
          == 0) {
        throw new InputException("in the case " + name + ": every parameter is fixed");
      }
    }

    private <T> T named(Supplier<T> work) {
      try {
        return work.get();
      } catch (InputException fault) {
        throw new InputException("in the case " + name + ": " + fault.getMessage(), fault);
      }
    }
  }

  private record Refits(List<Refit> all, Settings settings)
      implements Job<List<Row>>, SeparateTasks {
    @Override
    public List<Row> run(int index) {
      return all.get(index).run(settings);
    }

    @Override
    public Object inputsOf(int index) {
      return List.of(all.get(index), settings);
    }
  }

  /** One parameter in one case. */
  private record Row(
      String label,
      String parameter,
      double mean,
      double sd,
      double q05,
      double median,
      double q95,
      double ess,
      double mcse,
      double logEvidence,
      double logEvidenceError,
      String sampler,
      String warnings)
      implements Serializable {}

  private Sweep(List<Case> cases) {
    if (cases.isEmpty() || cases.size() > MAX_CASES) {
      throw new InputException(
          "a sweep needs from 1 case to the limit of " + MAX_CASES + ", not " + cases.size());
    }
    this.cases = List.copyOf(cases);
  }

  /** A sweep that starts from a model under its default priors. */
  public static Sweep of(Model model, Table data) {
    return of(model, data, model.priors());
  }

  /** A sweep that starts from a model under the given priors. */
  public static Sweep of(Model model, Table data, Priors priors) {
    return new Sweep(List.of(new Case("", model, data.copy(), priors, null)));
  }

  /** A sweep that starts from a fit, and reweights its draws wherever they can carry a case. */
  public static Sweep of(Fit fit) {
    return new Sweep(List.of(new Case("", fit.model(), fit.data(), fit.priors(), fit)));
  }

  /** Each case so far, under each of these priors for one parameter. */
  public Sweep overPriors(String name, List<Prior> priors) {
    return cross(
        priors,
        (c, prior) ->
            new Case(
                c.labelWith(name + "=" + prior),
                c.model,
                c.data,
                c.priors.with(name, prior),
                c.near));
  }

  /** Each case so far, on each of these parts of its data, written as {@code 1985Q1..2015Q4}. */
  public Sweep overSamples(List<String> samples) {
    // Cases share their tables, so that a large sweep stays small enough to send.
    Map<Table, Map<String, Table>> parts = new IdentityHashMap<>();
    return cross(
        samples,
        (c, sample) -> {
          Table part =
              parts
                  .computeIfAbsent(c.data, whole -> new HashMap<>())
                  .computeIfAbsent(sample, span -> cut(c.data, span));
          return new Case(c.labelWith(sample), c.model, part, c.priors, null);
        });
  }

  /** Each case so far, with each of these models; changed priors carry over where the name does. */
  public Sweep overModels(List<? extends Model> models) {
    return cross(
        models,
        (c, model) -> new Case(c.labelWith(model.name()), model, c.data, carried(c, model), null));
  }

  /** The number of cases. */
  public int size() {
    return cases.size();
  }

  /** A row for each case and parameter, with the case's evidence, sampler and warnings repeated. */
  public Table run(Settings settings) {
    List<Row> rows = rows(settings);
    Table table =
        Table.create(
            "Sweep",
            text("case", rows, Row::label),
            text("parameter", rows, Row::parameter),
            numbers("mean", rows, Row::mean),
            numbers("sd", rows, Row::sd),
            numbers("q05", rows, Row::q05),
            numbers("median", rows, Row::median),
            numbers("q95", rows, Row::q95),
            numbers("ess", rows, Row::ess),
            numbers("mcse", rows, Row::mcse),
            numbers("log_evidence", rows, Row::logEvidence),
            numbers("log_evidence_se", rows, Row::logEvidenceError),
            text("sampler", rows, Row::sampler),
            text("warnings", rows, Row::warnings));
    boolean simulated =
        cases.stream()
            .anyMatch(c -> Simulated.in(c.data) || (c.near != null && c.near.simulated()));
    return simulated ? Simulated.mark(table) : table;
  }

  private <T> Sweep cross(List<T> values, BiFunction<Case, T, Case> vary) {
    if ((long) values.size() * cases.size() > MAX_CASES) {
      throw new InputException("a sweep is limited to " + MAX_CASES + " cases");
    }
    return new Sweep(
        cases.stream().flatMap(c -> values.stream().map(value -> vary.apply(c, value))).toList());
  }

  /** Reweighting is quick and needs the draws, so only the cases that it leaves are spread. */
  private List<Row> rows(Settings settings) {
    List<List<Row>> byCase =
        new ArrayList<>(Tasks.map(settings, cases.size(), i -> reweighted(cases.get(i))));
    List<Refit> refits = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      Case c = cases.get(i);
      if (byCase.get(i).isEmpty()) {
        refits.add(new Refit(i, c.name(), c.model, c.data, c.priors));
      }
    }
    if (!refits.isEmpty()
        && cases.stream().anyMatch(c -> c.near != null && !c.near.holdsItsData())) {
      // One table must not hold posteriors of two data sets.
      Progress.note("Every case is estimated afresh on the data at hand, which are not the fit's.");
      return new Sweep(
              cases.stream().map(c -> new Case(c.label, c.model, c.data, c.priors, null)).toList())
          .rows(settings);
    }
    refits.forEach(refit -> refit.check(settings));
    List<List<Row>> fitted =
        Tasks.spread(settings, "Sweeping", refits.size(), new Refits(refits, settings));
    for (int i = 0; i < refits.size(); i++) {
      byCase.set(refits.get(i).index, fitted.get(i));
    }
    return byCase.stream().flatMap(List::stream).toList();
  }

  /** No rows unless the draws at hand can carry the case. */
  private static List<Row> reweighted(Case task) {
    return Optional.ofNullable(task.near)
        .flatMap(
            near ->
                near.priors().equals(task.priors)
                    ? Optional.of(near)
                    : Reweighting.attempt(near, task.priors, reason -> {}))
        .map(fit -> rows(task.name(), fit))
        .orElse(List.of());
  }

  private static List<Row> rows(String label, Fit fit) {
    List<Row> rows = new ArrayList<>();
    for (String name : fit.priors().names()) {
      int index = rows.size();
      double[] quantiles = fit.weighted().quantiles(index, 0.05, 0.5, 0.95);
      rows.add(
          new Row(
              label,
              name,
              fit.mean(name),
              fit.sd(name),
              quantiles[0],
              quantiles[1],
              quantiles[2],
              Math.rint(fit.weighted().effectiveSize(index)),
              fit.mcse(name),
              fit.logEvidence(),
              fit.logEvidenceError(),
              fit.sampler(),
              String.join(" ", fit.warnings())));
    }
    return rows;
  }

  private static Table cut(Table data, String sample) {
    String[] ends = sample.split("\\.\\.", -1);
    if (ends.length != 2) {
      throw new InputException("\"" + sample + "\" is not a sample; write it as 1985Q1..2015Q4");
    }
    return Tables.sample(
        data, ends[0].isBlank() ? null : ends[0], ends[1].isBlank() ? null : ends[1]);
  }

  private static Priors carried(Case from, Model model) {
    Priors priors = model.priors();
    for (String name : from.priors.names()) {
      Prior prior = from.priors.get(name);
      if (priors.names().contains(name) && !prior.equals(from.model.priors().get(name))) {
        priors = priors.with(name, prior);
      }
    }
    return priors;
  }

  private static StringColumn text(String name, List<Row> rows, Function<Row, String> cell) {
    return StringColumn.create(name, rows.stream().map(cell).toList());
  }

  private static DoubleColumn numbers(String name, List<Row> rows, ToDoubleFunction<Row> cell) {
    return DoubleColumn.create(name, rows.stream().mapToDouble(cell));
  }
}
