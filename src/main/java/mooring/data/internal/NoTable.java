package mooring.data.internal;

import mooring.work.InputException;

/** A grid is not the table that was looked for, though another sheet may be. */
final class NoTable extends InputException {
  private static final long serialVersionUID = 1;

  NoTable(String message) {
    super(message);
  }
}
