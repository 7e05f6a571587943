package mooring.bayes;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import mooring.work.InputException;
import mooring.work.internal.AtomicFiles;

/** Reads {@code NAME = PRIOR} lines, in the encodings that editors save them in. */
final class PriorsFile {
  private static final int MAX_BYTES = 1 << 20;

  private PriorsFile() {}

  static Map<String, Prior> read(Path file) {
    Map<String, Prior> priors = new LinkedHashMap<>();
    List<String> lines = text(file).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).split("#", -1)[0].replaceAll("[\\h\\uFEFF\\u001A]", " ").strip();
      if (line.isEmpty()) {
        continue;
      }
      try {
        Map.Entry<String, Prior> entry = assignment(line);
        if (priors.put(entry.getKey(), entry.getValue()) != null) {
          throw new InputException(entry.getKey() + " already has a prior in this file");
        }
      } catch (InputException fault) {
        throw new InputException(file + ", line " + (i + 1) + ": " + fault.getMessage(), fault);
      }
    }
    if (priors.isEmpty()) {
      throw new InputException(file + " holds no prior; write a line like gain = gamma(0.2,0.03)");
    }
    return priors;
  }

  static Map.Entry<String, Prior> assignment(String text) {
    String[] sides = text.split("=", 2);
    if (sides.length < 2 || sides[0].isBlank() || sides[0].contains("(")) {
      throw new InputException("\"" + text + "\" is not NAME=PRIOR, as in gain=gamma(0.2,0.03)");
    }
    return Map.entry(sides[0].strip().toLowerCase(Locale.ROOT), Prior.parse(sides[1]));
  }

  private static String text(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new InputException(file + " is over the limit of 1 MB for a priors file");
      }
      boolean utf16 = bytes.length > 1 && (bytes[0] & bytes[1] & 0xfe) == 0xfe;
      return new String(bytes, utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw AtomicFiles.cannot("read", file, failure);
    }
  }
}
