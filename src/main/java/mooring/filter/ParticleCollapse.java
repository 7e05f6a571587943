package mooring.filter;

import mooring.work.InputException;

/** Every particle found an observation impossible. Samplers treat it as a likelihood of zero. */
public final class ParticleCollapse extends InputException {
  private static final long serialVersionUID = 1;

  /** For a filter whose weights all became zero in this period. */
  public ParticleCollapse(int period) {
    super("the particle filter collapsed in period " + period + ": every weight is zero");
  }
}
