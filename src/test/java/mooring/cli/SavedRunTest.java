package mooring.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import mooring.data.Csv;
import mooring.data.DataFolder;
import mooring.data.Simulated;
import mooring.model.anchored.AnchoredData;
import mooring.testing.Program.Result;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

/** A run stays tied to its model, options and data whatever data are at hand. */
class SavedRunTest {
  private static final String SHIPPED = "data/runs/anchored";

  @TempDir Path folder;

  @Test
  void aShippedPosteriorReweightsWithoutItsDataAndSaysWhatItIs() throws IOException {
    JsonNode moved =
        saved("reweight " + SHIPPED + " --prior gain=gamma(0.15,0.05) --data @", "moved");
    JsonNode shipped = new ObjectMapper().readTree(Path.of(SHIPPED, "run.json").toFile());
    assertThat(moved.get("simulated").asBoolean()).isFalse();
    assertThat(moved.get("data")).isEqualTo(shipped.get("data"));
    assertThat(folder.resolve("moved/observables.csv")).doesNotExist();
    assertThat(folder.resolve("moved/states.csv")).doesNotExist();
  }

  @Test
  void aRefitWithoutTheRunsDataIsRefusedAndLeavesNothing() {
    Result refusal = run("reweight " + SHIPPED + " --prior gain=fixed(0.1) --data @", "refit");
    assertThat(refusal.status()).isEqualTo(2);
    assertThat(refusal.err()).contains("CPIAUCSL.csv", "mooring data fetch");
    assertThat(folder.resolve("refit")).doesNotExist();
  }

  @Test
  void aSharedRunIsRefittedOnTheTableThatItsOptionsMade() throws IOException {
    assertRefitKeepsTheTable(
        "anchored-rational --from 1985Q1 --to 1994Q4 --without spf_2q,1990Q1..1990Q4",
        "target=fixed(2)");
    assertThat(folder.resolve("refit/observables.csv")).content().contains("1990Q2,,,,,");
    assertThat(Files.readAllLines(folder.resolve("shared/states.csv")))
        .as("a shared run keeps its first state")
        .hasSize(1 + 2 * 40);
  }

  @Test
  void simulatedDataNeverStandInForRealOnes() throws IOException {
    Table simulated = AnchoredData.unitedStates(DataFolder.sample(), "1985Q1", "1994Q4");
    Csv.write(folder.resolve("own.csv"), simulated.copy().removeColumns(Simulated.COLUMN));
    saved("estimate anchored-rational --observables @own.csv --effort quick --share", "shared");
    Csv.write(folder.resolve("own.csv"), simulated);
    assertThat(run("reweight @shared --prior target=fixed(2)", "refit").err())
        .contains("the data at hand are simulated");

    Result drawn = run("states @shared", "paths");
    assertThat(drawn.out()).contains("real data", "long_term").doesNotContain("cost");
    assertThat(folder.resolve("paths/errors.csv")).doesNotExist();
  }

  @Test
  @Tag("slow")
  void aRefitKeepsThePriceIndex() throws IOException {
    assertRefitKeepsTheTable("sticky-m0 --index cpi --from 2005Q1", "persistence=fixed(0.6)");
    assertThat(folder.resolve("refit/smoothed.csv"))
        .content()
        .startsWith("quarter,trend,trend_q05,trend_q95,gap,");
  }

  private void assertRefitKeepsTheTable(String model, String prior) throws IOException {
    JsonNode shared = saved("estimate " + model + " --effort quick --share", "shared");
    JsonNode refit = saved("reweight @shared --prior " + prior, "refit");
    assertThat(refit.get("sampler").asText()).doesNotContain("reweighted");
    assertThat(refit.get("data")).isEqualTo(shared.get("data"));
    assertThat(refit.get("options")).isEqualTo(shared.get("options"));
  }

  private JsonNode saved(String words, String out) throws IOException {
    Result result = run(words, out);
    assertThat(result.status()).as(result.err()).isZero();
    return new ObjectMapper().readTree(folder.resolve(out).resolve("run.json").toFile());
  }

  /** A word that starts with @ is a path in the folder, which has no publishers' files. */
  private Result run(String words, String out) {
    Stream<Object> rest = Stream.of("--offline", "--out", folder.resolve(out));
    return Commands.run(
        Stream.concat(
                Stream.of(words.split(" "))
                    .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word),
                rest)
            .toArray());
  }
}
