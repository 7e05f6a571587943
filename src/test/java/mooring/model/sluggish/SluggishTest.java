package mooring.model.sluggish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import mooring.bayes.Fit;
import mooring.bayes.Likelihood;
import mooring.bayes.Mode;
import mooring.bayes.Point;
import mooring.bayes.Prior;
import mooring.bayes.Priors;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.model.sluggish.internal.Coefficients;
import mooring.model.sluggish.internal.Observations;
import mooring.model.sluggish.internal.kernel.RowSums;
import mooring.work.Effort;
import mooring.work.Seed;
import mooring.work.Settings;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class SluggishTest {
  private static final Sluggish SF6 = Sluggish.baseline();
  private static final Seed SEED = Seed.of(1);

  @Property(seed = "1", tries = 60)
  void fastLikelihoodEqualsTheGeneralFilter(
      @ForAll long seed,
      @ForAll @IntRange(max = 6) int variant,
      @ForAll @IntRange(max = 11) int first,
      @ForAll @IntRange(min = 1, max = 130) int months) {
    Sluggish model = Sluggish.variants().get(variant);
    Table data = Examples.BUNDLED.inRange(first, first + months);
    data.doubleColumn(1).setMissing(Math.floorMod(seed, months));
    Observations sample = new Observations(data);
    Coefficients calibration = Coefficients.of(model, Examples.drawn(model, seed));
    double plain = sample.plainLogLikelihood(calibration);
    assertThat(sample.isRegular()).isTrue();
    assertThat(sample.fastLogLikelihood(calibration, sample.emptySurprises()))
        .isCloseTo(plain, within(1e-7 * (1 + Math.abs(plain))));
  }

  @Property(seed = "1", tries = 20)
  void vectorSumsHaveThePlainSumsBits(@ForAll long seed, @ForAll @IntRange(max = 3) int fours) {
    double[] rows = Seed.of(seed).normals().samples(13 * RowSums.WIDTH).toArray();
    double[] plain = rows.clone();
    double[] fast = rows.clone();
    RowSums.Area area = new RowSums.Area(0, 4 * fours, 16, 32);
    new RowSums().addProduct(rows, rows, 2, plain, area);
    new RowSums().addRow(0.3, rows, 1, plain, 11);
    RowSums.fastest().addProduct(rows, rows, 2, fast, area);
    RowSums.fastest().addRow(0.3, rows, 1, fast, 11);
    assertThat(fast).isEqualTo(plain).isNotEqualTo(rows);
  }

  @Test
  void pricesMayRunOnAfterTheSurveysButAGapInThemTakesTheGeneralFilter() {
    Coefficients calibration = Coefficients.of(SF6, Examples.POINT);
    Table data = Examples.BUNDLED.first(60);
    for (int column = 2; column < 8; column++) {
      data.doubleColumn(column).setMissing(55).setMissing(58);
    }
    Observations trailing = new Observations(data);
    assertThat(trailing.isRegular()).isTrue();
    assertThat(trailing.logLikelihood(calibration))
        .isCloseTo(trailing.plainLogLikelihood(calibration), within(1e-8));
    data.doubleColumn("spf_h3").setMissing(31);
    Observations holed = new Observations(data);
    assertThat(holed.isRegular()).isFalse();
    assertThat(holed.logLikelihood(calibration)).isEqualTo(holed.plainLogLikelihood(calibration));
  }

  @Test
  void theVariantsAreNestedAndNamed() {
    assertThat(Sluggish.variants().stream().map(Sluggish::toString))
        .containsExactly(
            "sluggish-rational (RFR)",
            "sluggish-h-3 (SF-3)",
            "sluggish-h0 (SF0)",
            "sluggish-h3 (SF3)",
            "sluggish (SF6)",
            "sluggish-h9 (SF9)",
            "sluggish-h12 (SF12)");
    Sluggish full = Sluggish.constantFrom(12);
    Point tied = full.priors().medians();
    for (String name : tied.names()) {
      tied = tied.with(name, Examples.POINT.get(name.replaceAll("h(9|12)", "h6")));
    }
    assertThat(full.likelihood(Examples.BUNDLED, Effort.QUICK).logAt(tied, SEED))
        .isFinite()
        .isEqualTo(SF6.likelihood(Examples.BUNDLED, Effort.QUICK).logAt(Examples.POINT, SEED));
  }

  @Test
  void impossibleParametersAreRejected() {
    Likelihood likelihood = SF6.likelihood(Examples.BUNDLED, Effort.QUICK);
    assertThat(likelihood.logAt(Examples.POINT.with("persistence_short", -0.9), SEED))
        .isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(likelihood.logAt(Examples.POINT.with("rigidity_h0", 1), SEED))
        .isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void aSurveyInTheWrongMonthOrAMissingRowIsRefused() {
    assertThatThrownBy(() -> SF6.likelihood(Tables.shift(Examples.BUNDLED, 1), Effort.QUICK))
        .hasMessageContaining("spf_h-3")
        .hasMessageContaining("1990-09")
        .hasMessageContaining("February");
    assertThatThrownBy(() -> SF6.likelihood(Examples.BUNDLED.dropRows(2), Effort.QUICK))
        .hasMessageContaining("1990-10 follows 1990-08");
  }

  @Test
  void estimationRecoversSimulatedParameters() {
    Fit fit = SF6.estimate(Examples.simulated(SF6, Examples.POINT, 240, SEED), Settings.quick());
    for (String name : Examples.POINT.names()) {
      assertThat(fit.mean(name))
          .as(name)
          .isCloseTo(Examples.POINT.get(name), within(3.5 * fit.sd(name)));
      assertThat(fit.sd(name)).as(name).isLessThan(0.1);
    }
  }

  @Test
  void simulatedObservablesKeepThePatternsGapsAndFirstYearOfPrices() {
    Table pattern = Examples.BUNDLED.first(36).removeColumns(Simulated.COLUMN);
    Table drawn = SF6.simulate(Examples.POINT, pattern, SEED);
    assertThat(Simulated.in(drawn)).isTrue();
    assertThat(drawn.column("spf_h6").countMissing()).isEqualTo(24);
    double[] real = pattern.doubleColumn(1).asDoubleArray();
    assertThat(drawn.doubleColumn(1).getDouble(11)).isCloseTo(real[11], within(1e-9));
    assertThat(drawn.doubleColumn(1).getDouble(12)).isNotCloseTo(real[12], within(1e-6));
  }

  @Test
  void scoringReachesThePeakOfTheGeneralMaximiserUnderAnyPriors() {
    Table data = Examples.BUNDLED.first(180);
    Priors opinions =
        SF6.priors()
            .with("rigidity_h0", Prior.beta(0.2, 0.02))
            .with("sd_trend", Prior.gamma(0.02, 0.002))
            .with("sd_seasonal", Prior.fixed(0.03))
            .with("rigidity_h3", Prior.uniform(0.1, 0.6));
    for (Priors priors : List.of(SF6.priors(), opinions)) {
      Mode scored = SF6.modes(data, priors, Settings.quick()).get(0);
      Mode polished =
          Mode.from(List.of(scored.point()), SF6.likelihood(data, Effort.QUICK), priors);
      assertThat(scored.logPosterior()).isCloseTo(polished.logPosterior(), within(0.005));
    }
  }

  @Test
  void thePartsAddUpToInflationInTheMonthTheyDescribe() {
    Table data = Examples.BUNDLED.first(48);
    Table parts = Components.drawn(SF6, List.of(Examples.POINT), data, Settings.quick()).get(0);
    assertThat(parts.getString(0, 0)).isEqualTo("1990-05");
    for (int t = 0; t < 48; t++) {
      double sum = 0;
      for (String part : List.of("trend", "medium", "short", "seasonal")) {
        sum += parts.doubleColumn(part).getDouble(t);
      }
      assertThat(sum).isCloseTo(12 * data.doubleColumn(1).getDouble(t), within(1e-7));
    }
  }
}
