package mooring.bayes.internal.store;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import mooring.bayes.Model;
import mooring.bayes.Point;
import mooring.bayes.Prior;
import mooring.bayes.Priors;
import mooring.bayes.internal.Outcome;
import mooring.bayes.internal.Sample;
import mooring.data.Simulated;
import mooring.work.Effort;
import mooring.work.Estimator;
import mooring.work.InputException;
import mooring.work.Progress;
import mooring.work.Settings;
import mooring.work.internal.AtomicFiles;
import mooring.work.internal.Hashes;
import mooring.work.internal.OutputFolder;
import tech.tablesaw.api.ColumnType;
import tech.tablesaw.api.Table;
import tech.tablesaw.io.csv.CsvReadOptions;

/** What a saved run's {@code run.json} says. */
public final class RunRecord {
  public static final String FILE = "run.json";
  public static final String WEIGHTED = "weighted.csv";
  public static final String OBSERVABLES = "observables.csv";
  public static final String SUMMARY = "summary.csv";
  public static final String SEAL = "seal";
  public static final int FORMAT = 2;
  private static final int MAX_FILE_BYTES = 200 << 20;
  private static final int MAX_BYTES = 1 << 20;

  private final Path file;
  private final JsonNode root;

  private RunRecord(Path file, JsonNode root) {
    this.file = file;
    this.root = root;
  }

  public static RunRecord read(Path folder) {
    Path file = folder.resolve(FILE);
    OutputFolder.requireWhole(folder);
    RunRecord record;
    try {
      if (Files.size(file) > MAX_BYTES) {
        throw new InputException(file + " is over the limit of 1 MB");
      }
      record = new RunRecord(file, new ObjectMapper().readTree(Files.readAllBytes(file)));
    } catch (JacksonException broken) {
      String place =
          broken.getLocation() == null ? "" : ", line " + broken.getLocation().getLineNr();
      throw new InputException(file + place + ": damaged, it is not valid JSON", broken);
    } catch (IOException failure) {
      throw new InputException(
          folder + " is not a saved run: cannot read " + FILE + ": " + AtomicFiles.reason(failure),
          failure);
    }
    int format = record.field("format").asInt();
    if (format > FORMAT) {
      throw new InputException(
          file
              + " has format "
              + format
              + ", but this Mooring reads up to "
              + FORMAT
              + "; upgrade Mooring");
    } else if (format < 1) {
      throw record.damaged("format");
    }
    if (record.root.has(SEAL) || format > 1
        ? !record.root.path(SEAL).asText().equals(seal(record.root))
        : !record.modeIsTheSummarys()) {
      throw new InputException(
          file
              + " was edited, so it no longer describes the run's draws. Put it back as it was; for"
              + " other priors, use `mooring reweight` with --prior, or withPrior in a notebook");
    }
    return record;
  }

  /** Whether a file is part of the run in its folder, and unedited. */
  public static boolean vouchesFor(Path file) {
    String name = String.valueOf(file.getFileName());
    try {
      if (!Files.exists(file.resolveSibling(FILE))) {
        return false;
      }
      RunRecord record = read(file.resolveSibling("."));
      return name.equals(FILE)
          || (record.texts("contents").containsKey(name) && !record.content(name).isEmpty());
    } catch (InputException edited) {
      return false;
    }
  }

  /** A hash of all that a record says, whatever its spacing and its way of writing numbers. */
  public static String seal(JsonNode record) {
    StringBuilder text = new StringBuilder();
    spell(record, text);
    return Hashes.sha256(text.toString());
  }

  private static void spell(JsonNode node, StringBuilder text) {
    if (node.isObject()) {
      node.propertyStream()
          .filter(field -> !field.getKey().equals(SEAL))
          .forEach(field -> spell(field.getValue(), text.append(field.getKey()).append('=')));
    } else if (node.isArray()) {
      node.forEach(each -> spell(each, text));
    } else {
      boolean exact = !node.isNumber() || node.asDouble() == Math.rint(node.asDouble());
      text.append(
          !exact
              ? Double.toHexString(node.asDouble())
              : node.isNumber() ? node.asLong() : node.asText());
    }
    text.append('\n');
  }

  /** Format 1 has no seal, but its summary repeats the mode, and has a hash. */
  private boolean modeIsTheSummarys() {
    String summary;
    try {
      summary = content(SUMMARY);
    } catch (InputException editedOrGone) {
      return true;
    }
    return Arrays.equals(
        summary
            .lines()
            .skip(1)
            .mapToDouble(row -> Double.parseDouble(row.split(",", 3)[1]) + 0.0)
            .toArray(),
        field("mode").valueStream().mapToDouble(value -> value.asDouble() + 0.0).toArray());
  }

  /** The values of each option that shaped the model or the table. Format 1 records none. */
  public Map<String, List<String>> options() {
    Map<String, List<String>> options = new TreeMap<>();
    root.path("options")
        .forEachEntry(
            (name, values) ->
                options.put(name, values.valueStream().map(JsonNode::asText).toList()));
    return options;
  }

  public String model() {
    return field("model").asText();
  }

  public int chains() {
    return field("chains").asInt();
  }

  public Priors priors(Model model) {
    Map<String, String> texts = texts("priors");
    if (!List.copyOf(texts.keySet()).equals(model.priors().names())) {
      throw new InputException(
          file
              + " has the parameters "
              + texts.keySet()
              + ", but "
              + model.name()
              + " has "
              + model.priors().names());
    }
    try {
      Map<String, Prior> priors = new LinkedHashMap<>();
      texts.forEach((name, text) -> priors.put(name, Prior.parse(text)));
      Priors recorded = model.priors().with(priors);
      if (!root.has(SEAL) && !recorded.equals(model.priors())) {
        Progress.note(
            file
                + " has other priors than the model's, and format 1 cannot show that they made its"
                + " draws. If they were typed into the file, undo that and use --prior.");
      }
      return recorded;
    } catch (InputException fault) {
      throw new InputException(file + ", priors: " + fault.getMessage(), fault);
    }
  }

  /** The run's settings. They name an estimator only if it is not the model's usual one. */
  public Settings settings(Model model) {
    Settings usual = settings();
    String named = root.path("estimator").asText(model.estimator(usual).toString());
    Estimator used = Estimator.parse(named);
    return used == model.estimator(usual) ? usual : usual.withEstimator(used);
  }

  private Settings settings() {
    for (Effort effort : Effort.values()) {
      if (effort.toString().equals(field("effort").asText())) {
        return Settings.standard().withEffort(effort).withSeed(field("seed").asLong());
      }
    }
    throw damaged("effort");
  }

  /** The hash of the observables. */
  public String dataHash() {
    return field("data/observables_sha256").asText();
  }

  /** The label of the sample's first row; empty if the rows had none. */
  public String from() {
    return field("data/from").asText();
  }

  /** The label of the sample's last row; empty if the rows had none. */
  public String to() {
    return field("data/to").asText();
  }

  public boolean simulated() {
    return field("simulated").asBoolean();
  }

  /** The hash of each file that the observables came from, by name. */
  public Map<String, String> sources() {
    return texts("data/files");
  }

  public Point mode(List<String> names) {
    double[] values = field("mode").valueStream().mapToDouble(JsonNode::asDouble).toArray();
    if (values.length != names.size()) {
      throw damaged("mode");
    }
    return Point.of(names, values);
  }

  public Outcome outcome(Sample sample) {
    return new Outcome(
        field("sampler").asText(),
        sample,
        field("log_evidence").asDouble(Double.NaN),
        field("log_evidence_se").asDouble(Double.NaN),
        field("pareto_k").asDouble(Double.NaN),
        field("evaluations").asLong(),
        field("warnings").valueStream().map(JsonNode::asText).toList());
  }

  /** One of the run's files, checked against its recorded hash. */
  public String content(String name) {
    Path path = file.resolveSibling(name);
    try {
      if (Files.size(path) > MAX_FILE_BYTES) {
        throw new InputException(path + " is over the limit of " + (MAX_FILE_BYTES >> 20) + " MB");
      }
      String content = new String(Files.readAllBytes(path), StandardCharsets.UTF_8);
      if (!hash(content).equals(texts("contents").get(name))) {
        throw new InputException(
            path + " is damaged or was edited: it does not match its hash in " + FILE);
      }
      return content;
    } catch (IOException failure) {
      throw AtomicFiles.cannot("read", path, failure);
    }
  }

  /** The file of the observables, checked against its hash, unless the run was shared. */
  public Optional<Path> observables() {
    if (!texts("contents").containsKey(OBSERVABLES)) {
      return Optional.empty();
    }
    content(OBSERVABLES);
    return Optional.of(file.resolveSibling(OBSERVABLES));
  }

  /**
   * One of the run's tables as it was saved, past any guard on users' files; if it has that one.
   */
  public Optional<Table> table(String name) {
    if (!texts("contents").containsKey(name)) {
      return Optional.empty();
    }
    Set<String> words = Set.of("quarter", "month", "date", "state", "kind", Simulated.COLUMN);
    return Optional.of(
        Table.read()
            .csv(
                CsvReadOptions.builderFromString(content(name))
                    .tableName(name)
                    .columnTypes(
                        column -> words.contains(column) ? ColumnType.STRING : ColumnType.DOUBLE)));
  }

  public InputException damaged(String field) {
    return new InputException(file + " is damaged: \"" + field + "\" is missing or wrong");
  }

  /** Line endings do not count: version control may change them. */
  public static String hash(String content) {
    return Hashes.sha256(content.replace("\r\n", "\n"));
  }

  private JsonNode field(String path) {
    JsonNode node = root.at("/" + path);
    if (node.isMissingNode()) {
      throw damaged(path);
    }
    return node;
  }

  private Map<String, String> texts(String path) {
    Map<String, String> texts = new LinkedHashMap<>();
    field(path).forEachEntry((name, value) -> texts.put(name, value.asText()));
    return texts;
  }
}
