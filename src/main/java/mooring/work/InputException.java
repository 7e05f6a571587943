package mooring.work;

/**
 * A fault that the user can mend: bad input or missing data. The message names the file, the place
 * and the cause; the command line prints it without a stack trace and exits with status 2.
 */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** A fault described by {@code message}. */
  public InputException(String message) {
    super(message, null, true, false);
  }

  /** A fault described by {@code message}, which a lower-level failure revealed. */
  public InputException(String message, Throwable cause) {
    super(message, cause, true, false);
  }

  @Override
  public String toString() {
    return String.valueOf(getMessage());
  }
}
