package mooring.model.anchored;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mooring.data.Quarter;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.filter.ParticleWeights;
import mooring.model.anchored.internal.ForecastLoadings;
import mooring.model.anchored.internal.Measurement;
import mooring.model.anchored.internal.Specification;
import mooring.model.anchored.internal.kernel.FilterNoise;
import mooring.work.InputException;
import mooring.work.Seed;
import mooring.work.Tasks;
import org.ejml.simple.SimpleMatrix;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * The marginalised particle filter, written as the paper's appendix C and stepped one quarter at a
 * time. Particles carry the nonlinear states (π̄, k) and a Kalman mean of ξ = (η, φ, π), whose
 * covariance P they share. Not thread-safe.
 */
public final class AnchoredFilter {
  private static final int STATES = 3;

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

  private record Particle(double memory, double belief, SimpleMatrix linear) {}

  private final Specification specification;
  private final Economy economy;
  private final Table data;
  private final double[][] rows;
  private final FilterNoise noise;
  private final ParticleWeights weights;
  private final List<Step> steps = new ArrayList<>();
  private List<Particle> particles = new ArrayList<>();
  private SimpleMatrix covariance =
      SimpleMatrix.identity(STATES).scale(Specification.START_VARIANCE);
  private Table weighed;

  /** Step 1: the start. */
  AnchoredFilter(Specification specification, Table data, double[][] rows, int count, Seed seed) {
    this.specification = specification;
    this.economy = specification.economy();
    this.data = data.copy();
    this.rows = rows;
    noise = new FilterNoise(rows.length, count, seed);
    weights = new ParticleWeights(count);
    for (int i = 0; i < count; i++) {
      double belief = Math.sqrt(Specification.START_VARIANCE) * noise.startNormal(i);
      particles.add(
          new Particle(
              specification.startMemory(noise.startUniform(i)),
              belief,
              new SimpleMatrix(STATES, 1)));
    }
    weighed = cloud();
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
    Tasks.stopIfInterrupted();
    int t = steps.size();
    double logLikelihood = measure(t);
    weighed = cloud();
    double size = weights.effectiveSize();
    Step step =
        new Step(
            data.column(0).getString(t),
            logLikelihood,
            size,
            size < Specification.RESAMPLE_BELOW * particles.size(),
            mean(particle -> economy.annual(particle.belief)),
            mean(particle -> 1 / particle.memory),
            mean(particle -> economy.isAnchored(particle.belief) ? 0 : 1));
    if (step.resampled) {
      resample(t);
    }
    predict(t);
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
    return Simulated.carry(weighed.copy(), data);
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

  /** Steps 2 and 4: weigh by N(y; π* + h π̄ + H ξ, Ω), and update ξ by the Kalman gain. */
  private double measure(int t) {
    int[] seen =
        IntStream.range(0, rows[t].length).filter(j -> !Double.isNaN(rows[t][j])).toArray();
    if (seen.length == 0) {
      return 0;
    }
    SimpleMatrix observed = new SimpleMatrix(seen.length, 1);
    SimpleMatrix onBelief = new SimpleMatrix(seen.length, 1);
    SimpleMatrix onLinear = new SimpleMatrix(seen.length, STATES);
    for (int r = 0; r < seen.length; r++) {
      ForecastLoadings loadings = specification.series().get(seen[r]).loadings();
      observed.set(r, rows[t][seen[r]] - economy.target());
      onBelief.set(r, 4 * loadings.onBelief());
      onLinear.setRow(r, 0, 0, 4 * loadings.onCost(), 4 * loadings.onInflation());
    }
    // Ω = H P H' + R,  K = P H' Ω⁻¹
    SimpleMatrix omega =
        onLinear.mult(covariance).mult(onLinear.transpose()).plus(errorCovariance(seen));
    SimpleMatrix kalmanGain = omega.solve(onLinear.mult(covariance)).transpose();
    double constant = seen.length * Math.log(2 * Math.PI) + Math.log(omega.determinant());
    double[] logs = new double[particles.size()];
    for (int i = 0; i < logs.length; i++) {
      Particle particle = particles.get(i);
      SimpleMatrix innovation =
          observed.minus(onBelief.scale(particle.belief)).minus(onLinear.mult(particle.linear));
      logs[i] = -(constant + innovation.dot(omega.solve(innovation))) / 2;
      particles.set(
          i,
          new Particle(
              particle.memory, particle.belief, particle.linear.plus(kalmanGain.mult(innovation))));
    }
    covariance = covariance.minus(kalmanGain.mult(onLinear).mult(covariance));
    return weights.reweigh(logs, t + 1);
  }

  /** R = S S', where row r of S holds the errors that series r carries, in annual units. */
  private SimpleMatrix errorCovariance(int[] seen) {
    List<Measurement> series = specification.series();
    SimpleMatrix carried = new SimpleMatrix(seen.length, series.size());
    for (int r = 0; r < seen.length; r++) {
      for (int j : new int[] {seen[r], series.get(seen[r]).borrowsFrom()}) {
        if (j != Measurement.NOBODY) {
          carried.set(r, j, 4 * Math.sqrt(series.get(j).variance()));
        }
      }
    }
    return carried.mult(carried.transpose());
  }

  /** Step 3. */
  private void resample(int t) {
    int[] ancestors = new int[particles.size()];
    weights.resample(noise.resamplingUniform(t), ancestors);
    particles = new ArrayList<>(Arrays.stream(ancestors).mapToObj(particles::get).toList());
  }

  /** Steps 5 and 6: draw the next π̄, learn η from it, and predict ξ. */
  private void predict(int t) {
    double rho = economy.persistence();
    double feedback = (1 - economy.indexation()) * economy.feedback();
    SimpleMatrix transition =
        new SimpleMatrix(new double[][] {{0, 0, 0}, {0, rho, 0}, {0, rho, economy.indexation()}});
    SimpleMatrix shocks =
        new SimpleMatrix(new double[][] {{1, 1}, {1, 0}, {1, 1}})
            .mult(SimpleMatrix.diag(economy.sdPersistent(), economy.sdTransitory()));
    // K̃ = P e / e'P e, where e picks η
    SimpleMatrix givenSurprise = covariance.getColumn(0).divide(covariance.get(0, 0));
    for (int i = 0; i < particles.size(); i++) {
      Particle particle = particles.get(i);
      double memory = economy.nextMemory(particle.belief, particle.memory);
      double news = Math.sqrt(covariance.get(0, 0)) * noise.normal(t + 1, i);
      SimpleMatrix informed = particle.linear.plus(news, givenSurprise);
      double belief =
          (1 - economy.correction() / memory) * particle.belief + informed.get(0) / memory;
      SimpleMatrix drift = new SimpleMatrix(new double[] {0, 0, feedback * belief});
      particles.set(i, new Particle(memory, belief, drift.plus(transition.mult(informed))));
    }
    // P ← A (P − K̃ e'P) A' + S Σ S'
    SimpleMatrix informed = covariance.minus(givenSurprise.mult(covariance.getRow(0)));
    covariance =
        transition
            .mult(informed)
            .mult(transition.transpose())
            .plus(shocks.mult(shocks.transpose()));
  }

  private double mean(ToDoubleFunction<Particle> feature) {
    return IntStream.range(0, particles.size())
        .mapToDouble(i -> weights.weight(i) * feature.applyAsDouble(particles.get(i)))
        .sum();
  }

  private Table cloud() {
    return Table.create(
        "Particles",
        DoubleColumn.create(
            "belief", particles.stream().mapToDouble(p -> economy.annual(p.belief))),
        DoubleColumn.create("gain", particles.stream().mapToDouble(p -> 1 / p.memory)),
        DoubleColumn.create("weight", weights.normalised()));
  }

  private DoubleColumn stepColumn(String name, ToDoubleFunction<Step> feature) {
    return DoubleColumn.create(name, steps.stream().mapToDouble(feature));
  }
}
