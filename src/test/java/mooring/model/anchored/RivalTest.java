package mooring.model.anchored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import mooring.bayes.Fit;
import mooring.bayes.Model;
import mooring.bayes.Point;
import mooring.bayes.Prior;
import mooring.bayes.Priors;
import mooring.data.Quarter;
import mooring.data.Tables;
import mooring.filter.StateSpace;
import mooring.model.anchored.internal.ForecastLoadings;
import mooring.model.anchored.internal.Measurement;
import mooring.model.anchored.internal.SurveyMeasurements;
import mooring.work.Effort;
import mooring.work.InputException;
import mooring.work.Seed;
import mooring.work.Settings;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

class RivalTest {
  private static final Seed SEED = Seed.of(1);
  private static final List<Rival> RIVALS =
      List.of(Rival.rational(), Rival.constantGain(), Rival.exogenousTrend());

  @Property(seed = "1", tries = 60)
  void writtenOutFilterEqualsTheToolkit(
      @ForAll @IntRange(max = 2) int which,
      @ForAll boolean longTerm,
      @ForAll boolean shared,
      @ForAll long seed) {
    Rival plain = RIVALS.get(which).withConventions(new Conventions(true, shared));
    Rival model = longTerm ? plain.withLongTermSurveys() : plain;
    Point at = model.priors().draw(Seed.of(seed));
    Table data = withLongTerm(Cases.data(Cases.TRUTH, 60, 0.3, seed));
    double[][] rows = new SurveyMeasurements(shared, longTerm).rows(data);
    StateSpace system = model.stateSpace(at);
    double expected =
        which == 1 && Anchored.rejects(at)
            ? Double.NEGATIVE_INFINITY
            : system.logLikelihood(rows) - system.logLikelihood(Arrays.copyOf(rows, 16));
    assertThat(logAt(model, data, at)).isCloseTo(expected, within(1e-6));
  }

  @Test
  void constantGainEqualsTheTextbookFilter() {
    Table data = Cases.data(Cases.TRUTH, 80, 0.3, 2);
    assertThat(logAt(Rival.constantGain(), data, Cases.TRUTH))
        .isCloseTo(new KalmanOracle(Cases.TRUTH, Cases.rows(data)).logLikelihood(), within(1e-8));
  }

  @Test
  void withLongTermSurveysTheParticleFilterAtZeroThresholdIsTheConstantGainModel() {
    Table data = withLongTerm(Cases.data(Cases.TRUTH, 50, 0.3, 3));
    Point at = Cases.TRUTH.with("threshold", 0);
    double exact = logAt(Rival.constantGain().withLongTermSurveys(), data, at);
    assertThat(Cases.MODEL.withLongTermSurveys().likelihood(data, 40_000).logAt(at, SEED))
        .isCloseTo(exact, within(0.15));
    assertThat(exact).isLessThan(logAt(Rival.constantGain(), data, at) - 10);
  }

  @Test
  void rationalInflationWithoutDynamicsIsWhiteNoise() {
    Point at = Cases.TRUTH.with("indexation", 0).with("persistence", 0);
    Table data = Cases.data(at, 40, 0, 4);
    AnchoredData.LAYOUT.columns().stream()
        .skip(1)
        .forEach(name -> data.replaceColumn(name, DoubleColumn.create(name, 40)));
    double variance = 16 * (0.1 * 0.1 + 0.35 * 0.35 + 0.25 * 0.25);
    double expected =
        Arrays.stream(Tables.values(data, "inflation"))
            .skip(16)
            .map(y -> -(Math.log(2 * Math.PI * variance) + Math.pow(y - 2.4, 2) / variance) / 2)
            .sum();
    assertThat(logAt(Rival.rational(), data, at)).isCloseTo(expected, within(1e-9));
  }

  @Test
  void exogenousTrendAndItsShockAreRecoveredFromSimulatedData() {
    var normals = SEED.normals();
    double[][] columns = new double[5][200];
    double[] far = new double[200];
    Economy laws = Cases.MODEL.economy(Cases.TRUTH);
    List<Measurement> series = Cases.MODEL.specification(Cases.TRUTH).series();
    State now = new State(1, 0, 0, 0, 0);
    for (int t = 0; t < far.length; t++) {
      double trend = 0.99 * now.belief() + 0.12 * normals.sample();
      double cost = 0.8 * now.cost() + 0.1 * normals.sample();
      now =
          new State(
              1,
              trend,
              0,
              cost,
              0.8 * trend + 0.2 * now.inflation() + cost + 0.35 * normals.sample());
      far[t] = laws.annual(ForecastLoadings.of(laws, 21, 40).from(now));
      for (int j = 0; j < 5; j++) {
        double error = Math.sqrt(series.get(j).variance()) * normals.sample();
        columns[j][t] =
            j == 3 ? Double.NaN : laws.annual(series.get(j).loadings().from(now) + error);
      }
    }
    Table data = Tables.quarterly(new Quarter(1960, 1), far.length);
    for (int j = 0; j < 5; j++) {
      data.addColumns(DoubleColumn.create(AnchoredData.LAYOUT.columns().get(j), columns[j]));
    }
    Priors priors = Rival.exogenousTrend().priors();
    for (String name : priors.names().subList(0, 10)) {
      priors = priors.with(Map.of(name, Prior.fixed(Cases.TRUTH.get(name))));
    }
    Fit fit = Rival.exogenousTrend().estimate(data, priors, Settings.quick());
    assertThat(fit.mean("sd_trend")).isCloseTo(0.12, within(3 * fit.sd("sd_trend")));
    assertThat(fit.sd("sd_trend")).isLessThan(0.015);

    double[][] paths = Rival.expectations(fit, 21, 40);
    double[] ranks = new double[far.length];
    Arrays.setAll(
        ranks,
        t -> Arrays.stream(paths).filter(p -> p[t] < far[t]).count() / (double) paths.length);
    assertThat(StatUtils.mean(ranks)).isCloseTo(0.5, within(0.15));
    assertThat(StatUtils.variance(ranks)).isCloseTo(1.0 / 12, within(0.03));
    assertThatThrownBy(() -> Anchored.smooth(fit)).isInstanceOf(InputException.class);
  }

  private static double logAt(Model model, Table data, Point at) {
    return model.likelihood(data, Effort.QUICK).logAt(at, SEED);
  }

  private static Table withLongTerm(Table data) {
    double[] near = Arrays.stream(Tables.values(data, "spf_2q")).map(y -> 1.2 + y / 2).toArray();
    double[] far = Arrays.stream(Tables.values(data, "spf_1q")).map(y -> 1.8 + y / 4).toArray();
    return data.addColumns(
        DoubleColumn.create("years_1_10", near), DoubleColumn.create("years_6_10", far));
  }
}
