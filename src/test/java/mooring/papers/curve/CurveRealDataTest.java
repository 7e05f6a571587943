package mooring.papers.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mooring.bayes.Fit;
import mooring.bayes.Runs;
import mooring.data.DataFolder;
import mooring.data.Observables;
import mooring.data.Tables;
import mooring.data.internal.Bundled;
import mooring.model.curve.Curve;
import mooring.model.curve.CurveData;
import mooring.model.curve.TermStructure;
import mooring.model.curve.Ucsv;
import mooring.model.curve.UcsvData;
import mooring.papers.Exhibit;
import mooring.papers.Graded;
import mooring.papers.Replication;
import mooring.papers.Score;
import mooring.papers.Verdict;
import mooring.testing.RealData;
import mooring.work.Effort;
import mooring.work.Seed;
import mooring.work.Settings;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

/** The figures here come from the Philadelphia Fed, or from independent programs on its data. */
class CurveRealDataTest {
  private static @Nullable Replication shared;

  private static synchronized Replication run() {
    if (shared == null) {
      shared = Replication.on(DataFolder.at(RealData.folder()), Settings.quick());
    }
    return shared;
  }

  private static Fit curve() {
    return run()
        .fit(Curve.baseline(), CurveData.unitedStates(run().data(), CurveData.FROM, CurveData.TO));
  }

  private static Fit ucsv() {
    return run()
        .fit(Ucsv.baseline(), UcsvData.unitedStates(run().data(), UcsvData.FROM, UcsvData.TO));
  }

  @Test
  void theSmallFormReachesTheIndependentMaximum() {
    Fit fit = curve();
    Table surveys = fit.data();
    assertThat(surveys.numericColumns().stream().mapToInt(c -> c.size() - c.countMissing()).sum())
        .isEqualTo(532);
    assertThat(Tables.values(Tables.window(surveys, "2008-11", "2008-11"), "spf_q4q4_0_9")[0])
        .isCloseTo(2.109, within(5e-4));
    assertThat(fit.model().likelihood(surveys, Effort.QUICK).logAt(fit.mode(), Seed.of(0)))
        .isCloseTo(368.87, within(0.005));
    assertThat(Arrays.copyOf(fit.mode().toArray(), 10))
        .containsExactly(
            new double[] {2.440, 0.374, -0.255, .968, .870, .837, .025, .247, .221, .084},
            within(6e-4));
    assertThat(fit.warnings()).isEmpty();
  }

  @Test
  void theCurveLiesNearAtsixInAndAfterTheSample() {
    Table official = Observables.read(RealData.reference("atsix-sample.csv"));
    Table later = CurveData.unitedStates(run().data(), CurveData.FROM, "2020-12");
    for (TermStructure curve :
        List.of(TermStructure.smoothed(curve()), TermStructure.smoothed(curve(), later))) {
      Table ours = Tables.window(curve.table(), "1998-01", "2020-08");
      Map.of("h3", 0.15, "h12", 0.10, "h24", 0.08, "h60", 0.08, "h120", 0.08)
          .forEach(
              (horizon, limit) -> {
                double[] one = Tables.values(ours, horizon);
                double[] other =
                    Tables.values(Tables.window(official, "1998-01", "2020-08"), horizon);
                double[] squares =
                    IntStream.range(0, one.length)
                        .mapToDouble(t -> Math.pow(one[t] - other[t], 2))
                        .filter(Double::isFinite)
                        .toArray();
                assertThat(squares).hasSizeGreaterThanOrEqualTo(15);
                assertThat(Math.sqrt(Arrays.stream(squares).sum() / squares.length))
                    .as(horizon)
                    .isLessThan(limit);
              });
    }
  }

  @Test
  void theUcsvPosteriorAgreesWithAnIndependentSampler() {
    Fit fit = ucsv();
    double[][] expected = {
      {.05, .09, .17},
      {1.59, 1.89, 2.23},
      {-.85, .07, .90},
      {.71, .82, .90},
      {.13, .19, .34},
      {.46, .55, .67}
    };
    for (int j = 0; j < expected.length; j++) {
      String name = fit.priors().names().get(j);
      assertThat(
              Arrays.stream(new double[] {0.05, 0.5, 0.95})
                  .map(level -> fit.quantile(name, level))
                  .toArray())
          .as(name)
          .containsExactly(expected[j], within(0.005 + 0.2 * fit.sd(name)));
    }
    assertThat(fit.warnings()).isEmpty();
  }

  /** What had already happened is added to the ten-year forecast, where it should be taken off. */
  @Test
  void aWrongSignInTheModelIsUnexplained() {
    Table sound = curve().data();
    String name = CurveFigures.TEN_YEARS;
    Table answers = CurveData.published(Tables.select(sound, name), run().data());
    Table wrong =
        sound
            .copy()
            .replaceColumn(
                name,
                answers
                    .doubleColumn(name)
                    .multiply(2)
                    .subtract(sound.doubleColumn(name))
                    .setName(name));
    Graded.assertBreaks(
        "Lowest adjusted value of a Q4 answer of 2.5",
        List.of(CurveExhibits.figureA1(curve(), run().data())),
        List.of(CurveExhibits.figureA1(run().fit(Curve.baseline(), wrong), run().data())));
  }

  @Test
  void theShippedRunsAreWhatTheCodeGives() {
    Fit curve =
        Runs.load(Bundled.find("runs/curve").orElseThrow(), Curve.baseline(), curve().data());
    assertThat(curve.mode().toArray()).containsExactly(curve().mode().toArray(), within(1e-3));
    Fit ucsv = Runs.load(Bundled.find("runs/ucsv").orElseThrow(), Ucsv.baseline(), ucsv().data());
    for (String name : ucsv.priors().names()) {
      assertThat(ucsv.mean(name))
          .isCloseTo(ucsv().mean(name), within(4 * Math.hypot(ucsv.mcse(name), ucsv().mcse(name))));
    }
  }

  @Test
  void theScorecardShowsTheGapInSigmaAsUnexplained() {
    List<Exhibit> exhibits = run().exhibits(new CurvePaper());
    assertThat(exhibits.stream().map(Exhibit::id))
        .contains("figure-a1", "figure-a2", "figure-a3", "table-a1", "accuracy");
    Graded.assertOnlyUnexplained(exhibits, ".*, (q05|median|q95)");
    List<Score> scores = exhibits.stream().flatMap(exhibit -> exhibit.scores().stream()).toList();
    assertThat(scores).allMatch(score -> Double.isFinite(score.ours()));
    assertThat(scores)
        .filteredOn(score -> score.quantity().startsWith("sigma,"))
        .hasSize(3)
        .allMatch(score -> score.verdict() == Verdict.UNEXPLAINED);
    assertThat(run().warnings()).anyMatch(warning -> warning.contains("cannot identify"));
  }
}
