package mooring.filter;

/** One particle, as a law of {@link Equations} sees it. It is valid only during that call. */
public interface Particle {
  /** A nonlinear state's latest value, or with {@link Variable#lag} last period's. */
  double get(Variable state);

  /** The row of the data, from 0. */
  int period();

  /** A new draw from N(0, 1). Only a nonlinear state's start and law may draw. */
  double normal();

  /** A new draw from U(0, 1). Only a nonlinear state's start and law may draw. */
  double uniform();
}
