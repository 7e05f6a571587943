package mooring.model.anchored;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mooring.data.Quarter;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.model.anchored.internal.Specification;
import mooring.model.anchored.internal.kernel.Cloud;
import mooring.model.anchored.internal.kernel.CloudWeights;
import mooring.model.anchored.internal.kernel.FilterNoise;
import mooring.model.anchored.internal.kernel.TunedFilter;
import mooring.work.InputException;
import mooring.work.Seed;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * The marginalised particle filter of the paper's appendix C, stepped one quarter at a time.
 * Particles carry the nonlinear states (π̄, k) and a Kalman mean of ξ = (η, φ, π), whose covariance
 * they share. Not thread-safe.
 */
public final class AnchoredFilter {
  /**
   * What one quarter taught the filter.
   *
   * @param quarter such as 1979Q4
   * @param logLikelihood ln p(y_t | earlier data); training quarters do not count in the total
   * @param effectiveSize of the weights, before any resampling
   * @param resampled whether that size fell below three quarters of the particles
   * @param belief the filtered mean of π* + 4π̄, in annual percent
   * @param gain the filtered mean of 1/k
   * @param unanchored the filtered probability that π̄ is outside the band
   */
  public record Step(
      String quarter,
      double logLikelihood,
      double effectiveSize,
      boolean resampled,
      double belief,
      double gain,
      double unanchored) {}

  private final Specification specification;
  private final Table data;
  private final double[][] rows;
  private final TunedFilter filter;
  private final FilterNoise noise;
  private final List<Step> steps = new ArrayList<>();

  // The particles as last weighed.
  private double[] beliefs;
  private double[] memories;
  private double[] weights;
  private double effectiveSize;

  AnchoredFilter(Specification specification, Table data, double[][] rows, int count, Seed seed) {
    this.specification = specification;
    this.data = data.copy();
    this.rows = rows;
    filter = new TunedFilter(specification, count, count, TunedFilter.FASTEST);
    noise = new FilterNoise(rows.length, count, seed);
    remember(filter.start(noise), new CloudWeights(count, TunedFilter.FASTEST));
  }

  /** Whether any quarter is left. */
  public boolean hasNext() {
    return steps.size() < rows.length;
  }

  /** Takes in the next quarter. */
  public Step step() {
    if (!hasNext()) {
      throw new InputException(
          "the filter has reached the end of its " + rows.length + " quarters");
    }
    int t = steps.size();
    Economy economy = specification.economy();
    Step step =
        new Step(
            data.column(0).getString(t),
            filter.step(
                t, rows[t], noise, (now, cloud, weighed, kalman) -> remember(cloud, weighed)),
            effectiveSize,
            effectiveSize < Specification.RESAMPLE_BELOW * weights.length,
            mean(i -> economy.annual(beliefs[i])),
            mean(i -> 1 / memories[i]),
            mean(i -> economy.isAnchored(beliefs[i]) ? 0 : 1));
    steps.add(step);
    return step;
  }

  /** Steps on through the named quarter, such as 1979Q4, and returns its step. */
  public Step stepThrough(String quarter) {
    int last = Tables.quarters(data).indexOf(Quarter.parse(quarter));
    if (last < 0) {
      throw new InputException(quarter + " is not in the filter's sample");
    }
    while (steps.size() <= last) {
      step();
    }
    return steps.get(last);
  }

  /** Steps to the end, and returns the log-likelihood. */
  public double finish() {
    while (hasNext()) {
      step();
    }
    return logLikelihood();
  }

  /** The log-likelihood so far, without the training quarters. */
  public double logLikelihood() {
    return steps.stream().skip(specification.training()).mapToDouble(Step::logLikelihood).sum();
  }

  /**
   * The particles as last weighed, before resampling: belief in annual percent, gain and weight.
   */
  public Table particles() {
    Table table =
        Table.create(
            "Particles",
            DoubleColumn.create(
                "belief", Arrays.stream(beliefs).map(specification.economy()::annual)),
            DoubleColumn.create("gain", Arrays.stream(memories).map(memory -> 1 / memory)),
            DoubleColumn.create("weight", weights.clone()));
    return Simulated.carry(table, data);
  }

  /** A row for each step so far. */
  public Table history() {
    Table table =
        Tables.quarterly(Tables.quarters(data).get(0), steps.size())
            .setName("Filter steps")
            .addColumns(
                stepColumn("log_likelihood", Step::logLikelihood),
                stepColumn("effective_size", Step::effectiveSize),
                stepColumn("resampled", step -> step.resampled ? 1 : 0),
                stepColumn("belief", Step::belief),
                stepColumn("gain", Step::gain),
                stepColumn("unanchored", Step::unanchored));
    return Simulated.carry(table, data);
  }

  private void remember(Cloud cloud, CloudWeights weighed) {
    beliefs = IntStream.range(0, weighed.count()).mapToDouble(i -> cloud.belief[i]).toArray();
    memories = IntStream.range(0, weighed.count()).mapToDouble(i -> cloud.memory[i]).toArray();
    weights = weighed.normalised();
    effectiveSize = weighed.effectiveSize();
  }

  private double mean(IntToDoubleFunction feature) {
    return IntStream.range(0, weights.length)
        .mapToDouble(i -> weights[i] * feature.applyAsDouble(i))
        .sum();
  }

  private DoubleColumn stepColumn(String name, ToDoubleFunction<Step> feature) {
    return DoubleColumn.create(name, steps.stream().mapToDouble(feature));
  }
}
