package mooring.papers.now;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mooring.bayes.Fit;
import mooring.data.DataFolder;
import mooring.data.EconomyData;
import mooring.data.MissingDataException;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.papers.internal.Models;
import mooring.papers.now.internal.Finding;
import mooring.papers.now.internal.Headline;
import mooring.papers.now.internal.Reading;
import mooring.papers.now.internal.Standing;
import mooring.plot.Figure;
import mooring.work.InputException;
import mooring.work.Settings;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * Where inflation expectations stand and where they are going, by models whose posteriors rest on
 * all the data at hand. Each reads its own series to their ends, so every number has its own date.
 * Immutable.
 */
public final class Now {
  /** Data that trail the latest by more than this make no headline. */
  static final int STALE_MONTHS = 6;

  private final Scope scope;
  private final List<Standing> models;
  private final List<String> absent;
  private final List<String> notes = new ArrayList<>();
  private final Map<String, Finding> findings = new LinkedHashMap<>();
  private final int latestMonth;
  private final boolean simulated;

  /** What the page is about, besides its models. */
  record Scope(
      String place,
      List<Reading> surveys,
      List<String> notes,
      Map<String, String> files,
      boolean complete) {}

  private Now(Roster roster, Scope scope) {
    this.scope = scope;
    absent = roster.absent();
    simulated = roster.models().stream().anyMatch(model -> model.fit().simulated());
    latestMonth =
        Stream.concat(
                roster.models().stream().map(Standing::source),
                scope.surveys.stream().map(Reading::source))
            .mapToInt(source -> Standing.month(source.asOf()))
            .max()
            .orElseThrow();
    models =
        roster.models().stream()
            .sorted(Comparator.comparing(model -> !isCurrent(model.source())))
            .toList();
    Map<Standing, Forward> made = new IdentityHashMap<>();
    Function<Predicate<Standing>, Optional<Forward>> first =
        able ->
            models.stream()
                .filter(able)
                .findFirst()
                .map(m -> made.computeIfAbsent(m, Forward::new));
    first
        .apply(model -> model.has(Forward.UNANCHORED))
        .map(Forward::anchoring)
        .ifPresent(this::add);
    add(LongRun.of(models, scope.surveys, reading -> isCurrent(reading.source())));
    first
        .apply(model -> model.series().stream().anyMatch(q -> q.name().equals(Standing.INFLATION)))
        .ifPresent(lead -> List.of(lead.outlook(), lead.news()).forEach(this::add));
    notes.addAll(scope.notes);
    for (Standing model : models) {
      model.headline().findings(model).forEach(this::add);
      model
          .fit()
          .warnings()
          .forEach(warning -> notes.add("Estimating " + model.name() + ": " + warning));
    }
  }

  /** The US reading, from the shipped runs updated to all the data at hand. */
  public static Now read(DataFolder data) {
    return read(data, Settings.quick());
  }

  /**
   * At quick effort, as {@link #read(DataFolder)}. At any other, each model is estimated afresh. A
   * model whose files are missing is left out: see {@link #isComplete}.
   *
   * @throws MissingDataException if no model has its files
   */
  public static Now read(DataFolder data, Settings settings) {
    Roster roster = Roster.of(data, settings);
    List<String> notes = new ArrayList<>();
    List<Reading> surveys = LongRun.published(data, notes);
    if (data.has(files -> files.fred("CPIAUCSL"))) {
      Table prices = Tables.trim(data.fred("CPIAUCSL"));
      List<String> gaps =
          prices.where(prices.column("CPIAUCSL").isMissing()).stringColumn(0).asList();
      if (!gaps.isEmpty()) {
        notes.add(
            "The CPI has no value for "
                + String.join(", ", gaps)
                + ". A quarterly average takes a lone missing month as the midpoint of its neighbours; monthly changes into and out of it are skipped.");
      }
    }
    return new Now(
        roster,
        new Scope("United States", surveys, notes, data.filesRead(), roster.absent().isEmpty()));
  }

  /** Another economy's reading, by estimating each family's model that can take its questions. */
  public static Now readAbroad(EconomyData economy, Settings settings) {
    return new Now(
        Roster.of(economy, settings),
        new Scope(economy.name(), List.of(), List.of(), economy.sources(), true));
  }

  /** The reading by these fits alone. One that was opened on later observables is first updated. */
  public static Now of(List<Fit> fits, Settings settings) {
    Function<Fit, Headline> headline =
        fit ->
            Models.all().stream()
                .filter(entry -> entry.model().equals(fit.model()))
                .findFirst()
                .map(entry -> entry.headline())
                .orElse(Headline.PLAIN);
    return of(
        "",
        fits.stream()
            .map(fit -> Standing.of(fit.model().name(), fit, headline.apply(fit), settings))
            .toList(),
        Map.of());
  }

  /** For the command line, which knows each run's place, entry and files. */
  public static Now of(String place, List<Standing> models, Map<String, String> files) {
    if (models.isEmpty() || models.stream().map(Standing::id).distinct().count() < models.size()) {
      throw new InputException(
          "a reading takes one run of each model; `mooring compare` sets two runs side by side");
    }
    return new Now(
        new Roster(models, List.of()), new Scope(place, List.of(), List.of(), files, true));
  }

  /** Three sentences to quote: on anchoring, the long run and the year ahead. None is stale. */
  public List<String> summary() {
    return List.of(
        quoted(anchoring(), "No model with recent data says whether expectations are anchored."),
        quoted(longRun(), "No model with recent data says what is expected in the long run."),
        quoted(outlook(), "No model with recent data forecasts inflation."));
  }

  /** Whether expectations are anchored, and the risk that they will not be. */
  public Topic anchoring() {
    return topic(Finding.ANCHORING);
  }

  /** Each model's long-run expectation, beside the surveys. */
  public Topic longRun() {
    return topic(Finding.LONG_RUN);
  }

  /** The fan of inflation, two years ahead. */
  public Topic outlook() {
    return topic(Finding.OUTLOOK);
  }

  /** What the last year's releases changed. */
  public Topic news() {
    return topic(Finding.NEWS);
  }

  /** The latest curve. */
  public Topic curve() {
    return topic(Finding.CURVE);
  }

  /** The latest survey's nowcast, de-sluggished. */
  public Topic nowcast() {
    return topic(Finding.NOWCAST);
  }

  /** How sticky forecasters are. */
  public Topic stickiness() {
    return topic(Finding.STICKINESS);
  }

  /** Every picture, under the id of the first number that goes with it. */
  public Map<String, Figure> figures() {
    Map<String, Figure> figures = new LinkedHashMap<>();
    topics().stream()
        .filter(topic -> topic.finding().figure() != null)
        .forEach(topic -> figures.put(topic.finding().readings().get(0).id(), topic.figure()));
    return figures;
  }

  /** Every question that has an answer, the stale ones last. */
  List<Topic> topics() {
    return findings.keySet().stream()
        .map(this::topic)
        .sorted(Comparator.comparing(Topic::isStale))
        .toList();
  }

  /** Every number, as {@code now.csv} has them. */
  public Table table() {
    return Topic.table(
        "Where expectations stand",
        topics().stream().flatMap(topic -> topic.finding().readings().stream()).toList(),
        simulated);
  }

  /** Each series that was used, with its last date and the months by which it trails the latest. */
  public Table dataEnds() {
    record Use(String series, String date, String by) {}
    List<Use> uses = new ArrayList<>();
    models.forEach(
        m -> m.ends().forEach(end -> uses.add(new Use(end.series(), end.date(), m.name()))));
    scope.surveys.forEach(
        s -> uses.add(new Use(s.source().name(), s.period(), "Shown as published")));
    uses.sort(Comparator.comparingInt(use -> -Standing.month(use.date)));
    Table table =
        Table.create(
            "Where the data end",
            StringColumn.create("series", uses.stream().map(Use::series)),
            StringColumn.create("ends", uses.stream().map(Use::date)),
            IntColumn.create(
                "months_behind",
                uses.stream().mapToInt(use -> latestMonth - Standing.month(use.date))),
            StringColumn.create("used_by", uses.stream().map(Use::by)));
    return simulated ? Simulated.mark(table) : table;
  }

  /** Models and series left out, gaps in the data, and the estimations' warnings. */
  public List<String> notes() {
    return Stream.concat(absent.stream(), notes.stream()).toList();
  }

  /** Whether every model had its files. */
  public boolean isComplete() {
    return scope.complete;
  }

  /** The page, which needs no other file and no network. */
  public String html() {
    return new NowPage(this).html();
  }

  /** The answers as plain text. */
  @Override
  public String toString() {
    List<String> lines = new ArrayList<>();
    warning().ifPresent(warning -> lines.add(warning + "\n"));
    lines.addAll(summary());
    topics().stream()
        .filter(topic -> !summary().contains(topic.words()))
        .forEach(topic -> lines.add("\n" + topic.finding().question() + "\n  " + topic.words()));
    notes().forEach(note -> lines.add("\n" + note));
    return String.join("\n", lines);
  }

  Scope scope() {
    return scope;
  }

  List<Standing> models() {
    return models;
  }

  Optional<String> warning() {
    return Optional.of(
            "SIMULATED DATA: this is no reading of the economy. `./mooring data fetch` gets the real surveys.")
        .filter(words -> simulated);
  }

  boolean isCurrent(Reading.Source source) {
    return latestMonth - Standing.month(source.asOf()) <= STALE_MONTHS;
  }

  private void add(Finding finding) {
    findings.merge(finding.question(), finding, Finding::and);
  }

  private Topic topic(String question) {
    Finding finding = findings.get(question);
    if (finding == null) {
      String cause =
          absent.isEmpty()
              ? "No answer: none of these models gives one."
              : String.join(" ", absent);
      return new Topic(new Finding(question, cause, "", List.of(), null), false, simulated);
    }
    return new Topic(finding, !isCurrent(finding.readings().get(0).source()), simulated);
  }

  private static String quoted(Topic topic, String otherwise) {
    return topic.isStale() || topic.finding().readings().isEmpty() ? otherwise : topic.words();
  }
}
