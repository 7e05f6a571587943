package mooring.model.anchored;

import java.io.Serializable;

/**
 * Two choices on which the published numbers and the paper's text part ways.
 *
 * @param summedShockScale whether σ_η is σ_ε + σ_μ, rather than √(σ_ε² + σ_μ²)
 * @param sharedLivingstonError whether the base-period series has error o₄ + o₅, rather than o₄
 */
public record Conventions(boolean summedShockScale, boolean sharedLivingstonError)
    implements Serializable {
  /** What the published numbers rest on; the default. */
  public static final Conventions PUBLISHED = new Conventions(true, true);

  /** What the text says. */
  public static final Conventions TEXT = new Conventions(false, false);
}
