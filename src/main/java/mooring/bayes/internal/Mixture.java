package mooring.bayes.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mooring.filter.Resampling;
import org.apache.commons.rng.UniformRandomProvider;

/** A mixture of t densities, whose shares sum to one. */
public record Mixture(List<MultivariateT> parts, double[] shares) {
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
    return new Mixture(parts.stream().map(part -> part.reshaped(factor, freedom)).toList(), shares);
  }

  public MultivariateT heaviest() {
    int heaviest = 0;
    for (int k = 1; k < shares.length; k++) {
      heaviest = shares[k] > shares[heaviest] ? k : heaviest;
    }
    return parts.get(heaviest);
  }

  public double[] draw(UniformRandomProvider random) {
    return parts.get(Resampling.draw(shares, random.nextDouble())).draw(random);
  }

  public double logDensity(double[] x) {
    double[] logs = new double[shares.length];
    double top = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < logs.length; k++) {
      logs[k] = parts.get(k).logDensityAt(parts.get(k).distance(x));
      top = Math.max(top, logs[k]);
    }
    double sum = 0;
    for (int k = 0; k < logs.length; k++) {
      sum += shares[k] * StrictMath.exp(logs[k] - top);
    }
    return top + StrictMath.log(sum);
  }
}
