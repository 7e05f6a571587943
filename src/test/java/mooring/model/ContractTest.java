package mooring.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import mooring.bayes.Parameter;
import mooring.bayes.Point;
import mooring.bayes.StateModel;
import mooring.bayes.StatePaths;
import mooring.data.DataFolder;
import mooring.filter.Laws;
import mooring.filter.Quantity;
import mooring.model.anchored.Anchored;
import mooring.model.anchored.AnchoredData;
import mooring.model.anchored.Conventions;
import mooring.model.anchored.Rival;
import mooring.model.curve.Curve;
import mooring.model.curve.CurveData;
import mooring.model.curve.Ucsv;
import mooring.model.curve.UcsvData;
import mooring.model.sluggish.Sluggish;
import mooring.model.sluggish.SluggishData;
import mooring.model.sticky.ParticleLearning;
import mooring.model.sticky.Sticky;
import mooring.model.sticky.StickyData;
import mooring.work.Effort;
import mooring.work.Seed;
import mooring.work.Settings;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

/** Every tuned kernel against the general filter on the model's own laws. */
class ContractTest {
  private static final DataFolder DATA = DataFolder.sample();
  private static final Table QUARTERS = AnchoredData.unitedStates(DATA, "1962Q1", "1969Q4");
  private static final Table SURVEYS = StickyData.unitedStates(DATA, "1990Q1", "1992Q2");
  private static final Settings SETTINGS = Settings.quick();

  /** A model with nothing but the laws of another. */
  private record General(StateModel model, int particles) implements StateModel {
    @Override
    public String name() {
      return "general";
    }

    @Override
    public List<Parameter> parameters() {
      return model.parameters();
    }

    @Override
    public int particles(Effort effort) {
      return particles;
    }

    @Override
    public Laws laws(Point at, Table data) {
      return model.laws(at, data);
    }
  }

  @Test
  void exactLikelihoodsAreThoseOfTheLaws() {
    for (Rival rival : List.of(Rival.rational(), Rival.constantGain(), Rival.exogenousTrend())) {
      assertSameLikelihood(rival, anchoredPoint(rival), QUARTERS, 1, 0, 1e-8);
    }
    Table months = SluggishData.unitedStates(DATA).first(50);
    for (Sluggish model : Sluggish.variants()) {
      assertSameLikelihood(model, model.priors().medians(), months, 1, 0, 1e-6);
    }
    Table answers = CurveData.unitedStates(DATA).first(60);
    for (Curve model : List.of(Curve.baseline(), Curve.paper(answers))) {
      assertSameLikelihood(model, model.priors().medians(), answers, 1, 0, 1e-8);
    }
  }

  @Test
  void particleLikelihoodsAreThoseOfTheLaws() {
    for (Conventions conventions : List.of(Conventions.PUBLISHED, Conventions.TEXT)) {
      Anchored model = Anchored.baseline().withConventions(conventions);
      assertSameLikelihood(model, anchoredPoint(model), QUARTERS, 20_000, 0, 0.1);
    }
    for (Sticky model : List.of(Sticky.m1(), Sticky.m2(), Sticky.stockWatson())) {
      assertSameLikelihood(model, stickyPoint(model), SURVEYS, 20_000, 0, 0.15);
    }
    // The diffuse convention counts −½ ln 2π for the first value, which here only trains.
    Table months = UcsvData.unitedStates(DATA).inRange(120, 150);
    Ucsv ucsv = Ucsv.baseline();
    assertSameLikelihood(
        ucsv, ucsv.priors().medians(), months, 10_000, -0.5 * Math.log(2 * Math.PI), 0.05);
  }

  @Test
  void tunedStatePathsAreThoseOfTheLaws() {
    assertSamePaths(Anchored.baseline(), anchoredPoint(Anchored.baseline()), QUARTERS);
    assertSamePaths(Sticky.m2(), stickyPoint(Sticky.m2()), SURVEYS);
  }

  @Test
  void everyModelReportsItsLongTermExpectationFirst() {
    Map<StateModel, Table> tables =
        Map.of(
            Anchored.baseline(),
            QUARTERS,
            Rival.exogenousTrend(),
            QUARTERS,
            Sticky.m3(),
            SURVEYS,
            Sluggish.baseline(),
            SluggishData.unitedStates(DATA).first(30),
            Curve.baseline(),
            CurveData.unitedStates(DATA).first(30),
            Ucsv.baseline(),
            UcsvData.unitedStates(DATA).first(30));
    tables.forEach(
        (model, data) ->
            assertThat(model.typicalLaws(data).states().get(0).name()).isEqualTo("long_term"));
  }

  @Test
  void aSkippedMonthIsNeverTakenForTheNextPeriod() {
    Map<StateModel, Table> tables =
        Map.of(
            Curve.baseline(),
            CurveData.unitedStates(DATA).first(30),
            Ucsv.baseline(),
            UcsvData.unitedStates(DATA).first(30));
    tables.forEach(
        (model, data) ->
            assertThatThrownBy(
                    () -> model.errors(data.dropRows(7), model.priors().medians(), SETTINGS))
                .hasMessageContaining("a row for every month"));
  }

  @Test
  void aRootWithinRoundingOfOneIsImpossibleAndNoError() {
    Sluggish model = Sluggish.baseline();
    Point edge = model.priors().medians().with("persistence_medium", Math.nextDown(1.0));
    assertThat(
            model.likelihood(SluggishData.unitedStates(DATA).first(30), 1).logAt(edge, Seed.of(1)))
        .isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void aModelWithItsOwnEstimatorNamesAConstantSeriesToo() {
    Table flat = SURVEYS.copy().append(StickyData.unitedStates(DATA, "1992Q3", "1993Q4"));
    flat.doubleColumn("inflation").set(flat.doubleColumn("inflation").isNotMissing(), 2.0);
    assertThat(
            ParticleLearning.of(Sticky.m1(), flat).withParticles(64).run(SETTINGS).fit().warnings())
        .contains("Check the table: every row has the same value of inflation.");
  }

  private static void assertSameLikelihood(
      StateModel model, Point at, Table data, int particles, double offset, double tolerance) {
    double general =
        new General(model, particles).likelihood(data, particles).logAt(at, Seed.of(1));
    assertThat(model.likelihood(data, particles).logAt(at, Seed.of(2)))
        .as(model.name())
        .isFinite()
        .isCloseTo(general + offset, within(tolerance));
  }

  /** With 120 draws or more, means differ by under 0.11 s.d. by chance; four times that fails. */
  private static void assertSamePaths(StateModel model, Point at, Table data) {
    List<Point> points = Collections.nCopies(16, at);
    assertSame(
        model.filtered(data, points, SETTINGS),
        new General(model, 1000).filtered(data, points, SETTINGS));
    assertSame(
        model.smoothed(data, points, SETTINGS),
        new General(model, 250).smoothed(data, points, SETTINGS));
  }

  private static void assertSame(StatePaths tuned, StatePaths general) {
    for (Quantity state : general.states()) {
      RealMatrix ours = MatrixUtils.createRealMatrix(tuned.draws(state.name()));
      RealMatrix theirs = MatrixUtils.createRealMatrix(general.draws(state.name()));
      for (int t = 0; t < ours.getColumnDimension(); t++) {
        double sd =
            Math.sqrt(
                Math.max(
                    StatUtils.variance(ours.getColumn(t)),
                    StatUtils.variance(theirs.getColumn(t))));
        assertThat(StatUtils.mean(ours.getColumn(t)))
            .as("%s %s in row %d", tuned.kind(), state.name(), t)
            .isCloseTo(StatUtils.mean(theirs.getColumn(t)), within(0.45 * sd + 1e-9));
      }
    }
  }

  private static Point anchoredPoint(StateModel model) {
    Point at = model.priors().medians();
    for (String name : at.names()) {
      at = name.startsWith("sd_") ? at.with(name, 0.25) : at;
    }
    return at;
  }

  private static Point stickyPoint(Sticky model) {
    Point at = model.priors().medians().with("var_inflation_noise", 1);
    return at.names().contains("persistence") ? at.with("persistence", 0.7) : at;
  }
}
