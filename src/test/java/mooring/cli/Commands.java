package mooring.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import mooring.testing.Program.Result;

/** Runs the command line in this process. */
final class Commands {
  private Commands() {}

  /** Each word is a string or a path. */
  static Result run(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] arguments = Stream.of(words).map(Object::toString).toArray(String[]::new);
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
    return new Result(status, out.toString(), err.toString());
  }
}
