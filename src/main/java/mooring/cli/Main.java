package mooring.cli;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import mooring.work.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The command line. Exit status: 0 done, 2 bad input or missing data, 1 anything else. */
@Command(
    name = "mooring",
    description = "A workbench for inflation expectations.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    subcommands = {
      CommandLine.HelpCommand.class,
    })
public final class Main {
  private static final int BAD_INPUT = 2;
  private static final int FAILURE = 1;

  private Main() {}

  /** Runs one command and exits. */
  public static void main(String[] args) {
    System.exit(run(utf8(System.out), utf8(System.err), args));
  }

  /** Runs one command with results on {@code out} and notes on {@code err}; gives the status. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    int status =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err))
            .execute(args);
    out.flush();
    err.flush();
    return status;
  }

  private static int report(Exception failure, PrintWriter err) {
    if (failure instanceof InputException) {
      err.println("mooring: " + failure.getMessage());
      return BAD_INPUT;
    }
    err.println("mooring: " + failure + " (set MOORING_DEBUG=1 for the stack trace)");
    if (System.getenv("MOORING_DEBUG") != null) {
      failure.printStackTrace(err);
    }
    return FAILURE;
  }

  private static PrintWriter utf8(PrintStream stream) {
    return new PrintWriter(stream, true, StandardCharsets.UTF_8);
  }
}
