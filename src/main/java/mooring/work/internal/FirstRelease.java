package mooring.work.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;

/** Recognises the unedited files of the first release, which kept no common ledger. */
final class FirstRelease {
  private static final long COPYING_MILLIS = 50;
  private static final long DRAWING_MILLIS = 60_000;

  /** A result that left no hashes: its tables by their headers, and the pictures drawn after. */
  private record Unhashed(String result, Map<String, String> headers, List<String> pictures) {}

  private static final List<Unhashed> UNHASHED =
      List.of(
          new Unhashed(
              "sweep",
              Map.of("sweep.csv", "case,parameter,mean,.*,log_evidence_se,sampler,warnings"),
              List.of("sweep.png")),
          new Unhashed(
              "abroad",
              Map.of(
                  "posterior.csv", "parameter,mean,sd,q05,median,q95,mcse,shift",
                  "expectations.csv", "quarter,inflation,.*,expected_q975,gain_median,unanchored"),
              List.of("forecasts.png", "expectations.png")));

  private FirstRelease() {}

  /** The kind of result of each such file, by name. */
  static Map<String, String> results(Path folder) throws IOException {
    Map<String, String> results = new TreeMap<>();
    Path report = folder.resolve(".mooring-report");
    for (String line : Files.isRegularFile(report) ? lines(report) : List.<String>of()) {
      String name = line.replaceFirst("\\S+ \\S+ ", "");
      if (Ledger.isInside(name) && Files.isRegularFile(folder.resolve(name))) {
        byte[] content = Files.readAllBytes(folder.resolve(name));
        CRC32 checksum = new CRC32();
        checksum.update(content);
        if (line.equals(
            Long.toHexString(checksum.getValue()) + " " + content.length + " " + name)) {
          results.put(name, name.startsWith("now.") ? "now" : "replicate");
        }
      }
    }
    for (Unhashed kind : UNHASHED) {
      if (isUntouched(folder, kind)) {
        kind.headers.keySet().forEach(name -> results.put(name, kind.result));
        kind.pictures.forEach(name -> results.put(name, kind.result));
      }
    }
    return results;
  }

  /** An edited table is later than the pictures, and an edited picture much later than it. */
  private static boolean isUntouched(Path folder, Unhashed kind) throws IOException {
    for (Map.Entry<String, String> header : kind.headers.entrySet()) {
      Path table = folder.resolve(header.getKey());
      for (String name : kind.pictures) {
        if (!Files.isRegularFile(table) || !Files.isRegularFile(folder.resolve(name))) {
          return false;
        }
        long later =
            Files.getLastModifiedTime(folder.resolve(name)).toMillis()
                - Files.getLastModifiedTime(table).toMillis();
        if (later < -COPYING_MILLIS || later > DRAWING_MILLIS) {
          return false;
        }
      }
      String expected = header.getValue() + "(,simulated)?";
      if (lines(table).stream().limit(1).noneMatch(line -> line.matches(expected))) {
        return false;
      }
    }
    return true;
  }

  private static List<String> lines(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8).lines().toList();
  }
}
