package mooring.work.internal;

import mooring.work.InputException;

/** A value holds something that exists only in this process. */
public final class Unshippable extends InputException {
  private static final long serialVersionUID = 1;

  private final String obstacle;

  private Unshippable(String obstacle) {
    super(
        "this job cannot be sent to a cluster, because it holds "
            + obstacle
            + ". Run it on threads, or write that part as a serialisable class in a jar.");
    this.obstacle = obstacle;
  }

  static Unshippable of(String className, String fault) {
    String owner = className.replaceFirst("\\$\\$Lambda.*", "");
    return new Unshippable(
        owner.startsWith("REPL.")
            ? "code written in a notebook cell"
            : (owner.equals(className) ? "" : "a function in ") + owner + ", which " + fault);
  }

  /** What is in the way, as a phrase. */
  public String obstacle() {
    return obstacle;
  }
}
