package mooring.bayes;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import mooring.data.Tables;
import mooring.work.InputException;
import mooring.work.Job;
import mooring.work.Progress;
import mooring.work.Settings;
import mooring.work.Tasks;
import mooring.work.internal.SeparateTasks;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * Many posteriors in one tidy table: over priors, samples, variants, or every combination of them.
 * Each case is an independent task with its own random stream, and runs on the cluster of the
 * settings if they name one. Immutable.
 */
public final class Sweep {
  private static final int MAX_CASES = 100_000;

  private final Case baseline;
  private final List<Case> cases;

  /** {@code near} is a fit of the same model and data, whose draws may serve. */
  private record Case(String label, Model model, Table data, Priors priors, @Nullable Fit near) {
    String labelWith(String more) {
      return label.isEmpty() ? more : label + ", " + more;
    }

    Case labelled(String other) {
      return new Case(other, model, data, priors, near);
    }

    /** A sample that leaves out no row is the whole table. */
    boolean isSameAs(Case other) {
      return model.equals(other.model)
          && priors.equals(other.priors)
          && data.rowCount() == other.data.rowCount();
    }

    String name() {
      return label.isEmpty() ? model.name() : label;
    }
  }

  /**
   * A case that needs a fit of its own, in a form that can go to a cluster. The baseline's index is
   * -1: it draws as an estimation by itself would.
   */
  private record Refit(
      int index, String name, Model model, Table data, Priors priors, boolean states)
      implements Serializable {
    SideBySide.Case run(Settings settings) {
      Settings own = index < 0 ? settings : settings.withSeed(settings.seed().child(index));
      return named(name, () -> result(name, model.estimate(data, priors, own), own, states));
    }

    /** Refuses a table or priors that the model cannot take, at no cost. */
    void check(Settings settings) {
      if (named(name, () -> new Problem(model, data, priors, settings).target().space().dimension())
          == 0) {
        throw new InputException("in the case " + name + ": every parameter is fixed");
      }
    }
  }

  private record Refits(List<Refit> all, Settings settings)
      implements Job<SideBySide.Case>, SeparateTasks {
    @Override
    public SideBySide.Case run(int index) {
      return all.get(index).run(settings);
    }

    @Override
    public Object inputsOf(int index) {
      return List.of(all.get(index), settings);
    }
  }

  private Sweep(Case baseline) {
    this(baseline, List.of(baseline));
  }

  private Sweep(Case baseline, List<Case> cases) {
    if (cases.isEmpty() || cases.size() > MAX_CASES) {
      throw new InputException(
          "a sweep needs from 1 case to the limit of " + MAX_CASES + ", not " + cases.size());
    }
    this.baseline = baseline;
    this.cases = List.copyOf(cases);
  }

  /** A sweep that starts from a model under its default priors. */
  public static Sweep of(Model model, Table data) {
    return of(model, data, model.priors());
  }

  /** A sweep that starts from a model under the given priors. */
  public static Sweep of(Model model, Table data, Priors priors) {
    return new Sweep(new Case("", model, data.copy(), priors, null));
  }

  /** A sweep that starts from a fit, and reweights its draws wherever they can carry a case. */
  public static Sweep of(Fit fit) {
    return new Sweep(new Case("", fit.model(), fit.data(), fit.priors(), fit));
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

  /**
   * Each case so far, under each of these named sets of priors, such as {@link Priors#read} gives.
   */
  public Sweep overPriorSets(Map<String, Map<String, Prior>> sets) {
    return cross(
        List.copyOf(sets.entrySet()),
        (c, set) -> {
          String label = c.labelWith(set.getKey());
          return new Case(
              label, c.model, c.data, named(label, () -> c.priors.with(set.getValue())), c.near);
        });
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
    return new SideBySide(results(cases, settings, false)).posteriors().setName("Sweep");
  }

  /** Every case with its conclusions, after the baseline that the sweep started from. */
  public SideBySide compare(Settings settings) {
    List<Case> all = new ArrayList<>(cases);
    Case first =
        all.stream().filter(baseline::isSameAs).findFirst().orElse(baseline.labelled("baseline"));
    all.remove(first);
    all.add(0, first);
    return new SideBySide(results(all, settings, true));
  }

  private <T> Sweep cross(List<T> values, BiFunction<Case, T, Case> vary) {
    if ((long) values.size() * cases.size() > MAX_CASES) {
      throw new InputException("a sweep is limited to " + MAX_CASES + " cases");
    }
    return new Sweep(
        baseline,
        cases.stream().flatMap(c -> values.stream().map(value -> vary.apply(c, value))).toList());
  }

  /** Reweighting is quick and needs the draws, so only the cases that it leaves are spread. */
  private List<SideBySide.Case> results(List<Case> all, Settings settings, boolean states) {
    List<Optional<SideBySide.Case>> carried =
        Tasks.map(
            settings,
            all.size(),
            i ->
                reweighted(all.get(i))
                    .map(fit -> result(all.get(i).name(), fit, settings, states)));
    // One table must not hold posteriors of two data sets.
    boolean afresh =
        carried.stream().anyMatch(Optional::isEmpty)
            && all.stream().anyMatch(c -> c.near != null && !c.near.holdsItsData());
    if (afresh) {
      Progress.note("Every case is estimated afresh on the data at hand, which are not the fit's.");
    }
    Map<Case, Integer> places = new IdentityHashMap<>();
    IntStream.range(0, cases.size()).forEach(i -> places.put(cases.get(i), i));
    List<Refit> refits = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Case c = all.get(i);
      if (afresh || carried.get(i).isEmpty()) {
        refits.add(
            new Refit(places.getOrDefault(c, -1), c.name(), c.model, c.data, c.priors, states));
      }
    }
    refits.forEach(refit -> refit.check(settings));
    Iterator<SideBySide.Case> fitted =
        Tasks.spread(settings, "Sweeping", refits.size(), new Refits(refits, settings)).iterator();
    List<SideBySide.Case> results = new ArrayList<>();
    carried.forEach(c -> results.add(afresh || c.isEmpty() ? fitted.next() : c.orElseThrow()));
    return results;
  }

  /** Empty unless the draws at hand can carry the case. */
  private static Optional<Fit> reweighted(Case task) {
    return Optional.ofNullable(task.near)
        .flatMap(
            near ->
                near.priors().equals(task.priors)
                    ? Optional.of(near)
                    : Reweighting.attempt(near, task.priors, reason -> {}));
  }

  private static SideBySide.Case result(String name, Fit fit, Settings settings, boolean states) {
    return SideBySide.Case.of(name, fit, states ? SideBySide.filtered(fit, settings) : null);
  }

  private static <T> T named(String name, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException fault) {
      throw new InputException("in the case " + name + ": " + fault.getMessage(), fault);
    }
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
}
