package mooring.data.internal.fetch;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import mooring.work.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Opens connections as HTTPS_PROXY, HTTP_PROXY and NO_PROXY say; else as Java's own settings do.
 */
record Proxies(Map<String, String> environment) {
  private static final String BARRED_SCHEMES = "jdk.http.auth.tunneling.disabledSchemes";

  HttpURLConnection open(URI address) throws IOException {
    String name = address.getScheme() + "_proxy";
    String setting = variable(name).isEmpty() ? variable("all_proxy") : variable(name);
    if (setting.isEmpty()) {
      return (HttpURLConnection) address.toURL().openConnection();
    } else if (isExempt(address)) {
      return (HttpURLConnection) address.toURL().openConnection(Proxy.NO_PROXY);
    }
    URI proxy = parse(name, setting);
    Proxy.Type type = proxy.getScheme().startsWith("socks") ? Proxy.Type.SOCKS : Proxy.Type.HTTP;
    int port = proxy.getPort() >= 0 ? proxy.getPort() : type == Proxy.Type.HTTP ? 80 : 1080;
    HttpURLConnection connection =
        (HttpURLConnection)
            address
                .toURL()
                .openConnection(
                    new Proxy(type, InetSocketAddress.createUnresolved(proxy.getHost(), port)));
    if (proxy.getUserInfo() != null) {
      // Java withholds a password from a tunnelling proxy unless this is cleared.
      System.getProperties().putIfAbsent(BARRED_SCHEMES, "");
      String[] login = proxy.getUserInfo().split(":", 2);
      connection.setAuthenticator(
          new Authenticator() {
            @Override
            protected @Nullable PasswordAuthentication getPasswordAuthentication() {
              return getRequestorType() == RequestorType.PROXY
                  ? new PasswordAuthentication(login[0], login[login.length - 1].toCharArray())
                  : null;
            }
          });
    }
    return connection;
  }

  /** NO_PROXY lists hosts, each with its subdomains and perhaps a port, or is *. */
  boolean isExempt(URI address) {
    String host = "." + address.getHost().toLowerCase(Locale.ROOT);
    int port =
        address.getPort() >= 0 ? address.getPort() : address.getScheme().equals("https") ? 443 : 80;
    return Arrays.stream(variable("no_proxy").toLowerCase(Locale.ROOT).split("[,;\\s]+"))
        .map(entry -> entry.equals("*") ? "" : "." + entry.replaceFirst("^\\*?\\.", ""))
        .anyMatch(ending -> host.endsWith(ending) || (host + ":" + port).endsWith(ending));
  }

  private static URI parse(String name, String setting) {
    try {
      return new URI(setting.contains("://") ? setting : "http://" + setting)
          .parseServerAuthority();
    } catch (URISyntaxException unreadable) {
      // The setting may hold a password, so neither it nor the cause is shown.
      throw new InputException(
          name.toUpperCase(Locale.ROOT)
              + " is not an address such as http://proxy.example.org:8080");
    }
  }

  private String variable(String name) {
    return environment
        .getOrDefault(name, environment.getOrDefault(name.toUpperCase(Locale.ROOT), ""))
        .strip();
  }
}
