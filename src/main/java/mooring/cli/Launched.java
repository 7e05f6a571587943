package mooring.cli;

import tech.tablesaw.api.Table;

/** The command line as the launcher starts it: killing the launcher also ends the command. */
final class Launched {
  private static final int KILLED = 137;
  private static final long MILLIS_BETWEEN_LOOKS = 200;

  private Launched() {}

  public static void main(String[] args) {
    Thread watch = new Thread(Launched::endWithLauncher, "mooring-launcher-watch");
    watch.setDaemon(true);
    watch.start();
    // Tablesaw's first use scans the class path, which can go on while the arguments are read.
    Thread early = new Thread(Table::create, "mooring-tablesaw");
    early.setDaemon(true);
    early.start();
    Main.main(args);
  }

  private static void endWithLauncher() {
    long launcher = Long.getLong("mooring.launcher", 0);
    try {
      do {
        Thread.sleep(MILLIS_BETWEEN_LOOKS);
      } while (ProcessHandle.current().parent().filter(p -> p.pid() == launcher).isPresent());
      Runtime.getRuntime().halt(KILLED);
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
    }
  }
}
