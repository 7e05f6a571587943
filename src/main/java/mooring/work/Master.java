package mooring.work;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The checked address of a Spark master: {@code spark://HOST:PORT} or {@code local[N]}. */
record Master(String url) {
  private static final Pattern LOCAL = Pattern.compile("local\\[(\\*|[1-9]\\d{0,2})]");
  private static final Pattern STANDALONE =
      Pattern.compile("spark://([A-Za-z0-9.-]+|\\[[0-9A-Fa-f:]+]):([1-9]\\d{0,4})");
  private static final int LAST_PORT = 65_535;
  private static final int CONNECT_MILLIS = 10_000;

  Master {
    Matcher standalone = STANDALONE.matcher(url);
    if (!LOCAL.matcher(url).matches()
        && !(standalone.matches() && Integer.parseInt(standalone.group(2)) <= LAST_PORT)) {
      throw new InputException(
          "\"" + url + "\" is not a Spark master; write spark://HOST:PORT or local[N]");
    }
  }

  /**
   * Fails at once if nothing listens there, which Spark would take a minute to report.
   *
   * @return whether the master is on this machine's loopback interface
   */
  boolean knock() {
    Matcher parts = STANDALONE.matcher(url);
    if (!parts.matches()) {
      return true;
    }
    try (Socket socket = new Socket()) {
      socket.connect(
          new InetSocketAddress(parts.group(1), Integer.parseInt(parts.group(2))), CONNECT_MILLIS);
      return socket.getInetAddress().isLoopbackAddress();
    } catch (IOException failure) {
      String cause =
          failure instanceof UnknownHostException ? "unknown host" : failure.getMessage();
      throw new InputException("cannot reach the Spark master " + url + ": " + cause, failure);
    }
  }
}
