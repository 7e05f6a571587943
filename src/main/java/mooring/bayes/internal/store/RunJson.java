package mooring.bayes.internal.store;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Map;
import mooring.bayes.Fit;
import mooring.bayes.internal.Outcome;
import org.jspecify.annotations.Nullable;

/** Writes a run's {@code run.json}, which {@link RunRecord} reads. */
public final class RunJson {
  private RunJson() {}

  public static String text(
      Fit fit, Outcome outcome, Provenance source, Map<String, String> files) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("format", RunRecord.FORMAT).put("model", fit.model().name());
    ObjectNode options = json.putObject("options");
    source.options().forEach((name, values) -> values.forEach(options.putArray(name)::add));
    ObjectNode priors = json.putObject("priors");
    fit.priors().parameters().forEach(each -> priors.put(each.name(), each.prior().toString()));
    json.put("seed", fit.settings().seed().value());
    json.put("effort", fit.settings().effort().toString());
    json.put("estimator", fit.model().estimator(fit.settings()).toString());
    json.put("sampler", outcome.sampler());
    ObjectNode data = json.putObject("data").put("from", source.from()).put("to", source.to());
    data.put("observables_sha256", source.hash());
    source.files().forEach(data.putObject("files")::put);
    json.put("simulated", source.simulated());
    json.put("log_evidence", finite(outcome.logEvidence()));
    json.put("log_evidence_se", finite(outcome.logEvidenceError()));
    json.put("pareto_k", finite(outcome.paretoK()));
    json.put("evaluations", outcome.evaluations()).put("chains", outcome.sample().chains());
    ArrayNode mode = json.putArray("mode");
    Arrays.stream(fit.mode().toArray()).forEach(mode::add);
    fit.warnings().forEach(json.putArray("warnings")::add);
    ObjectNode contents = json.putObject("contents");
    files.forEach((name, content) -> contents.put(name, RunRecord.hash(content)));
    json.put(RunRecord.SEAL, RunRecord.seal(json));
    return json.toPrettyString().replace("\r\n", "\n") + "\n";
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
