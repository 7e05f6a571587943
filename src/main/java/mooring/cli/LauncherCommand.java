package mooring.cli;

import mooring.work.InputException;
import picocli.CommandLine.Command;

/** A command that the launcher carries out itself. It is here so that the help lists it. */
abstract class LauncherCommand implements Runnable {
  @Override
  public void run() {
    throw needsLauncher();
  }

  static InputException needsLauncher() {
    return new InputException(
        "this command needs the launcher: run it as ./mooring, not java -jar");
  }

  @Command(name = "lab", description = "Set up Jupyter and the Java kernel; open the notebooks.")
  static final class Lab extends LauncherCommand {}

  @Command(name = "bench", description = "Measure speed beside other programs; print a table.")
  static final class Bench extends LauncherCommand {}

  @Command(
      name = "build",
      description =
          "Build if the sources have changed; 'build spark' or 'build book' adds that part.")
  static final class Build extends LauncherCommand {}
}
