package mooring.bayes;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mooring.data.internal.RawFile;
import mooring.work.InputException;

/** Reads {@code NAME = PRIOR} lines, or those of Dynare's {@code estimated_params} block. */
final class PriorsFile {
  private static final int MAX_BYTES = 1 << 20;

  /** Dynare's {@code NAME[, START[, LOW, HIGH]], SHAPE_pdf, ARGUMENTS}. */
  private static final Pattern DYNARE =
      Pattern.compile("([^,=~]+),(?:[^,]*,(?:([^,]+,[^,]+),)?)?(\\w+_pdf),(.*)");

  private PriorsFile() {}

  static Map<String, Prior> read(Path file) {
    Map<String, Prior> priors = new LinkedHashMap<>();
    List<String> lines = text(file).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String line =
          lines.get(i).split("#|%|//", -1)[0].replaceAll("[\\h\\uFEFF\\u001A]", " ").strip();
      if (line.matches("(?i)((estimated_params|end) *;?)?")) {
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
    String line = text.strip().toLowerCase(Locale.ROOT);
    Matcher dynare = DYNARE.matcher(line.replaceAll("^stderr\\s|\\s|;$", ""));
    if (dynare.matches()) {
      String cut = dynare.group(2) == null ? "" : " in (" + dynare.group(2) + ")";
      return Map.entry(
          dynare.group(1), Prior.parse(dynare.group(3) + "(" + dynare.group(4) + ")" + cut));
    }
    String[] sides = text.split("[=~]", 2);
    if (sides.length < 2 || sides[0].isBlank() || sides[0].contains("(")) {
      throw new InputException("\"" + text + "\" is not NAME=PRIOR, as in gain=gamma(0.2,0.03)");
    }
    return Map.entry(sides[0].strip().toLowerCase(Locale.ROOT), Prior.parse(sides[1]));
  }

  private static String text(Path file) {
    RawFile raw = RawFile.read(file);
    if (raw.bytes().length > MAX_BYTES) {
      throw new InputException(file + " is over the limit of 1 MB for a priors file");
    }
    return raw.text();
  }
}
