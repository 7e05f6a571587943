package mooring.cli;

import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import mooring.work.InputException;
import mooring.work.Progress;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The command line. Exit status: 0 done, 2 bad input or missing data, 1 anything else. */
@Command(
    name = "mooring",
    description = "A workbench for inflation expectations.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    subcommands = {
      EstimateCommand.class,
      ReweightCommand.class,
      SweepCommand.class,
      LoglikCommand.class,
      ObservablesCommand.class,
      NowCommand.class,
      CurveCommand.class,
      AbroadCommand.class,
      SampleCommand.class,
      DataCommand.class,
      ReplicateCommand.class,
      LearnCommand.class,
      HandoutCommand.class,
      LauncherCommand.Lab.class,
      LauncherCommand.Build.class,
      LauncherCommand.Bench.class,
      CommandLine.HelpCommand.class,
    })
public final class Main {
  private static final int BAD_INPUT = 2;
  private static final int FAILURE = 1;
  private static final int USUAL_COLUMNS = 80;

  private Main() {}

  /** Runs one command and exits. */
  public static void main(String[] args) {
    System.exit(run(utf8(System.out), utf8(standardError()), args));
  }

  /** Runs one command with results on {@code out} and notes on {@code err}; gives the status. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    int columns = terminalColumns();
    TerminalProgress progress = new TerminalProgress(err, columns);
    Progress.showOn(progress);
    if (columns > 0) {
      Runtime.getRuntime().addShutdownHook(new Thread(progress::stop));
    }
    int status =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err))
            .execute(args);
    Progress.showOn(Progress.NOTES_ONLY);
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

  /** Java cannot tell whether standard error is a terminal; the launcher names it if it is. */
  private static OutputStream standardError() {
    String terminal = System.getProperty("mooring.terminal");
    try {
      return terminal == null ? System.err : new FileOutputStream(terminal, true);
    } catch (FileNotFoundException ownedByAnotherUser) {
      return System.err;
    }
  }

  private static int terminalColumns() {
    int columns = Integer.getInteger("mooring.columns", 0);
    return System.getProperty("mooring.terminal") == null || columns > 0 ? columns : USUAL_COLUMNS;
  }

  private static PrintWriter utf8(OutputStream stream) {
    return new PrintWriter(stream, true, StandardCharsets.UTF_8);
  }

  /** Answers {@code --version} from the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {
        "mooring " + (version == null ? "(unpackaged)" : version) + " on Java " + Runtime.version()
      };
    }
  }
}
