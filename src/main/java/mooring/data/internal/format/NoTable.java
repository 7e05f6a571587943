package mooring.data.internal.format;

import mooring.work.InputException;

/** A grid is not the table that was looked for, though another sheet may be. */
public final class NoTable extends InputException {
  private static final long serialVersionUID = 1;

  public NoTable(String message) {
    super(message);
  }
}
