package mooring.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import mooring.data.Csv;
import mooring.data.DataFolder;
import mooring.data.Tables;
import mooring.model.anchored.AnchoredData;
import mooring.testing.Program.Result;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

/** A user's one-file model on the command line, and the states that come with its run. */
class OwnModelTest {
  private static final Path MODEL = Path.of("examples/model-file/LocalLevel.java");

  @TempDir static Path shared;
  @TempDir Path folder;
  private static Path table;
  private static Path run;
  private static double[] inflation;

  @BeforeAll
  static void estimate() {
    Table us = AnchoredData.unitedStates(DataFolder.sample(), "1985Q1", "1999Q4");
    inflation = Tables.values(us, "inflation");
    table = shared.resolve("inflation.csv");
    Csv.write(table, Tables.select(us, "inflation"));
    run = shared.resolve("run");
    done("estimate", "--observables", table, "--to", "1994Q4", "--effort", "quick", "--out", run);
  }

  @Test
  void loglikIsTheKalmanFiltersAndSkipsWhatIsLeftOut() {
    assertThat(loglik()).isCloseTo(byHand(-1, -1), within(1e-5));
    assertThat(loglik("--without", "1986Q1..1986Q4")).isCloseTo(byHand(4, 8), within(1e-5));
  }

  @Test
  void aRunKeepsItsStatesAndStatesDrawsThemFromADate() throws IOException {
    List<String> saved = Files.readAllLines(run.resolve("states.csv"));
    assertThat(saved.get(0)).isEqualTo("date,state,kind,mean,q05,q16,median,q84,q95,simulated");
    assertThat(saved).hasSize(1 + 2 * 40);

    String said = done("states", run, "--from", "1990Q1", "--out", folder).out();
    assertThat(said).contains("SIMULATED", "1994Q4", "autocorrelation");
    assertThat(Files.readAllLines(folder.resolve("states.csv")))
        .hasSize(1 + 2 * 20)
        .isSubsetOf(saved);
    assertThat(Files.readAllLines(folder.resolve("errors.csv"))).hasSize(1 + 20);
    assertThat(folder.resolve("smoothed.png")).isNotEmptyFile();

    done("states", run, "--to", "latest", "--out", folder);
    assertThat(folder.resolve("states.csv")).content().contains("1999Q4,long_term,smoothed");
  }

  @Test
  void aRunOpensOnlyWithTheFileThatMadeIt() throws IOException {
    Object[] reweight = {"reweight", run, "--prior", "sd_noise=gamma(1.4,1)", "--out", folder};
    assertThat(Commands.run(reweight).err()).contains("--model-file", "LocalLevel.java");
    Path changed = variant("2, 100", "2, 1");
    assertThat(with(changed, reweight).err()).contains("as it was then", "model-copy.java");
    assertThat(folder.resolve("run.json")).doesNotExist();

    assertThat(with(run.resolve("model-copy.java"), reweight).out()).contains("reweighted");
    assertThat(folder.resolve("model-copy.java")).hasSameTextualContentAs(MODEL);
  }

  @Test
  void aSweepTakesIt() {
    done(
        "sweep",
        "--observables",
        table,
        "--effort",
        "quick",
        "--over",
        "sd_trend=fixed(0.3)",
        "--out",
        folder);
    assertThat(folder.resolve("sweep.csv")).content().contains("sd_trend=fixed(0.3),sd_noise");
  }

  @Test
  void faultsInTheFileAreShownByLine() throws IOException {
    assertThat(refusal(variant("trend.lag()", "trend.lagged()")))
        .contains("Mine.java:29: error: cannot find symbol", "lagged");
    assertThat(refusal(variant("2, 100", "(new double[0])[1], 100")))
        .contains("Mine.java, line 28", "Index 1 out of bounds");
    assertThat(refusal(variant("get(\"sd_noise\")", "get(\"noise\")")))
        .contains("no parameter", "sd_noise");
    assertThat(refusal(Files.writeString(folder.resolve("Empty.java"), "class Empty {}")))
        .contains("gives no model");
  }

  private static double byHand(int firstGap, int afterGaps) {
    double mean = 2;
    double variance = 100;
    double sum = 0;
    for (int t = 0; t < inflation.length; t++, variance += 0.25) {
      if (t < firstGap || t >= afterGaps) {
        double spread = variance + 4;
        double error = inflation[t] - mean;
        sum -= (Math.log(2 * Math.PI * spread) + error * error / spread) / 2;
        mean += variance / spread * error;
        variance *= 4 / spread;
      }
    }
    return sum;
  }

  private static double loglik(Object... more) {
    Stream<Object> words =
        Stream.of("loglik", "--observables", table, "--at", "sd_trend=0.5,sd_noise=2");
    return Double.parseDouble(
        done(Stream.concat(words, Stream.of(more)).toArray()).out().split("\\s")[1]);
  }

  private Path variant(String old, String replacement) throws IOException {
    return Files.writeString(
        folder.resolve("Mine.java"), Files.readString(MODEL).replace(old, replacement));
  }

  private static String refusal(Path model) {
    Result result = with(model, "loglik", "--observables", table);
    assertThat(result.status()).as(result.err()).isEqualTo(2);
    return result.err();
  }

  private static Result done(Object... words) {
    Result result = with(MODEL, words);
    assertThat(result.status()).as(result.err()).isZero();
    return result;
  }

  private static Result with(Path model, Object... words) {
    return Commands.run(
        Stream.concat(Stream.of(words), Stream.of("--model-file", model)).toArray());
  }
}
