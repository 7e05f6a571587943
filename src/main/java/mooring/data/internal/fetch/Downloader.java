package mooring.data.internal.fetch;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.JarURLConnection;
import java.net.NoRouteToHostException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.jar.Attributes;
import mooring.data.internal.Limits;
import mooring.data.internal.RawFile;
import mooring.work.InputException;

/**
 * Gets a file over HTTP within time limits. A busy server or a broken transfer is tried again. A
 * host is given up when it cannot be reached, or has been silent on two files.
 */
public final class Downloader {
  private static final int ATTEMPTS = 3;
  private static final int TOO_MANY_REQUESTS = 429;
  private static final int SILENCES_PER_FILE = 15;
  private static final int SILENT_FILES = 2;

  private final Duration silence;
  private final boolean patient;
  private final Proxies proxies;
  private final String agent;
  private final Map<String, Integer> strikes = new ConcurrentHashMap<>();

  /**
   * Waits this long for a byte, half as long for a connection, and fifteen times as long for a
   * file.
   *
   * @param patient whether to try again after a silence, too
   * @param environment may set the proxies and MOORING_USER_AGENT
   */
  public Downloader(Duration silence, boolean patient, Map<String, String> environment) {
    this.silence = silence;
    this.patient = patient;
    proxies = new Proxies(environment);
    // FRED is reported to stall on a bare name, and on agents that look like browsers.
    String own = environment.getOrDefault("MOORING_USER_AGENT", "").replaceAll("\\s+", " ").strip();
    agent = own.isEmpty() ? usualAgent() : own;
  }

  /** The version and the project's address, from the jar's manifest. */
  private static String usualAgent() {
    Attributes about = new Attributes();
    try {
      if (Downloader.class.getResource("Downloader.class").openConnection()
              instanceof JarURLConnection jar
          && jar.getManifest() != null) {
        about = jar.getMainAttributes();
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return "Mooring/%s (+%s)"
        .formatted(
            about.getOrDefault(Attributes.Name.IMPLEMENTATION_VERSION, "dev"),
            about.getOrDefault(
                new Attributes.Name("Implementation-URL"), "https://mooring.invalid"));
  }

  RawFile get(String name, URI address) {
    String host = address.getAuthority();
    String reason = "no answer from " + host;
    for (int attempt = 1;
        attempt <= ATTEMPTS && strikes.getOrDefault(host, 0) < SILENT_FILES;
        attempt++) {
      try {
        Thread.sleep((attempt - 1) * silence.toMillis() / 20);
        return new RawFile(name, transfer(name, address));
      } catch (UnknownHostException
          | SocketTimeoutException
          | ConnectException
          | NoRouteToHostException failure) {
        reason = "no answer from " + host;
        if (!patient || attempt == ATTEMPTS) {
          strikes.merge(
              host, failure instanceof SocketTimeoutException ? 1 : SILENT_FILES, Integer::sum);
          break;
        }
      } catch (IOException failure) {
        reason = failure.getMessage();
      } catch (InterruptedException interrupt) {
        Thread.currentThread().interrupt();
        throw new CancellationException("the download was interrupted");
      }
    }
    throw new InputException(name + ": " + reason);
  }

  private byte[] transfer(String name, URI address) throws IOException, InterruptedException {
    HttpURLConnection connection = proxies.open(address);
    connection.setConnectTimeout((int) silence.toMillis() / 2);
    connection.setReadTimeout((int) silence.toMillis());
    connection.setRequestProperty("User-Agent", agent);
    connection.setRequestProperty("Accept", "*/*");
    try {
      // A name look-up and a server that drips bytes both escape the socket's own time-outs.
      within(
          silence.dividedBy(2),
          new FutureTask<>(
              () -> {
                connection.connect();
                return new byte[0];
              }));
      return within(
          silence.multipliedBy(SILENCES_PER_FILE), new FutureTask<>(() -> body(name, connection)));
    } catch (TimeoutException late) {
      throw new SocketTimeoutException();
    }
  }

  private static byte[] within(Duration limit, FutureTask<byte[]> task)
      throws IOException, InterruptedException, TimeoutException {
    Thread thread = new Thread(task, "mooring-transfer");
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(limit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof InputException refusal) {
        throw refusal;
      }
      throw failure.getCause() instanceof IOException broken
          ? broken
          : new IOException(failure.getCause());
    } finally {
      task.cancel(true);
    }
  }

  private static byte[] body(String name, HttpURLConnection connection) throws IOException {
    try {
      int status = connection.getResponseCode();
      String answer = connection.getURL() + " answered with status " + status;
      if (status >= HttpURLConnection.HTTP_INTERNAL_ERROR || status == TOO_MANY_REQUESTS) {
        throw new IOException(answer);
      } else if (status != HttpURLConnection.HTTP_OK) {
        throw new InputException(name + ": " + answer);
      }
      long promised = connection.getContentLengthLong();
      Limits.checkBytes(name, promised, Limits.FILE_BYTES, "a file");
      ByteArrayOutputStream body = new ByteArrayOutputStream();
      byte[] buffer = new byte[1 << 14];
      try (InputStream in = connection.getInputStream()) {
        for (int n = in.read(buffer); n >= 0 && !Thread.interrupted(); n = in.read(buffer)) {
          body.write(buffer, 0, n);
          Limits.checkBytes(name, body.size(), Limits.FILE_BYTES, "a file");
        }
      } catch (SocketTimeoutException silent) {
        throw silent;
      } catch (IOException broken) {
        // Java 25 throws on a short body, where Java 17 just ends it.
        throw new IOException(cutOff(body.size()), broken);
      }
      byte[] bytes = body.toByteArray();
      // With neither a length nor chunks, only its last line can show that text is whole.
      boolean unframed = promised < 0 && connection.getHeaderField("Transfer-Encoding") == null;
      boolean midLine = bytes.length == 0 || bytes[bytes.length - 1] != '\n';
      if (bytes.length < promised || (unframed && name.endsWith(".csv") && midLine)) {
        throw new IOException(cutOff(bytes.length));
      }
      return bytes;
    } finally {
      connection.disconnect();
    }
  }

  private static String cutOff(int received) {
    return "the download was cut off after " + received + " bytes";
  }
}
