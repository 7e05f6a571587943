package mooring.data;

import mooring.work.InputException;

/** The data asked for is not there, as opposed to being there and broken. */
public final class MissingDataException extends InputException {
  private static final long serialVersionUID = 1;

  /** An absence described by {@code message}. */
  public MissingDataException(String message) {
    super(message);
  }
}
