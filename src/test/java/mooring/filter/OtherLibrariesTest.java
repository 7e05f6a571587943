package mooring.filter;

import static mooring.filter.StateSpace.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mooring.testing.RealData;
import org.junit.jupiter.api.Test;

/** Results of statsmodels (the Nile) and of KFAS (the exact diffuse cases). */
class OtherLibrariesTest {
  private static final double[][] IDENTITY = {{1, 0}, {0, 1}};
  private static final int NO_ROW = -1;

  /** By hand: the files have columns named both v_1 and V_1, which Tablesaw takes for one. */
  private static Map<String, double[]> read(String name) {
    try (Stream<String> lines = Files.lines(RealData.reference("oracles/" + name))) {
      List<String[]> cells = lines.map(line -> line.replace("\"", "").split(",")).toList();
      Map<String, double[]> columns = new HashMap<>();
      for (int j = 0; j < cells.get(0).length; j++) {
        int column = j;
        columns.put(
            cells.get(0)[j],
            cells.stream()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row[column].replace("NA", "NaN")))
                .toArray());
      }
      return columns;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static StateSpace level(double noise, double shock) {
    return StateSpace.builder()
        .transition(1)
        .shockVariances(shock)
        .loadings(1)
        .noiseVariances(noise)
        .build();
  }

  @Test
  void nile() {
    double[][] flows = rows(read("nile.csv").get("volume"));
    StateSpace model = level(15099, 1469.1);
    assertThat(model.logLikelihood(flows)).isCloseTo(-633.46456365, within(1e-8));
    double[] levels = model.smooth(flows).means(0);
    assertThat(new double[] {levels[0], levels[49], levels[99]})
        .containsExactly(new double[] {1111.668319, 834.763259, 798.370293}, within(1e-6));
    Arrays.fill(flows, 20, 40, new double[] {Double.NaN});
    Arrays.fill(flows, 60, 80, new double[] {Double.NaN});
    assertThat(model.logLikelihood(flows)).isCloseTo(-381.50600131, within(1e-8));
    assertThat(model.smooth(flows).mean(29)[0]).isCloseTo(903.421103, within(1e-6));
    assertThat(model.smooth(flows).covariance(29)[0][0]).isCloseTo(9715.005902, within(1e-6));
  }

  @Test
  void localLevelAndTrend() {
    double[][] data = rows(10.2394, 1, 1, 1, 1, 1, 1, 1, 1, 1);
    check("local_level", level(1.993, 8.253), data, -23.93526038, NO_ROW);
    StateSpace trend =
        StateSpace.builder()
            .transition(new double[][] {{1, 1}, {0, 1}})
            .shockVariances(8.253, 2.334)
            .loadings(1, 0)
            .noiseVariances(1.993)
            .build();
    data[1][0] = 4.2039;
    data[2][0] = 6.123123;
    check("local_linear_trend", trend, data, -22.97437545, NO_ROW);
    data[1][0] = Double.NaN;
    check("local_linear_trend_missing", trend, data, -20.14148981, NO_ROW);
  }

  @Test
  void commonLevel() {
    double[][] data = new double[10][];
    Arrays.fill(data, new double[] {1, 1});
    data[0] = new double[] {10.2394, 8.2304};
    StateSpaceBuilder model = StateSpace.builder().shockVariances(3.2324).noiseVariances(1, 1);
    model.transition(1).loadings(new double[][] {{1}, {0.1111}});
    check("common_level_restricted", model.build(), data, -63.88879301, 0);
    model.transition(1, 1).loadings(new double[][] {{1, 0}, {0.1111, 1}});
    model.shockLoadings(new double[][] {{1}, {0}});
    check("common_level", model.build(), data, -53.78303858, NO_ROW);
  }

  @Test
  void vectorAutoregressions() {
    double[][] data = growth();
    check("var1", var().build(), data, -169.26937466, NO_ROW);
    Start mixed = Start.diffuse().withKnown(1, 0, 25 / 7.0);
    check("var1_mixed", var().start(mixed).build(), data, -175.13995529, 0);
    check(
        "var1_measurement_error", var().noiseVariances(4, 5).build(), data, -112.75389137, NO_ROW);
    for (int t = 0; t < 5; t++) {
      data[t][0] = Double.NaN;
    }
    Arrays.fill(data, 8, 12, new double[] {Double.NaN, Double.NaN});
    check("var1_missing", var().build(), data, -87.60350937, NO_ROW);
  }

  @Test
  void dynamicFactor() {
    StateSpace model =
        StateSpace.builder()
            .transition(new double[][] {{0.9, 0.1}, {1, 0}})
            .shockLoadings(new double[][] {{1}, {0}})
            .shockVariances(1)
            .loadings(new double[][] {{0.5, 0}, {1, 0}})
            .noiseVariances(1.5, 2)
            .build();
    check("dfm", model, growth(), -168.97371047, 1);
  }

  private static StateSpaceBuilder var() {
    return StateSpace.builder()
        .transition(new double[][] {{0.5, 0.3}, {0.2, 0.4}})
        .shockVariances(2, 3)
        .loadings(IDENTITY);
  }

  private static double[][] growth() {
    Map<String, double[]> macro = read("macrodata.csv");
    double[][] levels = {macro.get("realgdp"), macro.get("realcons")};
    double[][] growth = new double[20][2];
    for (int t = 0; t < 20; t++) {
      for (int i = 0; i < 2; i++) {
        growth[t][i] = 400 * Math.log(levels[i][t + 1] / levels[i][t]);
      }
    }
    return growth;
  }

  /**
   * In {@code wrongRow} the stored file has the filtered mean in place of the predicted one, and so
   * wrong smoothed values.
   */
  private static void check(
      String name, StateSpace model, double[][] data, double logLikelihood, int wrongRow) {
    Map<String, double[]> stored = read("results_exact_initial_" + name + "_R.csv");
    assertThat(model.logLikelihood(data)).as(name).isCloseTo(logLikelihood, within(1e-8));
    Filtered filtered = model.filter(data);
    GaussianPath smoothed = model.smooth(data);
    int m = model.states();
    for (int t = 0; t < data.length; t++) {
      String place = name + ", row " + t;
      assertThat(filtered.states().mean(t))
          .as(place)
          .containsExactly(cells(stored, t == wrongRow ? "a_" : "att_", m, t), within(1e-8));
      if (t == wrongRow) {
        continue;
      }
      assertThat(filtered.predictedStates().mean(t))
          .as(place)
          .containsExactly(cells(stored, "a_", m, t), within(1e-8));
      assertThat(smoothed.mean(t))
          .as(place)
          .containsExactly(cells(stored, "alphahat_", m, t), within(1e-8));
      double[] ours =
          Arrays.stream(smoothed.covariance(t)).flatMapToDouble(Arrays::stream).toArray();
      if (stored.containsKey("sumV")) {
        assertThat(Arrays.stream(ours).sum())
            .as(place)
            .isCloseTo(stored.get("sumV")[t], within(1e-8));
      } else {
        assertThat(ours).as(place).containsExactly(cells(stored, "V_", m * m, t), within(1e-8));
      }
    }
  }

  private static double[] cells(Map<String, double[]> table, String prefix, int count, int row) {
    double[] cells = new double[count];
    Arrays.setAll(cells, i -> table.get(prefix + (i + 1))[row]);
    return cells;
  }
}
