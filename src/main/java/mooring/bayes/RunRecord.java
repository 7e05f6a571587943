package mooring.bayes;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mooring.bayes.internal.Outcome;
import mooring.bayes.internal.Sample;
import mooring.work.Effort;
import mooring.work.InputException;
import mooring.work.Settings;
import mooring.work.internal.AtomicFiles;
import mooring.work.internal.Hashes;

/** A run's {@code run.json}, written and read. */
final class RunRecord {
  static final String FILE = "run.json";
  private static final int FORMAT = 1;
  private static final int MAX_BYTES = 1 << 20;

  private final Path file;
  private final JsonNode root;

  private RunRecord(Path file, JsonNode root) {
    this.file = file;
    this.root = root;
  }

  static String text(Fit fit, Map<String, String> files) {
    StringWriter text = new StringWriter();
    Outcome outcome = fit.outcome();
    Provenance data = fit.provenance();
    try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeNumberField("format", FORMAT);
      json.writeStringField("model", fit.model().name());
      writeTexts(json, "priors", fit.priors().texts());
      json.writeNumberField("seed", fit.settings().seed().value());
      json.writeStringField("effort", fit.settings().effort().toString());
      json.writeStringField("sampler", outcome.sampler());
      json.writeObjectFieldStart("data");
      json.writeStringField("from", data.from());
      json.writeStringField("to", data.to());
      json.writeStringField("observables_sha256", data.hash());
      writeTexts(json, "files", data.files());
      json.writeEndObject();
      json.writeBooleanField("simulated", fit.simulated());
      writeNumber(json, "log_evidence", outcome.logEvidence());
      writeNumber(json, "log_evidence_se", outcome.logEvidenceError());
      writeNumber(json, "pareto_k", outcome.paretoK());
      json.writeNumberField("evaluations", outcome.evaluations());
      json.writeNumberField("chains", outcome.sample().chains());
      json.writeFieldName("mode");
      json.writeArray(fit.mode().toArray(), 0, fit.priors().names().size());
      json.writeFieldName("warnings");
      json.writeArray(fit.warnings().toArray(String[]::new), 0, fit.warnings().size());
      Map<String, String> hashes = new LinkedHashMap<>();
      files.forEach((name, content) -> hashes.put(name, hash(content)));
      writeTexts(json, "contents", hashes);
      json.writeEndObject();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString().replace("\r\n", "\n") + "\n";
  }

  static RunRecord read(Path folder) {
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
  static List<String> filesOf(Path folder) {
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

  String model() {
    return field("model").asText();
  }

  int chains() {
    return field("chains").asInt();
  }

  Priors priors(Model model) {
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

  Settings settings() {
    for (Effort effort : Effort.values()) {
      if (effort.toString().equals(field("effort").asText())) {
        return Settings.standard().withEffort(effort).withSeed(field("seed").asLong());
      }
    }
    throw damaged("effort");
  }

  Provenance provenance() {
    return new Provenance(
        field("data/observables_sha256").asText(),
        field("data/from").asText(),
        field("data/to").asText(),
        field("simulated").asBoolean(),
        texts("data/files"));
  }

  Point mode(List<String> names) {
    double[] values = field("mode").valueStream().mapToDouble(JsonNode::asDouble).toArray();
    if (values.length != names.size()) {
      throw damaged("mode");
    }
    return Point.of(names, values);
  }

  Outcome outcome(Sample sample) {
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
  String content(String name) {
    Path path = file.resolveSibling(name);
    try {
      if (Files.size(path) > Runs.MAX_FILE_BYTES) {
        throw new InputException(
            path + " is over the limit of " + (Runs.MAX_FILE_BYTES >> 20) + " MB");
      }
      String content = new String(Files.readAllBytes(path), StandardCharsets.UTF_8);
      if (!hash(content).equals(texts("contents").get(name))) {
        throw new InputException(
            path + " is damaged or was edited: it does not match its hash in " + FILE);
      }
      return content;
    } catch (IOException failure) {
      throw new InputException("cannot read " + path + ": " + AtomicFiles.reason(failure), failure);
    }
  }

  boolean lists(String name) {
    return texts("contents").containsKey(name);
  }

  InputException damaged(String field) {
    return new InputException(file + " is damaged: \"" + field + "\" is missing or wrong");
  }

  /** Line endings do not count: version control may change them. */
  private static String hash(String content) {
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

  private static void writeTexts(JsonGenerator json, String name, Map<String, String> texts)
      throws IOException {
    json.writeObjectFieldStart(name);
    for (Map.Entry<String, String> entry : texts.entrySet()) {
      json.writeStringField(entry.getKey(), entry.getValue());
    }
    json.writeEndObject();
  }

  private static void writeNumber(JsonGenerator json, String name, double value)
      throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumberField(name, value);
    } else {
      json.writeNullField(name);
    }
  }
}
