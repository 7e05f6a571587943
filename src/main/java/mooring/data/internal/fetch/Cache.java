package mooring.data.internal.fetch;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import mooring.data.internal.Bundled;
import mooring.data.internal.RawFile;
import mooring.data.internal.publisher.Dataset;
import mooring.data.internal.publisher.Dataset.Source;
import mooring.data.internal.publisher.SourcedTable;
import mooring.work.InputException;
import mooring.work.Settings;
import mooring.work.Tasks;
import mooring.work.internal.AtomicFiles;
import org.jspecify.annotations.Nullable;

/**
 * A folder of downloads: each file as its publisher sent it, and beside it NAME.source with lines
 * {@code key=value} for format, address, fetched and sha256.
 */
public final class Cache {
  /** What became of one file: its last date if it was stored, or else why it was not. */
  public record Outcome(String file, boolean failed, String detail) {}

  private static final Duration QUICK = Duration.ofSeconds(8);
  private static final Duration PATIENT = Duration.ofSeconds(30);
  private static final int STALE_DAYS = 45;
  private static final int AT_ONCE = 6;

  private final CaseInsensitiveFolder files;
  private final @Nullable Addresses addresses;
  private final Downloader downloader;
  private final Map<String, Outcome> tried = new ConcurrentHashMap<>();

  /** A cache that downloads from the addresses, or is offline if they are null. */
  public Cache(Path folder, @Nullable Addresses addresses, Downloader downloader) {
    this.files = new CaseInsensitiveFolder(folder);
    this.addresses = addresses;
    this.downloader = downloader;
  }

  /** A cache with the usual addresses, offline if told so here or by MOORING_OFFLINE. */
  public static Cache at(Path folder, boolean offline) {
    return at(folder, offline, false);
  }

  /** The same; a patient one waits longer and tries again, as suits {@code data fetch}. */
  public static Cache at(Path folder, boolean offline, boolean patient) {
    boolean forbidden =
        variable("MOORING_OFFLINE").filter(v -> !Set.of("0", "false").contains(v)).isPresent();
    return new Cache(
        folder,
        offline || forbidden ? null : Addresses.usual(),
        new Downloader(patient ? PATIENT : QUICK, patient, System.getenv()));
  }

  /** The project's data/raw, or a folder in the user's home if the jar stands alone. */
  public static Path usualFolder() {
    return Bundled.home()
        .map(home -> home.resolve("data").resolve("raw"))
        .orElseGet(() -> Path.of(System.getProperty("user.home"), ".cache", "mooring", "raw"));
  }

  /** The folder that takes the cache's place: the one given, else that in MOORING_DATA. */
  public static Optional<Path> named(@Nullable Path given) {
    return Optional.ofNullable(given).or(() -> variable("MOORING_DATA").map(Path::of));
  }

  static Optional<String> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
  }

  public Path folder() {
    return files.folder();
  }

  public boolean isOffline() {
    return addresses == null;
  }

  /** Downloads a file for each dataset that has none here; gives the reasons for those left out. */
  public List<String> obtain(List<Dataset> datasets) {
    List<Dataset> absent =
        datasets.stream()
            .filter(set -> set.sources().stream().allMatch(s -> files.find(s.file()).isEmpty()))
            .toList();
    return (absent.isEmpty() || isOffline()
            ? absent.stream().map(this::obtain)
            : Tasks.map(together(), "Downloading", absent.size(), i -> obtain(absent.get(i)))
                .stream())
        .flatMap(List::stream)
        .toList();
  }

  private List<String> obtain(Dataset dataset) {
    List<String> reasons = new ArrayList<>();
    for (Source source : dataset.sources()) {
      Outcome outcome = tried.get(source.file());
      if (outcome == null) {
        outcome = store(source);
        tried.put(source.file(), outcome);
      }
      if (!outcome.failed) {
        return List.of();
      }
      reasons.add(outcome.detail);
    }
    return reasons;
  }

  /** Those of the files that are not here. */
  public List<Source> lacking(List<Source> sources) {
    return sources.stream().filter(source -> files.find(source.file()).isEmpty()).toList();
  }

  /** A remark on the oldest of these downloads, if a newer release is likely to be out. */
  public Optional<String> staleness(List<Dataset> datasets, Instant now) {
    return datasets.stream()
        .flatMap(dataset -> dataset.sources().stream())
        .flatMap(source -> files.find(source.file()).stream())
        .map(file -> facts(file).getOrDefault("fetched", ""))
        .filter(fetched -> fetched.matches("\\d{4}-\\d\\d-\\d\\dT.*"))
        .min(String::compareTo)
        .map(fetched -> fetched.substring(0, 10))
        .filter(day -> day.compareTo(now.minus(STALE_DAYS, ChronoUnit.DAYS).toString()) < 0)
        .map(
            day ->
                "The cached data are %s days old, from %s. `mooring data fetch` in a terminal renews them."
                    .formatted(
                        ChronoUnit.DAYS.between(
                            LocalDate.parse(day), LocalDate.ofInstant(now, ZoneOffset.UTC)),
                        day));
  }

  /** Downloads afresh each of the files that has an address. */
  public List<Outcome> refresh(List<Source> sources) {
    Addresses known = addresses;
    if (known == null) {
      throw new InputException("cannot fetch: --offline or MOORING_OFFLINE forbids downloads");
    }
    List<Source> offered = sources.stream().filter(s -> known.of(s.file()).isPresent()).toList();
    return Tasks.map(together(), "Downloading", offered.size(), i -> store(offered.get(i)));
  }

  private static Settings together() {
    return Settings.standard().withThreads(AT_ONCE);
  }

  private Outcome store(Source source) {
    String name = source.file();
    Optional<URI> address = Optional.ofNullable(addresses).flatMap(known -> known.of(name));
    if (address.isEmpty()) {
      return new Outcome(name, true, name + (isOffline() ? ": offline" : ": no download address"));
    }
    try {
      Path file = files.find(name).stream().findFirst().orElse(folder().resolve(name));
      if (Files.exists(file)
          && !RawFile.read(file).sha256().equals(facts(file).get("sha256"))
          && (!Files.exists(receipt(file)) || reads(source, file))) {
        return new Outcome(name, false, "kept, as it is your own; remove it to download it");
      }

      RawFile download = downloader.get(name, address.get());
      SourcedTable fresh = checked(source, download, file);
      AtomicFiles.write(file, download.bytes());
      AtomicFiles.write(
          receipt(file),
          "format=1\naddress=%s\nfetched=%s\nsha256=%s\n"
              .formatted(
                  address.get(), Instant.now().truncatedTo(ChronoUnit.SECONDS), fresh.hash()));
      return new Outcome(name, false, "to " + fresh.lastDate());
    } catch (InputException failure) {
      return new Outcome(
          name,
          true,
          "%s. To fetch it by hand, save %s as %s in %s"
              .formatted(failure.getMessage(), address.get(), name, folder()));
    }
  }

  private static boolean reads(Source source, Path file) {
    try {
      return source.read(RawFile.read(file)).isPresent();
    } catch (InputException damaged) {
      return false;
    }
  }

  /** A download must read as its table, and must not end before the copy that it would replace. */
  private static SourcedTable checked(Source source, RawFile download, Path file) {
    SourcedTable fresh =
        source
            .read(download)
            .filter(reading -> !reading.lastDate().isEmpty())
            .orElseThrow(() -> new InputException(source.file() + ": the download lacks the data"));
    Optional<SourcedTable> old;
    try {
      old = source.read(RawFile.read(file));
    } catch (InputException absentOrDamaged) {
      return fresh;
    }
    if (old.isPresent() && old.get().endsAfter(fresh)) {
      throw new InputException(
          "%s: the download ends in %s, before the cached copy's %s"
              .formatted(source.file(), fresh.lastDate(), old.get().lastDate()));
    }
    return fresh;
  }

  private static Path receipt(Path file) {
    return file.resolveSibling(CaseInsensitiveFolder.nameOf(file) + ".source");
  }

  /** Where and when a file with this hash was downloaded, if it was. */
  public static Optional<String> origin(Path file, String hash) {
    Map<String, String> facts = facts(file);
    if (facts.isEmpty()) {
      return Optional.empty();
    }
    return hash.equals(facts.get("sha256"))
        ? Optional.of("downloaded " + facts.get("fetched") + " from " + facts.get("address"))
        : Optional.of("changed since its download");
  }

  private static Map<String, String> facts(Path file) {
    return (Files.isRegularFile(receipt(file)) ? RawFile.read(receipt(file)).text() : "")
        .lines()
        .map(line -> line.split("=", 2))
        .filter(pair -> pair.length == 2)
        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1], (first, again) -> first));
  }
}
