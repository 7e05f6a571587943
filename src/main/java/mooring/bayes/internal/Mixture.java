package mooring.bayes.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import mooring.filter.Resampling;
import org.apache.commons.rng.UniformRandomProvider;

/** A mixture of t densities with whole degrees of freedom, whose shares sum to one. */
public final class Mixture implements Density {
  final List<MultivariateT> parts;
  final double[] shares;

  /** Each part's share × density at its centre, over the largest such density. */
  final double[] heights;

  private final double logTop;

  public Mixture(List<MultivariateT> parts, double[] shares) {
    this.parts = parts;
    this.shares = shares;
    logTop = parts.stream().mapToDouble(part -> part.logConstant).max().orElseThrow();
    heights = new double[shares.length];
    Arrays.setAll(heights, k -> shares[k] * StrictMath.exp(parts.get(k).logConstant - logTop));
  }

  public List<MultivariateT> parts() {
    return parts;
  }

  public static Mixture of(MultivariateT only) {
    return new Mixture(List.of(only), new double[] {1});
  }

  /** This mixture, with the given share handed to another. */
  public Mixture plus(Mixture other, double share) {
    List<MultivariateT> all = new ArrayList<>(parts);
    all.addAll(other.parts);
    int own = shares.length;
    double[] allShares = new double[all.size()];
    Arrays.setAll(
        allShares, k -> k < own ? (1 - share) * shares[k] : share * other.shares[k - own]);
    return new Mixture(all, allShares);
  }

  public Mixture reshaped(double factor, double freedom) {
    return mapped(part -> part.reshaped(factor, freedom));
  }

  public Mixture mapped(UnaryOperator<MultivariateT> change) {
    return new Mixture(parts.stream().map(change).toList(), shares);
  }

  public MultivariateT heaviest() {
    int heaviest = 0;
    for (int k = 1; k < shares.length; k++) {
      heaviest = shares[k] > shares[heaviest] ? k : heaviest;
    }
    return parts.get(heaviest);
  }

  @Override
  public double[] draw(UniformRandomProvider random) {
    return parts.get(Resampling.draw(shares, random.nextDouble())).draw(random);
  }

  @Override
  public double logDensity(double[] x) {
    if (parts.size() == 1) {
      return parts.get(0).logDensityAt(parts.get(0).distance(x));
    }
    double sum = 0;
    for (int k = 0; k < heights.length; k++) {
      sum += heights[k] * parts.get(k).falloff(parts.get(k).distance(x));
    }
    if (sum > 1e-290) {
      return logTop + StrictMath.log(sum);
    }
    double[] logs = new double[shares.length];
    Arrays.setAll(
        logs, k -> StrictMath.log(shares[k]) + parts.get(k).logDensityAt(parts.get(k).distance(x)));
    return Weights.logSum(logs);
  }
}
