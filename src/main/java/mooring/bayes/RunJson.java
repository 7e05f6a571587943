package mooring.bayes;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import mooring.bayes.internal.Outcome;
import mooring.bayes.internal.RunRecord;

/** Writes a run's {@code run.json}, which {@link RunRecord} reads. */
final class RunJson {
  private RunJson() {}

  static String text(Fit fit, Map<String, String> files) {
    StringWriter text = new StringWriter();
    Outcome outcome = fit.outcome();
    Provenance data = fit.provenance();
    try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeNumberField("format", RunRecord.FORMAT);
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
      files.forEach((name, content) -> hashes.put(name, RunRecord.hash(content)));
      writeTexts(json, "contents", hashes);
      json.writeEndObject();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString().replace("\r\n", "\n") + "\n";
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
