package mooring.cli;

import java.io.FileDescriptor;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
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
    scope = ScopeType.INHERIT)
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          ModelsCommand.class,
          EstimateCommand.class,
          ReweightCommand.class,
          UpdateCommand.class,
          StatesCommand.class,
          CompareCommand.class,
          SweepCommand.class,
          ForecastCommand.class,
          ResponsesCommand.class,
          NewsCommand.class,
          EvaluateCommand.class,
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
          BookCommand.class,
          GradeCommand.class,
          LauncherCommand.Lab.class,
          LauncherCommand.Build.class,
          LauncherCommand.Bench.class,
          CommandLine.HelpCommand.class);

  private static final int BAD_INPUT = 2;
  private static final int FAILURE = 1;
  private static final int USUAL_COLUMNS = 80;

  private Main() {}

  /** Runs one command and exits. */
  public static void main(String[] args) {
    StandardOutput results = new StandardOutput(new FileOutputStream(FileDescriptor.out));
    PrintWriter err = utf8(standardError());
    int status = run(utf8(results), err, args);
    results.fault().ifPresent(cause -> err.println("mooring: cannot print the results: " + cause));
    System.exit(status == 0 && results.fault().isPresent() ? FAILURE : status);
  }

  /** Runs one command with results on {@code out} and notes on {@code err}; gives the status. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    int columns = terminalColumns();
    TerminalProgress progress = new TerminalProgress(err, columns);
    Progress.showOn(progress);
    if (columns > 0) {
      Runtime.getRuntime().addShutdownHook(new Thread(progress::stop));
    }
    int status;
    try {
      status =
          commandLine(args)
              .setOut(out)
              .setErr(err)
              .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err))
              .execute(args);
    } catch (VirtualMachineError | LinkageError | AssertionError failure) {
      status = report(failure, err);
    }
    Progress.showOn(Progress.NOTES_ONLY);
    out.flush();
    err.flush();
    return status;
  }

  /** The command that the arguments name, or else all: to build all takes a quarter of a second. */
  static CommandLine commandLine(String... args) {
    String first = args.length == 0 || args[0].equals("help") ? "" : args[0];
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(type -> type.getAnnotation(Command.class).name().equals(first))
            .toList();
    CommandLine line = new CommandLine(new Main());
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    return line.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
  }

  private static int report(Throwable failure, PrintWriter err) {
    Optional<String> inOwnModel =
        failure instanceof OutOfMemoryError ? Optional.empty() : ModelFile.explain(failure);
    if (failure instanceof InputException || inOwnModel.isPresent()) {
      err.println("mooring: " + inOwnModel.orElse(failure.getMessage()));
      return BAD_INPUT;
    } else if (failure instanceof OutOfMemoryError) {
      err.println(
          "mooring: this needs more than Java's heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB; use fewer particles or threads, or raise it, as with JAVA_TOOL_OPTIONS=-Xmx8g");
      return FAILURE;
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
