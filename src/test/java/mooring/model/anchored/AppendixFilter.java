package mooring.model.anchored;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mooring.filter.ParticleWeights;
import mooring.model.anchored.internal.ForecastLoadings;
import mooring.model.anchored.internal.Measurement;
import mooring.model.anchored.internal.Specification;
import mooring.model.anchored.internal.kernel.FilterNoise;
import mooring.work.Seed;
import org.ejml.simple.SimpleMatrix;

/** The paper's appendix C in full matrices, on the tuned filter's random numbers. */
final class AppendixFilter {
  private static final int STATES = 3;

  private record Particle(double memory, double belief, SimpleMatrix linear) {}

  private final Specification specification;
  private final Economy economy;
  private final double[][] rows;
  private final FilterNoise noise;
  private final ParticleWeights weights;
  private List<Particle> particles = new ArrayList<>();
  private SimpleMatrix covariance =
      SimpleMatrix.identity(STATES).scale(Specification.START_VARIANCE);

  /** Step 1: the start. */
  AppendixFilter(Specification specification, double[][] rows, int count, Seed seed) {
    this.specification = specification;
    this.economy = specification.economy();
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
  }

  double logLikelihood() {
    double sum = 0;
    for (int t = 0; t < rows.length; t++) {
      double step = measure(t);
      sum += t < specification.training() ? 0 : step;
      if (weights.effectiveSize() < Specification.RESAMPLE_BELOW * particles.size()) {
        resample(t);
      }
      predict(t);
    }
    return sum;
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
}
