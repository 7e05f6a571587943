package mooring.data.internal.fetch;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mooring.data.internal.Bundled;
import mooring.data.internal.RawFile;
import mooring.work.InputException;

/** The table of download addresses; {@code data/addresses.txt} describes its form. */
public final class Addresses {
  private record Line(Pattern name, String address, String place) {}

  private final List<Line> lines = new ArrayList<>();

  /** The lines of these files, in order. */
  public Addresses(List<Path> tables) {
    for (Path table : tables) {
      List<String> text = RawFile.read(table).text().lines().map(String::strip).toList();
      for (int i = 0; i < text.size(); i++) {
        if (!text.get(i).isEmpty() && !text.get(i).startsWith("#")) {
          lines.add(line(text.get(i), table + ", line " + (i + 1)));
        }
      }
    }
  }

  /** The user's lines from MOORING_ADDRESSES, then the shipped ones. */
  static Addresses usual() {
    List<Path> tables = new ArrayList<>();
    Cache.variable("MOORING_ADDRESSES").map(Path::of).ifPresent(tables::add);
    Bundled.find("addresses.txt").ifPresent(tables::add);
    return new Addresses(tables);
  }

  private static Line line(String text, String place) {
    String[] parts = text.split("\\s+", -1);
    if (parts.length != 2 || !parts[1].matches("-|https?://[^/].*")) {
      throw new InputException(place + ": expected a file name, then an http(s) address or -");
    }
    String name =
        parts[0].equals("*") ? ".*" : Pattern.quote(parts[0]).replace("*", "\\E(\\w+)\\Q");
    return new Line(Pattern.compile(name, Pattern.CASE_INSENSITIVE), parts[1], place);
  }

  /** The address of a file, if it has one. */
  public Optional<URI> of(String file) {
    for (Line line : lines) {
      Matcher fit = line.name.matcher(file);
      if (fit.matches()) {
        if (line.address.equals("-") || file.contains("*")) {
          return Optional.empty();
        }
        String id = fit.groupCount() > 0 ? fit.group(1) : "";
        try {
          return Optional.of(
              new URI(
                      line.address
                          .replace("{file}", file)
                          .replace("{ID}", id)
                          .replace("{id}", id.toLowerCase(Locale.ROOT)))
                  .parseServerAuthority());
        } catch (URISyntaxException failure) {
          throw new InputException(line.place + ": " + failure.getMessage(), failure);
        }
      }
    }
    return Optional.empty();
  }
}
