package mooring.bayes.internal;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mooring.bayes.Model;
import mooring.bayes.Point;
import mooring.bayes.Prior;
import mooring.bayes.Priors;
import mooring.work.Effort;
import mooring.work.InputException;
import mooring.work.Settings;
import mooring.work.internal.AtomicFiles;
import mooring.work.internal.Hashes;

/** What a saved run's {@code run.json} says. */
public final class RunRecord {
  public static final String FILE = "run.json";
  public static final String WEIGHTED = "weighted.csv";
  public static final String OBSERVABLES = "observables.csv";
  public static final int FORMAT = 1;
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
    return record;
  }

  /** The files of the run that a folder holds; none if it holds no readable run. */
  public static List<String> filesOf(Path folder) {
    if (!Files.exists(folder.resolve(FILE))) {
      return List.of();
    }
    try {
      List<String> names = new ArrayList<>(read(folder).texts("contents").keySet());
      names.add(FILE);
      return names;
    } catch (InputException notOurs) {
      return List.of();
    }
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
      return model.priors().with(priors);
    } catch (InputException fault) {
      throw new InputException(file + ", priors: " + fault.getMessage(), fault);
    }
  }

  public Settings settings() {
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
