package mooring.cli;

import static mooring.cli.Commands.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import mooring.bayes.Point;
import mooring.bayes.StateModel;
import mooring.data.DataFolder;
import mooring.data.EconomyData;
import mooring.data.Observables;
import mooring.data.Quarter;
import mooring.data.Tables;
import mooring.model.anchored.Anchored;
import mooring.model.anchored.AnchoredData;
import mooring.model.anchored.AnchoredSticky;
import mooring.papers.anchored.AnchoredPaper;
import mooring.papers.internal.ModelEntry;
import mooring.work.Progress;
import mooring.work.Seed;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

class EconomyCommandsTest {
  @TempDir private Path folder;
  private Path economy;

  @AfterAll
  static void restoreProgress() {
    Progress.showOn(Progress.NOTES_ONLY);
  }

  @BeforeEach
  void describeAnEconomy() throws IOException {
    Random random = new Random(1);
    StringBuilder prices = new StringBuilder("month,cpi\n");
    StringBuilder survey =
        new StringBuilder("quarter,one_year_ahead,next_year,quarter_1,long_term\n");
    double level = 100;
    for (int t = 0; t < 40; t++) {
      Quarter quarter = new Quarter(2000, 1).plus(t);
      for (int month = 1; month <= 3; month++) {
        level *= 1.002 + 0.001 * random.nextGaussian();
        prices.append(quarter.month(month) + "," + level + "\n");
      }
      survey.append(
          t < 8
              ? ""
              : quarter + ",%s,%s,%s,%s\n".formatted(random.doubles(4, 2, 3).boxed().toArray()));
    }
    Files.writeString(folder.resolve("cpi.csv"), prices);
    Files.writeString(folder.resolve("poll.csv"), survey);
    economy =
        Files.writeString(
            folder.resolve("land.txt"),
            "[prices]\nfile = cpi.csv\nadjusted = yes\n[survey poll]\nfile = poll.csv\n");
  }

  @Test
  void everyFamilyTakesTheEconomyAndItsPrintedTableAlike() throws IOException {
    for (String model :
        List.of(
            "anchored",
            "anchored-exogenous-long-term",
            "anchored-sticky",
            "sluggish",
            "sticky-m0",
            "ucsv")) {
      var printed = run("observables", model, "--economy", economy);
      assertThat(printed.status()).as(printed.err()).isZero();
      assertThat(printed.out().contains("months_60_120")).isEqualTo(model.endsWith("long-term"));
      Path table = Files.writeString(folder.resolve("table.csv"), printed.out());
      List<String> small =
          model.matches("anchored-ex.*|sluggish")
              ? List.of("--seed", "1")
              : List.of("--particles", "64");
      var direct = run("loglik", model, "--economy", economy, small.get(0), small.get(1));
      assertThat(direct.out()).as(direct.err()).matches("loglik -?\\d+\\.\\d+\\s*");
      assertThat(run("loglik", model, "--observables", table, small.get(0), small.get(1)).out())
          .isEqualTo(direct.out());
    }
    assertThat(run("observables", "curve", "--economy", economy).out())
        .startsWith("month,poll_months_0_12,");
    assertThat(
            run("observables", "curve", "--economy", economy, "--questions", "--from", "2009Q4")
                .out())
        .startsWith("date,target,value,respondents\n2009Q4,")
        .hasLineCount(5);
  }

  @Test
  void theTunedFilterAgreesWithTheGeneralOneOnAnEconomysSurveys() {
    Table table = AnchoredData.of(EconomyData.of(economy.toString(), DataFolder::sample));
    Anchored model = Anchored.baseline().seenThrough(table);
    StateModel sticky = new AnchoredSticky().seenThrough(table);
    Point at = ModelEntry.completed(sticky, AnchoredPaper.publishedMode()).with("stickiness", 0);
    double tuned = model.likelihood(table, 20_000).logAt(at, Seed.of(1));
    assertThat(model.priors().names()).contains("sd_poll_year_1").doesNotContain("sd_spf_1q");
    for (StateModel stated : List.of(model, sticky)) {
      var laws = stated.laws(at, table);
      assertThat(laws.logLikelihood(stated.rows(table, laws), 5000, Seed.of(2)))
          .isCloseTo(tuned, within(0.4));
    }
  }

  @Test
  void aModelThatCannotTakeAnEconomySaysWhy() throws IOException {
    Files.writeString(economy, "[prices]\nfile = cpi.csv\nadjusted = yes\n");
    assertThat(run("loglik", "anchored", "--economy", economy, "--particles", "50").status())
        .isZero();
    assertThat(run("observables", "sluggish", "--economy", economy).err())
        .contains("single quarters");
    assertThat(run("observables", "curve", "--economy", economy).err()).contains("only prices");
    assertThat(run("observables", "sticky-m0", "--economy", economy, "--index", "cpi").err())
        .contains("--index");
    assertThat(run("observables", "ucsv", "--economy", "narnia").err())
        .contains("euro-area, brazil");
    assertThat(run("observables", "ucsv", "--questions").err()).contains("--economy");
  }

  @Test
  @Tag("slow")
  void aRunRemembersItsEconomyThroughAnUpdateAndAForecast() {
    Path first = folder.resolve("first");
    Path later = folder.resolve("later");
    assertThat(
            run(
                    "estimate",
                    "anchored-rational",
                    "--economy",
                    economy,
                    "--to",
                    "2009Q2",
                    "--effort",
                    "quick",
                    "--out",
                    first)
                .status())
        .isZero();
    var update = run("update", first, "--out", later);
    assertThat(update.status()).as(update.err()).isZero();
    assertThat(later.resolve("run.json")).content().contains("poll.csv", "land.txt", "2009Q4");
    assertThat(run("forecast", later, "--out", folder.resolve("ahead")).status()).isZero();
    assertThat(folder.resolve("ahead/forecast.csv")).content().contains("2010Q1,inflation");
  }

  @Test
  @Tag("slow")
  void abroadRaisesItsEffortAndThenGivesNoBandAndSaysWhatItDrops() throws IOException {
    StringBuilder prices = new StringBuilder("quarter,cpi\n");
    StringBuilder survey = new StringBuilder("quarter,next_year\n");
    for (int t = 0; t < 32; t++) {
      Quarter quarter = new Quarter(2000, 1).plus(t);
      prices.append(
          t < 28 ? quarter + "," + 100 * Math.exp(0.002 * t * t + 0.01 * Math.sin(t)) + "\n" : "");
      survey.append(quarter + "," + (1.6 * t + 8) + "\n");
    }
    Path cpi = Files.writeString(folder.resolve("p.csv"), prices);
    Path forecasts =
        Files.writeString(folder.resolve("f.csv"), survey.toString().replace("year", "year (%)"));
    Path out = folder.resolve("far");
    var result =
        run(
            "abroad",
            "--cpi",
            cpi,
            "--forecasts",
            forecasts,
            "--weight",
            "1",
            "--effort",
            "quick",
            "--out",
            out);
    assertThat(result.err())
        .contains("raised to standard", "prices end in 2006Q4", "up to 2007Q4, are dropped");
    assertThat(result.out()).contains("no band or error").doesNotContain("95%");
    assertThat(out.resolve("run.json")).doesNotExist();
    assertThat(Tables.values(Observables.read(out.resolve("expectations.csv")), "expected_q975"))
        .containsOnly(Double.NaN);
  }

  @Test
  void abroadTakesAnyQuestionAndSavesARunThatIsNeverRefitted() {
    Path out = folder.resolve("abroad");
    var result =
        run(
            "abroad",
            "--cpi",
            folder.resolve("cpi.csv"),
            "--forecasts",
            folder.resolve("poll.csv"),
            "--effort",
            "quick",
            "--out",
            out);
    assertThat(result.out()).as(result.err()).contains("2009Q4", "95% band", "Monte Carlo error");
    assertThat(out.resolve("summary.csv")).content().contains("sd_survey_months_0_12");
    assertThat(SavedRun.open(out, new DataOptions()).fit().holdsItsData()).isTrue();
    assertThat(
            run("reweight", out, "--prior", "gain=fixed(0.1)", "--out", folder.resolve("r")).err())
        .contains("abroad");
    assertThat(run("update", out, "--out", folder.resolve("u")).err()).contains("abroad");
  }
}
