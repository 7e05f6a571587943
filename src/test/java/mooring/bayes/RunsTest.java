package mooring.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import mooring.bayes.internal.store.RunRecord;
import mooring.data.Csv;
import mooring.data.Simulated;
import mooring.plot.Plots;
import mooring.work.Effort;
import mooring.work.InputException;
import mooring.work.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

class RunsTest {
  private static final Table DATA = Toys.data(1);
  private static final Model MODEL = Toys.counts();
  private static final Fit FIT = MODEL.estimate(DATA, Settings.quick().withSeed(7));

  @TempDir Path folder;

  @Test
  void aSavedRunOpensWhole() throws IOException {
    FIT.withSources(Map.of("y.csv", "abc")).save(folder);
    Fit opened = Runs.load(folder, MODEL, DATA);
    assertThat(Csv.text(opened.summary())).isEqualTo(Csv.text(FIT.summary()));
    assertThat(Csv.text(opened.draws())).isEqualTo(Files.readString(folder.resolve("draws.csv")));
    assertThat(opened.logEvidence()).isEqualTo(FIT.logEvidence());
    assertThat(opened.priors()).isEqualTo(FIT.priors());
    assertThat(folder.resolve("summary.csv"))
        .content()
        .startsWith("parameter,mode,mean,sd,q05,median,q95,ess,mcse\n");
    assertThat(folder.resolve("run.json"))
        .content()
        .contains("\"y.csv\" : \"abc\"", "\"seed\" : 7");
  }

  /** The fixture was saved by the first release of this format, and must never be rewritten. */
  @Test
  void aRunOfFormatOneStillOpensWhole() throws IOException {
    Path saved = Path.of("src/test/resources/runs/format-1");
    Fit opened = Runs.load(saved, MODEL, DATA);
    assertThat(opened.priors().get("rate")).hasToString("invgamma(shape=1.5,scale=2) in (0,50)");
    assertThat(opened.settings().seed().value()).isEqualTo(3);
    assertThat(opened.holdsItsData()).isTrue();
    assertThat(RunRecord.read(saved).observables()).isPresent();
    String[] row = Files.readAllLines(saved.resolve("summary.csv")).get(2).split(",");
    assertThat(new double[] {opened.mode().get("rate"), opened.mean("rate"), opened.sd("rate")})
        .containsExactly(
            new double[] {
              Double.parseDouble(row[1]), Double.parseDouble(row[2]), Double.parseDouble(row[3])
            },
            within(1e-12));
  }

  @Test
  void aSharedRunIsSmallHoldsNoDataAndKeepsItsPosterior() {
    Fit large =
        Toys.tuned(MODEL, Tuning.of(Effort.STANDARD, 2).withTargets(6000, 1)).estimate(DATA);
    try (RunFolder claimed = RunFolder.claim(folder)) {
      claimed.share(large);
    }
    Fit opened = Runs.load(folder, MODEL, DATA);
    assertThat(RunRecord.read(folder).observables()).isEmpty();
    assertThat(opened.weighted().size()).isBetween(2400, 2500);
    assertThat(opened.mean("p")).isCloseTo(9.0 / 34, within(4 * opened.mcse("p")));
  }

  @Test
  void simulatedDataIsNamedInEveryFile() throws IOException {
    MODEL.estimate(Simulated.mark(DATA), Settings.quick()).save(folder);
    assertThat(folder.toFile().listFiles(file -> !file.getName().startsWith(".")))
        .hasSize(5)
        .allSatisfy(file -> assertThat(file).content().contains("simulated"));
    assertThat(Runs.load(folder, MODEL, DATA).simulated()).isTrue();
  }

  @Test
  void damageAndNewerFormatsAreNamed() throws IOException {
    FIT.save(folder);
    Path record = folder.resolve("run.json");
    String text = Files.readString(record);
    Files.writeString(folder.resolve("weighted.csv"), "p,rate\n");
    assertFault("weighted.csv is damaged");
    Files.writeString(record, text.replace("\"format\" : 2", "\"format\" : 3"));
    assertFault("upgrade Mooring");
    assertThatThrownBy(() -> FIT.save(folder)).hasMessageContaining("use --force");
    Files.writeString(record, text.substring(0, 99));
    assertFault("not valid JSON");
    Files.writeString(record, text.replace("\"priors\"", "\"lost\""));
    assertFault("was edited");
  }

  @Test
  void anEditedPriorOrModeIsFoundButOtherSpacingIsNoEdit() throws IOException {
    FIT.save(folder);
    Path record = folder.resolve("run.json");
    String text = Files.readString(record);
    Files.writeString(record, text.replace(FIT.priors().get("p").toString(), "beta(0.9,0.01)"));
    assertFault("--prior");
    assertThatThrownBy(() -> FIT.save(folder)).hasMessageContaining("not as Mooring wrote it");
    Files.writeString(record, text.replace("\"mode\" : [ 0.", "\"mode\" : [ 0.1"));
    assertFault("was edited");
    Files.writeString(record, text.replace("\n", "\r\n").replace(" : ", ":"));
    assertThat(Runs.load(folder, MODEL, DATA).mean()).isEqualTo(FIT.mean());
  }

  @Test
  void formatOneIsCheckedAsFarAsItCanBe() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/runs/format-1"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    Path record = folder.resolve("run.json");
    String text = Files.readString(record);
    Files.writeString(record, text.replace("\"mode\" : [ 0.", "\"mode\" : [ 0.1"));
    assertFault("was edited");
    Files.writeString(record, text);
    FIT.save(folder);
    assertThat(Runs.load(folder, MODEL, DATA).mean()).isEqualTo(FIT.mean());
  }

  @Test
  void aRunOpenedOnOtherDataNeverPassesThemOffAsItsOwn() {
    FIT.withSources(Map.of("y.csv", "abc")).save(folder);
    Table other = Simulated.mark(Toys.data(2));
    Fit opened = Runs.load(folder, MODEL, other);
    assertThat(opened.holdsItsData()).isFalse();
    assertThat(opened.sameDataAs(FIT)).isTrue();

    Path moved = folder.resolve("moved");
    opened.withPrior("p", Prior.beta(0.4, 0.2)).save(moved);
    assertThat(moved.resolve("observables.csv")).doesNotExist();
    assertThat(moved.resolve("summary.csv")).content().doesNotContain("simulated");
    assertThat(Runs.load(moved, MODEL, DATA).holdsItsData()).isTrue();

    Fit refit = opened.withPrior("p", Prior.fixed(0.4));
    assertThat(refit.sameDataAs(FIT)).isFalse();
    assertThat(refit.provenance().files()).isEmpty();
    assertThat(refit.warnings())
        .anyMatch(warning -> warning.contains("afresh on the data at hand"));
  }

  @Test
  void aRunOpenedOnALongerTableHasNoBayesFactorWithAFitOfIt() {
    Model model = Toys.normalMean(0);
    Table longer = Toys.data(1, 2, 3);
    model.estimate(Toys.data(1, 2), Settings.quick()).save(folder);
    Fit opened = Runs.carryOn(folder, model, longer);
    Fit fresh = model.estimate(longer, Settings.quick());
    assertThat(Plots.compare(opened, fresh).caption()).contains("no Bayes factor");
    assertThat(Plots.compare(opened, opened.withPrior("m", Prior.normal(0.1, 1))).caption())
        .contains("Log Bayes factor");
  }

  @Test
  void aFailureOnAConstantSeriesNamesIt() {
    Model broken =
        Model.of(
            "broken",
            Toys.normalMean(0).parameters(),
            table ->
                (at, seed) -> {
                  throw new InputException("no variance");
                });
    assertThatThrownBy(() -> broken.estimate(Toys.data(new double[20]), Settings.quick()))
        .hasMessageContainingAll("same value of y", "--without");
  }

  @Test
  void aNewRunLeavesNothingOfTheOld() {
    try (RunFolder claimed = RunFolder.claim(folder)) {
      claimed.save(FIT, Map.of("components.csv", "a\n1\n"));
    }
    FIT.save(folder);
    assertThat(folder.resolve("components.csv")).doesNotExist();
  }

  @Test
  void modelsOfOneNameShareCheckpointsOnlyIfTheyComputeTheSame() {
    Settings keeping = Settings.quick().withCheckpoints(folder);
    double[] recalled =
        DoubleStream.of(1, 2, 1)
            .map(
                power -> {
                  Model model =
                      Model.of("m", MODEL.parameters(), t -> (at, seed) -> power * at.get("p"));
                  double[][] fresh = {{power + folder.toFile().list().length}};
                  return new Problem(model, DATA, model.priors(), keeping)
                      .checkpoints()
                      .recall("piece", () -> fresh)[0][0];
                })
            .toArray();
    assertThat(recalled).containsExactly(1, 3, 1);
  }

  @Test
  void aUsersFilesAreNeverReplaced() throws IOException {
    Files.writeString(folder.resolve("notes.txt"), "mine");
    FIT.save(folder);
    FIT.save(folder);
    assertThat(folder.resolve("notes.txt")).hasContent("mine");
    Path other = Files.createDirectory(folder.resolve("other"));
    Files.writeString(other.resolve("summary.csv"), "mine");
    assertThatThrownBy(() -> FIT.save(other))
        .hasMessageContaining("summary.csv is not as Mooring wrote it");
    assertThat(other.toFile().list()).containsExactly("summary.csv");
  }

  @Test
  void twoRunsCannotShareAFolder() {
    try (RunFolder first = RunFolder.claim(folder)) {
      assertThatThrownBy(() -> FIT.save(folder)).hasMessageContaining("another run is writing");
      first.save(FIT, Map.of());
    }
    assertThat(RunRecord.read(folder).model()).isEqualTo("counts");
  }

  private void assertFault(String message) {
    assertThatThrownBy(() -> Runs.load(folder, MODEL, DATA))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
