package mooring.launcher;

/** Ends the launcher with a message for the user. */
final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  Failure(String message) {
    super(message);
  }
}
