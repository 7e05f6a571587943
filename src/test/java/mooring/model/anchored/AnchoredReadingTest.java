package mooring.model.anchored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import mooring.bayes.Fit;
import mooring.data.DataFolder;
import mooring.data.Quarter;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.work.InputException;
import mooring.work.Seed;
import mooring.work.Settings;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class AnchoredReadingTest {
  private static final Table DATA = Simulated.mark(Cases.data(Cases.TRUTH, 30, 0, 3));
  private static final Settings SETTINGS = Settings.quick();
  private static final Fit FIT = Cases.pointMass(Cases.MODEL, DATA, Cases.TRUTH, 20);
  private static final AnchoredReading READING = AnchoredReading.latest(FIT, DATA, SETTINGS);

  @Test
  void eachQuartersProbabilityIsThePlainFilters() {
    AnchoredFilter plain = Cases.MODEL.filter(DATA, Cases.TRUTH, 4000, Seed.of(1));
    plain.finish();
    double[] expected = Tables.values(plain.history(), "unanchored");
    assertThat(Arrays.stream(expected).filter(p -> p > 0.15 && p < 0.85).count()).isGreaterThan(3);
    assertThat(Tables.values(READING.byQuarter(), "unanchored"))
        .containsExactly(expected, within(0.06));
    assertThat(READING.probabilityAnchored()).isCloseTo(1 - expected[29], within(0.06));
  }

  @Test
  void theLastQuartersBandIsTheSmoothers() {
    Paths smoothed = Cases.MODEL.smooth(DATA, FIT.sample(20), 30, SETTINGS);
    double[] last =
        Arrays.stream(smoothed.of(h -> h.forecast(21, 40))).mapToDouble(path -> path[29]).toArray();
    double sd = Math.sqrt(StatUtils.variance(last));
    for (double level : new double[] {0.15, 0.5, 0.85}) {
      assertThat(READING.longRunExpectation(level))
          .isCloseTo(StatUtils.percentile(last, 100 * level), within(0.25 * sd));
    }
  }

  @Property(seed = "1", tries = 100)
  void aRunOfSurprisesIsTheShocksThatWouldCauseIt(
      @ForAll @DoubleRange(min = -0.15, max = 0.15) double belief,
      @ForAll @DoubleRange(min = -5, max = 5) double surprise) {
    Economy economy = Cases.MODEL.economy(Cases.TRUTH);
    State today = new State(40, belief, 0.3, 0, 0);
    State state = today;
    int quarters = 0;
    while (quarters < 62 && economy.isAnchored(state.belief())) {
      double nextBelief = economy.next(state, 0, 0).belief();
      state = economy.next(state, 0, surprise / 4 + economy.correction() * nextBelief);
      quarters++;
    }
    // The first step takes in today's own surprise, which is not part of the run.
    assertThat(AnchoredReading.surprisesToLeave(economy, today, surprise, 60))
        .isEqualTo(Math.max(0, quarters - 1));
  }

  @Test
  void aLongRunUnanchorsForSureAndNoSurpriseAddsNothing() {
    double[] large = READING.unanchoring(5, 40);
    assertThat(large).isSorted().endsWith(1);
    assertThat(READING.unanchoring(0, 40)).containsOnly(large[0]);
    assertThatThrownBy(() -> READING.unanchoring(Double.NaN, 4)).isInstanceOf(InputException.class);
  }

  @Test
  void itSaysWhereEachSeriesEndsAndThatTheDataIsSimulated() {
    Table ragged = Tables.window(DATA, null, "1969Q4");
    ragged.doubleColumn("spf_1q").setMissing(29);
    AnchoredReading reading = AnchoredReading.latest(FIT, ragged, SETTINGS);
    assertThat(reading.quarter()).isEqualTo(new Quarter(1967, 2));
    assertThat(reading.dataThrough()).containsEntry("spf_1q", new Quarter(1967, 1));
    assertThat(reading.toString()).startsWith("1967Q2, on simulated data");
    assertThat(Simulated.in(reading.byQuarter())).isTrue();
  }

  @Test
  void threadsChangeNothing() {
    assertThat(AnchoredReading.latest(FIT, DATA, SETTINGS.withThreads(1)).unanchoring(1, 9))
        .containsExactly(READING.unanchoring(1, 9));
  }

  @Test
  void aModelThatSeesLongTermSurveysReadsThemToo() {
    DataFolder sample = DataFolder.sample();
    Table both = AnchoredData.withLongTermSurveys(DATA, sample);
    Fit fit = Cases.pointMass(Cases.MODEL.withLongTermSurveys(), both, Cases.TRUTH, 8);
    assertThat(AnchoredReading.latest(fit, sample).dataThrough()).containsKey("years_6_10");
    assertThatThrownBy(() -> AnchoredReading.latest(fit, DATA, SETTINGS))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("years_1_10");
  }

  @Test
  void pathsFromASimulatedFitSaySoOnAnyData() {
    Table unmarked = Cases.data(Cases.TRUTH, 5, 0, 3);
    assertThat(Simulated.in(Anchored.smooth(FIT, unmarked, SETTINGS).data())).isTrue();
  }
}
