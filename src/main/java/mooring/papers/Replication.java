package mooring.papers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import mooring.bayes.Fit;
import mooring.bayes.Model;
import mooring.bayes.Prior;
import mooring.bayes.Priors;
import mooring.data.Csv;
import mooring.data.DataFolder;
import mooring.data.Observables;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.work.InputException;
import mooring.work.Settings;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * What a paper is replicated on: data, settings, and the user's changes to the sample, observables
 * and priors. Those never change; the fits made under them are remembered.
 */
public final class Replication {
  private final DataFolder data;
  private final Settings settings;
  private final Changes changes;
  private final Map<Estimation, Memo> fits = new ConcurrentHashMap<>();
  private final Set<String> warnings = ConcurrentHashMap.newKeySet();
  private volatile @Nullable Table ownObservables;

  private record Changes(
      @Nullable String from, @Nullable String to, @Nullable Path file, Map<String, Prior> priors) {}

  private record Estimation(Model model, String table) {}

  /** A lock for each estimation, so that different ones can run side by side. */
  private static final class Memo {
    private @Nullable Fit fit;
  }

  private Replication(DataFolder data, Settings settings, Changes changes) {
    this.data = data;
    this.settings = settings;
    this.changes = changes;
  }

  /** A replication on each paper's own sample, observables and priors. */
  public static Replication on(DataFolder data, Settings settings) {
    return new Replication(data, settings, new Changes(null, null, null, Map.of()));
  }

  /** With another sample, in quarters or months. A null end is the paper's own. */
  public Replication withSample(@Nullable String from, @Nullable String to) {
    return new Replication(data, settings, new Changes(from, to, changes.file(), changes.priors()));
  }

  /** With the user's own table of observables; null for the paper's. */
  public Replication withObservables(@Nullable Path file) {
    return new Replication(
        data, settings, new Changes(changes.from(), changes.to(), file, changes.priors()));
  }

  /** With these priors in every model that has a parameter of the name. */
  public Replication withPriors(Map<String, Prior> overrides) {
    return new Replication(
        data,
        settings,
        new Changes(changes.from(), changes.to(), changes.file(), new TreeMap<>(overrides)));
  }

  /** The publishers' files, or the bundled sample. */
  public DataFolder data() {
    return data;
  }

  /** The effort, seed and threads. */
  public Settings settings() {
    return settings;
  }

  /** The start of the sample: the user's, or else the paper's as given. */
  public String from(String papersOwn) {
    return changes.from() == null ? papersOwn : changes.from();
  }

  /** The end of the sample: the user's, or else the paper's as given. */
  public String to(String papersOwn) {
    return changes.to() == null ? papersOwn : changes.to();
  }

  /**
   * A model's input table. This is the user's file, if any, cut to the user's sample; otherwise
   * what {@code build} makes for the sample's two ends, which default to the paper's as given.
   */
  public Table observables(
      Observables.Layout layout, String from, String to, BiFunction<String, String, Table> build) {
    return observables(
        file -> Tables.sample(Observables.read(file, layout), changes.from(), changes.to()),
        from,
        to,
        build);
  }

  /** As above, for a model with no fixed layout: {@code read} reads the user's file and cuts it. */
  public Table observables(
      Function<Path, Table> read, String from, String to, BiFunction<String, String, Table> build) {
    Path file = changes.file();
    if (file == null) {
      return build.apply(from(from), to(to));
    }
    Table own = read.apply(file);
    ownObservables = own;
    return own.copy();
  }

  /** The model's priors, with whichever overrides name one of its parameters. */
  public Priors priors(Model model) {
    return model.priors().with(overrides(List.of(model)));
  }

  /** The model's posterior under {@link #priors}, estimated once for equal models and tables. */
  public Fit fit(Model model, Table table) {
    Memo memo = fits.computeIfAbsent(new Estimation(model, Csv.text(table)), key -> new Memo());
    synchronized (memo) {
      if (memo.fit == null) {
        memo.fit = model.estimate(table, priors(model), settings);
        memo.fit.warnings().forEach(warning -> warn(model.name() + ": " + warning));
      }
      return memo.fit;
    }
  }

  /** Puts a warning at the head of the paper's part of the report. A fit's own go there anyway. */
  public void warn(String warning) {
    warnings.add(warning);
  }

  /** The warnings so far, in alphabetical order. */
  public List<String> warnings() {
    return warnings.stream().sorted().toList();
  }

  /** Whether the data folder, or the user's observables once read, is simulated. */
  public boolean isSimulated() {
    Table own = ownObservables;
    return data.isSimulated() || (own != null && Simulated.in(own));
  }

  /** The paper's exhibits, labelled if the data is simulated and ungraded if anything changed. */
  public List<Exhibit> exhibits(Paper paper) {
    List<Exhibit> exhibits = paper.exhibits(this);
    if (changes.file() != null && ownObservables == null) {
      throw new InputException(paper.name() + " does not take a table of observables");
    }
    Set<String> ids = new HashSet<>();
    List<String> departures = departures(paper);
    List<Exhibit> graded = new ArrayList<>();
    for (Exhibit exhibit : exhibits) {
      if (!ids.add(exhibit.id())) {
        throw new IllegalStateException(paper.name() + " has two exhibits " + exhibit.id());
      }
      Exhibit labelled = exhibit.simulated(isSimulated());
      graded.add(departures.isEmpty() ? labelled : labelled.ungraded(String.join(" ", departures)));
    }
    return List.copyOf(graded);
  }

  /** The ways in which this is not the paper's own exercise, each as a sentence. */
  public List<String> departures(Paper paper) {
    List<String> departures = new ArrayList<>();
    if (isSimulated()) {
      departures.add(Exhibit.SIMULATED);
    }
    if (changes.file() != null) {
      departures.add("Observables from " + changes.file().getFileName() + ".");
    }
    if (changes.from() != null || changes.to() != null) {
      departures.add("Sample set to run from " + from("its start") + " to " + to("its end") + ".");
    }
    overrides(paper.models())
        .forEach((name, prior) -> departures.add("Prior changed: " + name + " = " + prior + "."));
    return List.copyOf(departures);
  }

  private Map<String, Prior> overrides(List<Model> models) {
    Map<String, Prior> overrides = new LinkedHashMap<>(changes.priors());
    overrides
        .keySet()
        .removeIf(name -> models.stream().noneMatch(m -> m.priors().names().contains(name)));
    return overrides;
  }
}
