package mooring.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import mooring.data.Csv;
import mooring.data.DataFolder;
import mooring.model.anchored.AnchoredData;
import mooring.work.Progress;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands that take a model, on a user's file cut from the bundled sample. */
class ModelCommandsTest {
  @TempDir static Path folder;
  private static Path file;

  private record Result(int status, String out, String err) {}

  @BeforeAll
  static void writeObservables() {
    file = folder.resolve("my data.csv");
    Csv.write(file, AnchoredData.unitedStates(DataFolder.sample(), "1985Q1", "1999Q4"));
  }

  @AfterAll
  static void restoreProgress() {
    Progress.showOn(Progress.NOTES_ONLY);
  }

  @Test
  void observablesPrintsWhatItReads() throws IOException {
    assertThat(onFile("observables anchored").out).isEqualTo(Files.readString(file));
    assertThat(onFile("observables anchored --from 1990Q1 --to 1990:2").out).hasLineCount(3);
  }

  @Test
  void loglikFollowsItsArguments() {
    Result atMode = onFile("loglik anchored --particles 500");
    assertThat(atMode.out).matches("loglik -\\d+\\.\\d{6}\\Rdata simulated\\R");
    assertThat(onFile("loglik anchored --particles 500 --at gain=0.125").out).isEqualTo(atMode.out);
    assertThat(onFile("loglik anchored --particles 500 --at gain=0.2,target=2").out)
        .isNotEqualTo(atMode.out);
  }

  @Test
  void oneAndTwoThreadsSaveTheSameRunWhichReweights() throws IOException {
    Path one = folder.resolve("one");
    Path two = folder.resolve("two");
    assertThat(onFile("estimate anchored --effort quick --threads 1 --out", one.toString()).out)
        .contains("SIMULATED", "sd_cpi");
    onFile("estimate anchored --effort quick --threads 2 --out", two.toString());
    for (String name : new String[] {"draws.csv", "summary.csv", "run.json"}) {
      assertThat(two.resolve(name)).hasSameBinaryContentAs(one.resolve(name));
    }
    Path priors = Files.writeString(folder.resolve("priors.txt"), "target = normal(2.3, 0.38)");
    Path moved = folder.resolve("moved");
    Result result =
        run("reweight", one.toString(), "--priors", priors.toString(), "--out", moved.toString());
    assertThat(result.status).as(result.err).isZero();
    assertThat(moved.resolve("run.json"))
        .content()
        .contains("normal(2.3,0.38)", "reweighted", "my data.csv");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "loglik anchord|the models are anchored",
        "loglik anchored --at gian=0.1|the parameters are target, threshold",
        "loglik anchored --at gain=high|NAME=NUMBER",
        "loglik anchored --at feedback=1.5|must lie in (0,1)",
        "loglik anchored --particles 0|particles must number",
        "loglik anchored --to 2040Q1|the data only from 1985Q1 to 1999Q4",
        "loglik anchored --to 1986Q1|only train",
        "estimate anchored --out unused --prior feedback=beta(0.5,0.7)|must be below 0.5",
        "estimate anchored --out unused --prior gain|NAME=PRIOR"
      })
  void badInputExitsWithTwoAndSaysWhy(String arguments, String message) {
    Result result = onFile(arguments);
    assertThat(result.status).isEqualTo(2);
    assertThat(result.err).contains(message).doesNotContain("Exception");
    assertThat(result.out).isEmpty();
  }

  private static Result onFile(String words, String... more) {
    String[] tail = {"--observables", file.toString()};
    return run(Stream.of(words.split(" "), more, tail).flatMap(Stream::of).toArray(String[]::new));
  }

  private static Result run(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
    return new Result(status, out.toString(), err.toString());
  }
}
