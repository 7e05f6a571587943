package mooring.bayes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import mooring.bayes.internal.Sample;
import mooring.data.DataFolder;
import mooring.data.Tables;
import mooring.filter.Laws;
import mooring.filter.Quantity;
import mooring.model.anchored.Anchored;
import mooring.model.anchored.AnchoredData;
import mooring.model.sticky.Sticky;
import mooring.model.sticky.StickyData;
import mooring.papers.anchored.TableOne;
import mooring.work.Effort;
import mooring.work.Seed;
import mooring.work.Settings;
import mooring.work.Tasks;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * Simulation-based calibration (Talts and others, 2018) of simulator, filter and sampler together:
 * with parameters from the prior and data from them, the truth's posterior rank is uniform.
 */
@Tag("slow")
class RankCalibrationTest {
  private static final int WORLDS = 60;
  private static final Tuning SMALL =
      Tuning.of(Effort.QUICK, 3).withPopulation(50).withTargets(100, 1).withMaxDraws(3000);

  /** The likelihood is conditional on the training quarters, so these are left empty. */
  @Test
  void anchored() {
    Anchored model = Anchored.baseline();
    Table pattern = AnchoredData.unitedStates(DataFolder.sample(), "1975Q1", "2005Q4");
    check(
        model,
        only(model, TableOne.publishedMode(), "gain", "persistence", "sd_transitory"),
        Anchored::rejects,
        (at, seed) -> {
          Table data = model.simulate(at, pattern, seed);
          data.numericColumns()
              .forEach(column -> IntStream.range(0, Anchored.TRAINING).forEach(column::setMissing));
          return data;
        });
  }

  /** {@link Sticky#simulate} starts both trends together; the laws draw them from their prior. */
  @Test
  void sticky() {
    Sticky model = Sticky.m1();
    Table pattern = StickyData.unitedStates(DataFolder.sample()).last(24);
    Priors priors =
        only(model, model.priors().medians(), "persistence", "stickiness", "var_survey_h1");
    check(
        model,
        priors,
        at -> false,
        (at, seed) -> {
          Laws laws = model.laws(at, pattern);
          double[][] rows = laws.simulate(pattern.rowCount(), seed).series();
          Table data = Tables.select(pattern);
          for (Quantity series : laws.series()) {
            int j = laws.series().indexOf(series);
            data.addColumns(
                DoubleColumn.create(series.name(), Arrays.stream(rows).mapToDouble(row -> row[j])));
          }
          return data;
        });
  }

  private static Priors only(Model model, Point rest, String... free) {
    assertThat(model.priors().names()).contains(free);
    Priors priors = model.priors();
    for (String name : priors.names()) {
      priors =
          List.of(free).contains(name) ? priors : priors.with(name, Prior.fixed(rest.get(name)));
    }
    return priors;
  }

  private static void check(
      Model model,
      Priors priors,
      Predicate<Point> rejected,
      BiFunction<Point, Seed, Table> simulator) {
    List<double[][]> worlds =
        Tasks.map(
            Settings.quick(),
            WORLDS,
            i -> {
              Seed seed = Seed.of(i);
              Point truth =
                  IntStream.range(0, 100)
                      .mapToObj(k -> priors.draw(seed.child(k)))
                      .filter(rejected.negate())
                      .findFirst()
                      .orElseThrow();
              Table data = simulator.apply(truth, seed.child("data"));
              Settings settings = Settings.quick().withSeed(seed.child("fit"));
              Sample draws = Toys.tuned(model, SMALL).estimate(data, priors, settings).weighted();
              return IntStream.range(0, priors.names().size())
                  .mapToObj(j -> new double[] {rank(draws, j, truth.get(j)), draws.sd(j)})
                  .toArray(double[][]::new);
            });
    for (String name : priors.names()) {
      int j = priors.names().indexOf(name);
      if (!priors.get(name).isFixed()) {
        double[] ranks = worlds.stream().mapToDouble(world -> world[j][0]).toArray();
        double[] sds = worlds.stream().mapToDouble(world -> world[j][1]).toArray();
        var uniform = new UniformRealDistribution(null, 0, 1);
        assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovTest(uniform, ranks))
            .as(name + " " + Arrays.toString(ranks))
            .isGreaterThan(0.001);
        // A posterior too narrow or too wide shows in the variance, which is 1/12 ± 12%.
        assertThat(12 * StatUtils.variance(ranks)).as(name).isBetween(0.62, 1.38);
        // The prior itself would pass those tests, so the data must have taught something.
        double priorSd = (priors.get(name).quantile(0.84) - priors.get(name).quantile(0.16)) / 2;
        assertThat(StatUtils.percentile(sds, 50)).as(name).isLessThan(0.9 * priorSd);
      }
    }
  }

  private static double rank(Sample draws, int parameter, double truth) {
    return IntStream.range(0, draws.size())
        .filter(i -> draws.row(i)[parameter] < truth)
        .mapToDouble(draws::weight)
        .sum();
  }
}
