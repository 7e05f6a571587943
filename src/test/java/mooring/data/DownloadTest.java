package mooring.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import mooring.data.internal.Bundled;
import mooring.data.internal.fetch.Addresses;
import mooring.data.internal.fetch.Cache;
import mooring.data.internal.fetch.Cache.Outcome;
import mooring.data.internal.fetch.Downloader;
import mooring.data.internal.publisher.Catalogue;
import mooring.data.internal.publisher.Dataset;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cache, against a server on loopback. */
class DownloadTest {
  private static final String CPI = "DATE,VALUE\n2020-01-01,100\n2020-02-01,101\n";
  private static final Dataset PRICES = Dataset.fred("CPIAUCSL");

  @TempDir private Path folder;
  private HttpServer server;
  private boolean patient;
  private Map<String, String> environment = Map.of();
  private final Map<String, HttpHandler> files = new ConcurrentHashMap<>();
  private final List<String> requests = new CopyOnWriteArrayList<>();

  @BeforeEach
  void startServer() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          String name = exchange.getRequestURI().getPath().substring(1);
          requests.add(name);
          files.getOrDefault(name, unknown -> answer(unknown, 404, "none")).handle(exchange);
        });
    server.start();
  }

  @AfterEach
  void stopServer() {
    server.stop(0);
  }

  private static void answer(HttpExchange exchange, int status, String text) throws IOException {
    answer(exchange, status, text.getBytes(StandardCharsets.UTF_8), 0);
  }

  private static void answer(HttpExchange exchange, int status, byte[] body, int withheld)
      throws IOException {
    exchange.sendResponseHeaders(status, body.length);
    exchange.getResponseBody().write(body, 0, body.length - withheld);
    exchange.getResponseBody().flush();
    exchange.getResponseBody().close();
  }

  private void serve(String name, String text) {
    files.put(name, exchange -> answer(exchange, 200, text));
  }

  private void serveEssentials() throws IOException {
    byte[] spf = Workbooks.xlsx(Map.of("CPI", "YEAR,QUARTER,CPI2\n2020,1,2"));
    byte[] livingston = Workbooks.xlsx(Map.of("CPI", "Date,CPI_6M\n2020-06-01,102"));
    serve("CPIAUCSL.csv", CPI);
    files.put("meanLevel.xlsx", exchange -> answer(exchange, 200, spf, 0));
    files.put("means.xlsx", exchange -> answer(exchange, 200, livingston, 0));
  }

  private Cache cache(Duration silence) throws IOException {
    String line = "* http://127.0.0.1:" + server.getAddress().getPort() + "/{file}";
    Addresses addresses = new Addresses(List.of(Files.writeString(folder.resolve("table"), line)));
    return new Cache(
        folder.resolve("raw"), addresses, new Downloader(silence, patient, environment));
  }

  private Cache cache() throws IOException {
    return cache(Duration.ofSeconds(4));
  }

  private Outcome fetch(Dataset dataset) throws IOException {
    return cache().refresh(dataset.sources().subList(0, 1)).get(0);
  }

  @Test
  void theFirstUseDownloadsTheEssentialsAndLaterOnesOnlyWhatIsAskedFor() throws IOException {
    serveEssentials();
    serve("MICH.csv", "DATE,MICH\n2020-01-01,3\n");
    assertThat(DataFolder.cachedOrSample(cache()).isSimulated()).isFalse();
    assertThat(requests).containsExactlyInAnyOrder("CPIAUCSL.csv", "meanLevel.xlsx", "means.xlsx");
    requests.clear();

    DataFolder data = DataFolder.cachedOrSample(cache());
    assertThat(Tables.values(data.spfMean("CPI"), "CPI2")).containsExactly(2);
    assertThat(Tables.values(data.fred("MICH"), "MICH")).containsExactly(3);
    assertThat(data.has(DataFolder::michigan)).isFalse();
    assertThatThrownBy(data::michigan).hasMessageContaining("status 404");
    assertThat(requests).containsExactly("MICH.csv", "tbmpx1px5.csv");
    assertThat(DataFolder.cachedOrSample(Cache.at(data.path(), true)).isSimulated()).isFalse();
  }

  @Test
  void anEmptyOfflineCacheOrAnIncompleteOneGivesTheSample() throws IOException {
    assertThat(DataFolder.cachedOrSample(Cache.at(folder.resolve("raw"), true)).isSimulated())
        .isTrue();
    serve("CPIAUCSL.csv", CPI);
    assertThat(DataFolder.cachedOrSample(cache()).isSimulated()).isTrue();
  }

  @Test
  void aWebPageOrACutOffBodyLeavesTheCachedWorkbook() throws IOException {
    serveEssentials();
    Dataset livingston = Dataset.livingston("mean", "CPI");
    assertThat(fetch(livingston).detail()).isEqualTo("to 2020Q2");
    Path file = folder.resolve("raw/means.xlsx");
    byte[] cached = Files.readAllBytes(file);

    serve("means.xlsx", "<!DOCTYPE html><html><body>Page not found</body></html>");
    assertThat(fetch(livingston).detail()).startsWith("means.xlsx: this is a web page");
    files.put("means.xlsx", exchange -> answer(exchange, 200, cached, 100));
    assertThat(fetch(livingston).detail()).startsWith("means.xlsx: the download was cut off");

    assertThat(file).hasBinaryContent(cached);
    assertThat(folder.resolve("raw").toFile().list())
        .containsOnly("means.xlsx", "means.xlsx.source");
  }

  @Test
  void aShorterSeriesDoesNotReplaceTheCachedOneButALongerDoes() throws IOException {
    serve("CPIAUCSL.csv", CPI);
    fetch(PRICES);
    serve("CPIAUCSL.csv", "DATE,VALUE\n2020-01-01,100\n");
    assertThat(fetch(PRICES).detail())
        .contains("ends in 2020-01, before the cached copy's 2020-02");
    serve("CPIAUCSL.csv", CPI + "2020-03-01,102\n");
    assertThat(fetch(PRICES).failed()).isFalse();
    Catalogue.Status status = Catalogue.status(folder.resolve("raw")).get(0);
    assertThat(status.lastDate()).isEqualTo("2020-03");
    assertThat(status.source()).contains("FRED; downloaded", "/CPIAUCSL.csv");
  }

  @Test
  void aBusyServerIsTriedThreeTimes() throws IOException {
    files.put("CPIAUCSL.csv", exchange -> answer(exchange, requests.size() < 6 ? 503 : 200, CPI));
    assertThat(fetch(PRICES).detail()).contains("status 503");
    assertThat(requests).hasSize(3);
    assertThat(fetch(PRICES).failed()).isFalse();
  }

  @Test
  void oneSilenceSparesAHostsOtherFilesAndTwoDoNot() throws IOException {
    files.put("CPIAUCSL.csv", exchange -> {});
    files.put("USREC.csv", exchange -> {});
    serve("MICH.csv", "DATE,MICH\n2020-01-01,3\n");
    Cache cache = cache(Duration.ofMillis(600));
    assertThat(cache.obtain(List.of(PRICES)).get(0))
        .contains(
            "no answer from 127.0.0.1",
            "save http://127.0.0.1:",
            "as CPIAUCSL.csv in " + folder.resolve("raw"));
    assertThat(cache.obtain(List.of(Dataset.fred("MICH")))).isEmpty();
    cache.obtain(List.of(Dataset.fred("USREC")));
    assertThat(cache.obtain(List.of(Dataset.michigan())).get(0)).contains("no answer from");
    assertThat(requests).containsExactly("CPIAUCSL.csv", "MICH.csv", "USREC.csv");
  }

  @Test
  void aPatientFetchTriesAgainAfterASilence() throws IOException {
    patient = true;
    files.put(
        "CPIAUCSL.csv",
        exchange -> {
          if (requests.size() > 1) {
            answer(exchange, 200, CPI);
          }
        });
    assertThat(cache(Duration.ofMillis(600)).refresh(PRICES.sources()).get(0).failed()).isFalse();
    assertThat(cache().lacking(Catalogue.downloads())).hasSize(Catalogue.downloads().size() - 1);
  }

  @Test
  void theAgentNamesMooringUnlessTheUserChangesIt() throws IOException {
    List<String> agents = new CopyOnWriteArrayList<>();
    files.put(
        "CPIAUCSL.csv",
        exchange -> {
          agents.add(exchange.getRequestHeaders().getFirst("User-Agent"));
          answer(exchange, 200, CPI);
        });
    fetch(PRICES);
    environment = Map.of("MOORING_USER_AGENT", "Mine/2");
    fetch(PRICES);
    assertThat(agents.get(0)).matches("Mooring/\\S+ \\(\\+https://\\S+\\)");
    assertThat(agents.get(1)).isEqualTo("Mine/2");
  }

  @Test
  void aProxyIsUsedWithItsPasswordUnlessTheHostIsExempt() throws IOException {
    HttpServer proxy =
        HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    proxy.createContext(
        "/",
        exchange -> {
          boolean known =
              "Basic bWU6cEBzcw=="
                  .equals(exchange.getRequestHeaders().getFirst("Proxy-Authorization"));
          exchange.getResponseHeaders().add("Proxy-Authenticate", "Basic realm=\"office\"");
          answer(exchange, known ? 200 : 407, CPI);
        });
    proxy.start();
    try {
      String address = "http://me:p%40ss@127.0.0.1:" + proxy.getAddress().getPort();
      environment = Map.of("HTTP_PROXY", address, "NO_PROXY", ".example.org,7.0.0.1");
      assertThat(fetch(PRICES).failed()).isFalse();
      assertThat(requests).isEmpty();
      environment = Map.of("http_proxy", address, "no_proxy", "example.org, 127.0.0.1");
      assertThat(fetch(PRICES).detail()).contains("status 404");
      environment = Map.of("HTTP_PROXY", "me:secret@ not an address");
      assertThat(fetch(PRICES).detail())
          .contains("HTTP_PROXY is not an address")
          .doesNotContain("secret");
    } finally {
      proxy.stop(0);
    }
  }

  @Test
  void anOldCacheSaysItsAgeAndAFileSavedOverADownloadIsKept() throws IOException {
    serve("CPIAUCSL.csv", CPI);
    fetch(PRICES);
    Instant now = Instant.now();
    assertThat(cache().staleness(List.of(PRICES), now)).isEmpty();
    assertThat(cache().staleness(List.of(PRICES), now.plus(Duration.ofDays(100))).orElseThrow())
        .containsPattern("10[01] days old");
    Files.writeString(folder.resolve("raw/CPIAUCSL.csv"), CPI.replace("101", "103"));
    assertThat(fetch(PRICES).detail()).startsWith("kept");
  }

  @Test
  void aFileThatTheUserPutThereIsNeverReplaced() throws IOException {
    Path own = Files.createDirectory(folder.resolve("raw")).resolve("cpiaucsl.csv");
    Files.writeString(own, "mine");
    serve("CPIAUCSL.csv", CPI);
    assertThat(fetch(PRICES).detail()).startsWith("kept");
    assertThat(own).hasContent("mine");
  }

  @Test
  void theShippedTableCoversEveryDownloadAndAUsersLinesComeFirst() throws IOException {
    Path shipped = Bundled.find("addresses.txt").orElseThrow();
    Path own =
        Files.writeString(
            folder.resolve("own"), "Mean_*_Level.xlsx http://a.test/{id}\nMICH.csv -");
    Addresses table = new Addresses(List.of(shipped));
    assertThat(Catalogue.downloads()).allMatch(source -> table.of(source.file()).isPresent());
    assertThat(table.of("USREC.csv").orElseThrow()).hasQuery("id=USREC");
    assertThat(table.of("weo-cpi-forecasts.csv")).isEmpty();
    Addresses overridden = new Addresses(List.of(own, shipped));
    assertThat(overridden.of("Mean_CPI10_Level.xlsx").orElseThrow())
        .hasToString("http://a.test/cpi10");
    assertThat(overridden.of("MICH.csv")).isEmpty();
    Files.writeString(own, "# mine\nMICH.csv");
    assertThatThrownBy(() -> new Addresses(List.of(own))).hasMessageContaining("line 2");
  }
}
