package mooring.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mooring.bayes.Fit;
import mooring.bayes.Prior;
import mooring.bayes.Priors;
import mooring.bayes.Runs;
import mooring.data.DataFolder;
import mooring.data.Tables;
import mooring.model.anchored.Anchored;
import mooring.papers.internal.ModelEntry;
import mooring.papers.internal.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** What the last release stored still opens whole, and gives the numbers that it gave then. */
class ReleasedFilesTest {
  private static final Path RELEASED = Path.of("src/test/resources/released");

  static List<Path> runs() throws IOException {
    try (Stream<Path> folders = Files.list(RELEASED.resolve("runs"))) {
      return folders.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("runs")
  void aRunKeepsItsRecordAndItsPosterior(Path run) throws IOException {
    JsonNode record = new ObjectMapper().readTree(run.resolve("run.json").toFile());
    Fit fit = open(run);
    assertThat(fit.simulated()).isTrue();
    assertThat(fit.sampler()).isEqualTo(record.get("sampler").asText());
    assertThat(fit.settings().seed().value()).isEqualTo(record.get("seed").asLong());
    assertThat(fit.settings().effort().name()).isEqualToIgnoringCase(record.get("effort").asText());
    assertThat(fit.logEvidence()).isEqualTo(record.get("log_evidence").asDouble());
    assertThat(fit.logEvidenceError()).isEqualTo(record.get("log_evidence_se").asDouble());
    record.get("warnings").forEach(text -> assertThat(fit.warnings()).contains(text.asText()));
    assertThat(Runs.observables(run).isPresent()).isEqualTo(!run.toString().contains("-shared"));

    Table summary = Table.read().csv(run.resolve("summary.csv").toFile());
    assertThat(fit.priors().names()).isEqualTo(summary.stringColumn("parameter").asList());
    for (Row row : summary) {
      String name = row.getString("parameter");
      assertThat(fit.priors().get(name)).hasToString(record.get("priors").get(name).asText());
      // A shared run rounds its draws.
      assertThat(new double[] {fit.mode().get(name), fit.mean(name), fit.sd(name)})
          .as(name)
          .containsExactly(
              Stream.of("mode", "mean", "sd").mapToDouble(row::getNumber).toArray(), within(1e-6));
    }
  }

  @Test
  void aRunMovesToOtherPriors(@TempDir Path out) {
    Path run = RELEASED.resolve("runs/anchored-full");
    mooring("reweight", run, "--prior", "persistence=beta(0.5,0.19)", "--out", out);
    assertThat(open(out).priors().get("persistence")).isEqualTo(Prior.beta(0.5, 0.19));
    assertThat(Runs.samplePeriod(out)).isEqualTo(Runs.samplePeriod(run));
  }

  @Test
  void priorsFilesMeanWhatTheyMeant() {
    Map<String, Prior> priors = Priors.read(RELEASED.resolve("priors/every-family.txt"));
    Table then = Table.read().csv(RELEASED.resolve("priors/every-family.csv").toFile());
    assertThat(priors).hasSize(then.rowCount());
    for (Row row : then) {
      Prior prior = priors.get(row.getString("name"));
      double median = row.getDouble("median");
      assertThat(prior.quantile(0.5)).isCloseTo(median, within(1e-8));
      assertThat(prior.logDensity(median)).isCloseTo(row.getDouble("log_density"), within(1e-8));
    }
    Priors baseline = Anchored.baseline().priors();
    assertThat(baseline.with(Priors.read(RELEASED.resolve("priors/anchored.txt"))))
        .isEqualTo(baseline.with("gain", Prior.gamma(0.2, 0.03)));
  }

  @Test
  void aCacheKeepsItsTablesAndTheirOrigin() {
    Path cache = RELEASED.resolve("cache");
    DataFolder data = DataFolder.at(cache);
    assertThat(Tables.values(data.fred("CPIAUCSL"), "CPIAUCSL")).containsExactly(100, 101, 101.5);
    assertThat(Tables.values(data.spfMean("CPI"), "CPI2")).containsExactly(2, 2.5);
    assertThat(Tables.values(data.livingstonMean("CPI"), "CPI_6M")).containsExactly(102);
    String status = mooring("data", "status", "--data", cache);
    for (String file : List.of("CPIAUCSL.csv", "meanLevel.xlsx", "means.xlsx")) {
      assertThat(status).containsPattern("downloaded 2026-12-25.* from http://\\S+/" + file);
    }
  }

  private static Fit open(Path run) {
    ModelEntry entry = Models.named(Runs.modelName(run));
    List<String> period = Runs.samplePeriod(run);
    Table data =
        Runs.observables(run)
            .map(entry::read)
            .orElseGet(() -> entry.observables(DataFolder.sample(), period.get(0), period.get(1)));
    return Runs.load(run, entry.model(data), data);
  }

  private static String mooring(Object... words) {
    StringWriter said = new StringWriter();
    PrintWriter both = new PrintWriter(said);
    int status =
        Main.run(both, both, Stream.of(words).map(Object::toString).toArray(String[]::new));
    assertThat(status).as(said.toString()).isZero();
    return said.toString();
  }
}
