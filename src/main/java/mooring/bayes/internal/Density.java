package mooring.bayes.internal;

import org.apache.commons.rng.UniformRandomProvider;

/** What importance sampling needs of a proposal. */
public interface Density {
  double[] draw(UniformRandomProvider random);

  double logDensity(double[] x);

  /** This density, with the given share handed to another. */
  default Density or(Density other, double share) {
    Density own = this;
    return new Density() {
      @Override
      public double[] draw(UniformRandomProvider random) {
        return (random.nextDouble() < share ? other : own).draw(random);
      }

      @Override
      public double logDensity(double[] x) {
        double mine = own.logDensity(x);
        double theirs = other.logDensity(x);
        return mine > theirs
            ? mine + StrictMath.log(1 - share + share * StrictMath.exp(theirs - mine))
            : theirs + StrictMath.log(share + (1 - share) * StrictMath.exp(mine - theirs));
      }
    };
  }
}
