package mooring.papers;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import mooring.plot.internal.Markup;
import mooring.work.InputException;
import org.jspecify.annotations.Nullable;

/**
 * One of our numbers beside what the paper says of it. Immutable. No score chooses its tolerance:
 * {@link #tolerance()} is the one rule for all.
 */
public final class Score {
  private static final String NO_CAUSE = "No cause has been established for this difference.";

  private final String quantity;
  private final Target target;
  private final double ours;
  private final Noise noise;
  private final Remarks remarks;

  private record Noise(double error, double publishedError, double sd) {}

  private record Remarks(@Nullable Verdict imposed, String cause, String note) {}

  private Score(String quantity, Target target, double ours, Noise noise, Remarks remarks) {
    this.quantity = quantity;
    this.target = target;
    this.ours = ours;
    this.noise = noise;
    this.remarks = remarks;
  }

  private static Score of(String quantity, Target target, double ours) {
    return new Score(quantity, target, ours, new Noise(0, 0, 0), new Remarks(null, "", ""));
  }

  /** Against a number exactly as printed, such as "0.140": its digits set the rounding. */
  public static Score printed(String quantity, String published, double ours) {
    return of(quantity, Target.printed(published), ours);
  }

  /** A Monte Carlo estimate, with its standard error, against a printed number. */
  public static Score estimate(String quantity, String published, double ours, double error) {
    return printed(quantity, published, ours).withError(error);
  }

  /** Against the text's claim that the quantity is {@code low} or more. */
  public static Score atLeast(String quantity, double low, double ours) {
    return between(quantity, low, Double.POSITIVE_INFINITY, ours);
  }

  /** Against the text's claim that the quantity is {@code high} or less. */
  public static Score atMost(String quantity, double high, double ours) {
    return between(quantity, Double.NEGATIVE_INFINITY, high, ours);
  }

  /** Against the text's claim that the quantity lies in a range. */
  public static Score between(String quantity, double low, double high, double ours) {
    return of(quantity, Target.range(low, high), ours);
  }

  /** A result that goes beyond the paper, and so cannot be graded. */
  public static Score unpublished(String quantity, double ours) {
    return of(quantity, Target.NONE, ours).imposing(Verdict.UNGRADED, "Not in the paper.");
  }

  /** With the Monte Carlo standard error of our number. */
  public Score withError(double error) {
    return with(new Noise(checked(error), noise.publishedError(), noise.sd()));
  }

  /** With the Monte Carlo standard error that the paper states for its number. */
  public Score withPublishedError(double error) {
    return with(new Noise(noise.error(), checked(error), noise.sd()));
  }

  /** With the posterior or sampling s.d. of a quantity estimated from data that gets revised. */
  public Score withSd(double sd) {
    return with(new Noise(noise.error(), noise.publishedError(), checked(sd)));
  }

  /** With the cause to give if the verdict is {@code differs}. */
  public Score ifDiffers(String cause) {
    return remarks.imposed() != null
        ? this
        : with(new Remarks(null, stated(cause), remarks.note()));
  }

  /** Marked as resting on public data in place of the paper's; the cause says which. */
  public Score substitute(String cause) {
    return imposing(Verdict.SUBSTITUTE, cause);
  }

  /** Marked as wrong in the paper; the cause says how. */
  public Score erratum(String cause) {
    return imposing(Verdict.ERRATUM, cause);
  }

  /** Left ungraded for this reason, whatever else applies. */
  public Score ungraded(String reason) {
    return imposing(Verdict.UNGRADED, reason);
  }

  /** With a remark that shows under any verdict, such as the claim that the row tests. */
  public Score withNote(String note) {
    return with(new Remarks(remarks.imposed(), remarks.cause(), note));
  }

  private Score imposing(Verdict verdict, String cause) {
    return with(new Remarks(verdict, stated(cause), remarks.note()));
  }

  private Score with(Noise changed) {
    return new Score(quantity, target, ours, changed, remarks);
  }

  private Score with(Remarks changed) {
    return new Score(quantity, target, ours, noise, changed);
  }

  private String stated(String cause) {
    if (cause.isBlank()) {
      throw new InputException(quantity + ": every verdict but match needs a cause");
    }
    return cause;
  }

  /** A spread that could not be measured widens nothing. */
  private double checked(double spread) {
    if (spread < 0) {
      throw new InputException(quantity + ": a standard deviation cannot be " + spread);
    }
    return Double.isFinite(spread) ? spread : 0;
  }

  /** What is measured. */
  public String quantity() {
    return quantity;
  }

  /** The number as printed, or the claim in words; empty if nothing was published. */
  public String published() {
    return target.text();
  }

  /** Our number. */
  public double ours() {
    return ours;
  }

  /** The Monte Carlo standard error of our number; 0 if it has none. */
  public double error() {
    return noise.error();
  }

  /** Rounding + 3 √(our error² + their error²) + s.d. / 2. */
  public double tolerance() {
    return target.rounding()
        + 3 * Math.hypot(noise.error(), noise.publishedError())
        + noise.sd() / 2;
  }

  /** The verdict. A number that could not be computed differs. */
  public Verdict verdict() {
    if (remarks.imposed() != null) {
      return remarks.imposed();
    }
    // The last factor keeps binary rounding from deciding an exact tie.
    return target.distance(ours) <= tolerance() * (1 + 1e-9) ? Verdict.MATCH : Verdict.DIFFERS;
  }

  /** Whether this differs with no cause given, which a finished replication never does. */
  boolean isUnexplained() {
    return verdict() == Verdict.DIFFERS && remarks.cause().isEmpty();
  }

  /** The cause, for every verdict but {@code match}, and then any remark. */
  public String note() {
    String cause = isUnexplained() ? NO_CAUSE : remarks.cause();
    return Stream.of(verdict() == Verdict.MATCH ? "" : cause, remarks.note())
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" "));
  }

  @Override
  public String toString() {
    return (quantity + ": ours " + Markup.number(ours, 4))
        + (published().isEmpty() ? "" : ", published " + published())
        + (" (" + verdict() + ") " + note()).stripTrailing();
  }
}
