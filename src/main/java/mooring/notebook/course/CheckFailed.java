package mooring.notebook.course;

import mooring.work.InputException;

/** A function did not pass its check. The message gives the input, both answers and a hint. */
public final class CheckFailed extends InputException {
  private static final long serialVersionUID = 1;

  CheckFailed(String message) {
    super(message);
  }
}
