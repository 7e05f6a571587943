package mooring.papers;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mooring.plot.internal.Markup;
import mooring.work.InputException;
import org.jspecify.annotations.Nullable;

/**
 * One of our numbers beside what the paper says of it. Immutable. No score chooses its tolerance:
 * {@link #tolerance()} is the one rule for all.
 */
public final class Score {

  private final String quantity;
  private final Target target;
  private final double ours;
  private final Noise noise;
  private final Remarks remarks;

  private record Noise(double error, double publishedError, double sd) {}

  private record Cause(Verdict verdict, String text, double effect, double error) {}

  /** The reason is that of the imposed verdict or, with none, a suspicion. */
  private record Remarks(
      @Nullable Verdict imposed, String reason, List<Cause> causes, String note) {}

  private Score(String quantity, Target target, double ours, Noise noise, Remarks remarks) {
    this.quantity = quantity;
    this.target = target;
    this.ours = ours;
    this.noise = noise;
    this.remarks = remarks;
  }

  private static Score of(String quantity, Target target, double ours) {
    return new Score(
        quantity, target, ours, new Noise(0, 0, 0), new Remarks(null, "", List.of(), ""));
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

  /** With the quantity's posterior or sampling s.d., which sizes a miss and widens nothing. */
  public Score withSd(double sd) {
    return with(new Noise(noise.error(), noise.publishedError(), checked(sd)));
  }

  /** On another basis. Unless told, a printed number is printed, and all else a reading. */
  public Score on(Basis basis) {
    return new Score(quantity, target.on(basis), ours, noise, remarks);
  }

  /**
   * With a cause that an experiment has measured. It covers the published value plus its effect,
   * give or take the tolerance and a tenth of that effect, and a miss in that range {@code
   * differs}. An effect within two of its own errors of zero covers nothing.
   *
   * @param effect our number less what the experiment gives when it does as the paper did
   * @param error the Monte Carlo standard error that the experiment adds
   */
  public Score explainedBy(String cause, double effect, double error) {
    return with(new Cause(Verdict.DIFFERS, stated(cause), effect, checked(error)));
  }

  /** As {@link #explainedBy}, where the cause is a fault in the paper. */
  public Score erratum(String cause, double effect, double error) {
    return with(new Cause(Verdict.ERRATUM, stated(cause), effect, checked(error)));
  }

  /** Marked as wrong in the paper on the caller's word, whatever finite number ours is. */
  public Score erratum(String cause) {
    return imposing(Verdict.ERRATUM, cause);
  }

  /** With a cause that is only suspected. A miss names it, and stays {@code unexplained}. */
  public Score ifDiffers(String cause) {
    return remarks.imposed() != null ? this : imposing(null, cause);
  }

  /** Marked as resting on public data in place of the paper's; the cause says which. */
  public Score substitute(String cause) {
    return imposing(Verdict.SUBSTITUTE, cause);
  }

  /** Left ungraded for this reason, whatever else applies. */
  public Score ungraded(String reason) {
    return imposing(Verdict.UNGRADED, reason);
  }

  /** With a remark that shows under any verdict, such as the claim that the row tests. */
  public Score withNote(String note) {
    return with(new Remarks(remarks.imposed(), remarks.reason(), remarks.causes(), note));
  }

  private Score imposing(@Nullable Verdict verdict, String reason) {
    return with(new Remarks(verdict, stated(reason), remarks.causes(), remarks.note()));
  }

  private Score with(Cause cause) {
    List<Cause> causes = Stream.concat(remarks.causes().stream(), Stream.of(cause)).toList();
    return with(new Remarks(remarks.imposed(), remarks.reason(), causes, remarks.note()));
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

  /** What the comparison rests on. */
  public Basis basis() {
    return target.basis();
  }

  /** Rounding + 3 √(our error² + their error²). */
  public double tolerance() {
    return tolerance(0);
  }

  private double tolerance(double furtherError) {
    double errors = Math.hypot(noise.error(), noise.publishedError());
    return target.rounding() + 3 * Math.hypot(errors, furtherError);
  }

  /** The verdict. A number that could not be computed is unexplained. */
  public Verdict verdict() {
    Verdict imposed = remarks.imposed();
    if (imposed != Verdict.UNGRADED && !Double.isFinite(ours)) {
      return Verdict.UNEXPLAINED;
    } else if (imposed != null) {
      return imposed;
    }
    return hits(0, 0) ? Verdict.MATCH : cause().map(Cause::verdict).orElse(Verdict.UNEXPLAINED);
  }

  /**
   * Whether this is a match that proves little: Monte Carlo error allows half the printed value or
   * more, or a claim holds only within that error.
   */
  public boolean isWeak() {
    boolean loose =
        target.low() == target.high()
            ? target.low() != 0 && tolerance() - target.rounding() >= Math.abs(target.low()) / 2
            : target.distance(ours) > target.rounding();
    return loose && verdict() == Verdict.MATCH;
  }

  /** Whether this is unexplained, yet under a quarter of the quantity's s.d. from the target. */
  public boolean isNearMiss() {
    return verdict() == Verdict.UNEXPLAINED && target.distance(ours) < noise.sd() / 4;
  }

  private double room(double effect, double error) {
    return tolerance(error) + Math.abs(effect) / 10;
  }

  private boolean hits(double effect, double error) {
    // The last factor keeps binary rounding from deciding an exact tie.
    return target.distance(ours - effect) <= room(effect, error) * (1 + 1e-9);
  }

  private Optional<Cause> cause() {
    return remarks.causes().stream()
        .filter(cause -> Math.abs(cause.effect()) > 2 * cause.error())
        .filter(cause -> hits(cause.effect(), cause.error()))
        .findFirst();
  }

  /** Why the verdict is what it is, unless it is a plain match, and then any remark. */
  public String note() {
    String reason =
        switch (verdict()) {
          case MATCH -> isWeak() ? weakness() : "";
          case UNEXPLAINED -> miss();
          default ->
              remarks.imposed() != null ? remarks.reason() : cause().map(this::range).orElse("");
        };
    return (reason + " " + remarks.note()).strip();
  }

  private String weakness() {
    return target.low() == target.high()
        ? "A weak match: the tolerance is %s times the published value."
            .formatted(Markup.number(tolerance() / Math.abs(target.low()), 2))
        : "A weak match: the claim holds only within Monte Carlo error.";
  }

  private String miss() {
    if (!Double.isFinite(ours)) {
      return "Ours could not be computed.";
    }
    String size = Markup.number(target.distance(ours) / noise.sd(), 2);
    return "No cause shown"
        + (noise.sd() > 0 ? " for a miss of " + size + " s.d." : ".")
        + (remarks.reason().isEmpty() ? "" : " Suspected: " + remarks.reason());
  }

  private String range(Cause cause) {
    double room = room(cause.effect(), cause.error());
    double low = target.low() + cause.effect() - room;
    return "%s That is worth %s, and covers values %s."
        .formatted(
            cause.text(),
            Markup.number(cause.effect(), 2),
            Target.words(low, target.high() + cause.effect() + room, 4));
  }

  @Override
  public String toString() {
    return (quantity + ": ours " + Markup.number(ours, 4))
        + (published().isEmpty() ? "" : ", published " + published())
        + (" (" + verdict() + ") " + note()).stripTrailing();
  }
}
