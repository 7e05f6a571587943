package mooring.papers.now;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import mooring.data.DataFolder;
import mooring.data.MissingDataException;
import mooring.data.Tables;
import mooring.work.Settings;
import mooring.work.Tasks;
import tech.tablesaw.api.Table;

/**
 * Where inflation expectations stand, by all four models, in the latest data at hand. Each model
 * reads its own series to their ends, so every number has its own date. Immutable.
 */
public final class Now {
  private static final List<Question> ANSWERED =
      List.of(Question.ANCHORING, Question.CURVE, Question.NOWCAST, Question.STICKINESS);

  /** The model that answers each of {@link #ANSWERED}. */
  private static final List<Function<Inputs, Finding>> MODELS =
      List.of(AnchoredFinding::of, CurveFinding::of, SluggishFinding::of, StickyFinding::of);

  private final Map<Question, Topic> topics = new EnumMap<>(Question.class);
  private final Table dataEnds;
  private final List<String> notes;
  private final Map<String, String> files;
  private final boolean simulated;
  private final boolean reestimated;

  private Now(Inputs inputs, Map<Question, Finding> findings, Map<Question, String> lacking) {
    simulated = inputs.data().isSimulated();
    reestimated = inputs.reestimates();
    List<Finding> found =
        ANSWERED.stream().filter(findings::containsKey).map(findings::get).toList();
    findings.forEach(
        (question, finding) -> {
          List<Reading> readings = new ArrayList<>(finding.readings());
          if (question == Question.STICKINESS) {
            found.forEach(other -> readings.addAll(other.stickiness()));
          }
          topics.put(
              question,
              new Topic(question, finding.answer(), readings, finding.figure(), simulated));
        });
    lacking.forEach(
        (question, cause) ->
            topics.put(
                question,
                new Topic(question, "No answer: " + cause + ".", List.of(), null, simulated)));
    topics.put(Question.LONG_RUN, LongRun.topic(found, inputs));
    noteGaps(inputs);
    dataEnds = inputs.ends();
    notes = List.copyOf(inputs.notes());
    files = inputs.data().filesRead();
  }

  /**
   * The reading from the shipped saved runs: parameters stay, and new data moves only the states.
   */
  public static Now read(DataFolder data) {
    return read(data, Settings.quick());
  }

  /**
   * At quick effort, as {@link #read(DataFolder)}. At any other, each model is first estimated
   * again on all its data. A model whose files are missing is left out: see {@link #isComplete}.
   *
   * @throws MissingDataException if no model has its files
   */
  public static Now read(DataFolder data, Settings settings) {
    Inputs inputs = new Inputs(data, settings);
    Map<Question, Finding> findings = new ConcurrentHashMap<>();
    Map<Question, String> lacking = new ConcurrentHashMap<>();
    // An estimation fills all the threads by itself.
    Tasks.forEach(
        inputs.reestimates() ? settings.withThreads(1) : settings,
        MODELS.size(),
        task -> {
          // The last two models take longest, so they start first.
          int i = (task + 2) % MODELS.size();
          try {
            findings.put(ANSWERED.get(i), MODELS.get(i).apply(inputs));
          } catch (MissingDataException absent) {
            lacking.put(ANSWERED.get(i), String.valueOf(absent.getMessage()));
          }
        });
    if (findings.isEmpty()) {
      throw new MissingDataException("no model has its data: " + lacking.get(Question.ANCHORING));
    }
    return new Now(inputs, findings, lacking);
  }

  /** Whether expectations are anchored, and how surely. */
  public Topic anchoring() {
    return topic(Question.ANCHORING);
  }

  /** Each model's long-run expectation, beside the surveys. */
  public Topic longRun() {
    return topic(Question.LONG_RUN);
  }

  /** The latest curve. */
  public Topic curve() {
    return topic(Question.CURVE);
  }

  /** The latest survey's nowcast, de-sluggished. */
  public Topic nowcast() {
    return topic(Question.NOWCAST);
  }

  /** How sticky forecasters are. */
  public Topic stickiness() {
    return topic(Question.STICKINESS);
  }

  /** Every number, as {@code now.csv} has them. */
  public Table table() {
    return Topic.table(
        "Where expectations stand",
        topics().stream().flatMap(topic -> topic.readings().stream()).toList(),
        simulated);
  }

  /** Each series that was used, with its last date and the months by which it trails the latest. */
  public Table dataEnds() {
    return dataEnds.copy();
  }

  /** Gaps in the data, series left out, and the estimations' warnings. */
  public List<String> notes() {
    return notes;
  }

  /** Whether every model had its data. */
  public boolean isComplete() {
    return topics().stream().noneMatch(topic -> topic.readings().isEmpty());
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
    topics().forEach(topic -> lines.add(topic.question().text + "\n  " + topic.words()));
    lines.add("\n" + method());
    lines.addAll(notes);
    return String.join("\n", lines);
  }

  List<Topic> topics() {
    return List.copyOf(topics.values());
  }

  Map<String, String> files() {
    return files;
  }

  Optional<String> warning() {
    return simulated
        ? Optional.of(
            "SIMULATED DATA: this is no reading of the economy. The surveys are the bundled sample's; `./mooring data fetch` gets the real ones.")
        : Optional.empty();
  }

  String method() {
    return reestimated
        ? "Every model was estimated again on all its data."
        : "Filtered from the shipped saved runs: parameters are those of the papers' samples, and later data moves only the states. `--effort standard` estimates them again.";
  }

  private Topic topic(Question question) {
    return Objects.requireNonNull(topics.get(question));
  }

  private static void noteGaps(Inputs inputs) {
    if (!inputs.data().has(data -> data.fred("CPIAUCSL"))) {
      return;
    }
    Table prices = Tables.trim(inputs.data().fred("CPIAUCSL"));
    double[] levels = Tables.values(prices, "CPIAUCSL");
    List<YearMonth> months = Tables.months(prices);
    List<String> gaps =
        IntStream.range(0, levels.length)
            .filter(t -> Double.isNaN(levels[t]))
            .mapToObj(t -> months.get(t).toString())
            .toList();
    if (!gaps.isEmpty()) {
      inputs.note(
          "The CPI has no value for "
              + String.join(", ", gaps)
              + (gaps.contains("2025-10") ? " (that of October 2025 was never published)" : "")
              + ". The anchored model and the curve take a lone missing month as the midpoint of its neighbours."
              + " The sluggish model skips the monthly changes into and out of it.");
    }
  }
}
