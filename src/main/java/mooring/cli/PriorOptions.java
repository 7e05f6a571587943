package mooring.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mooring.bayes.Prior;
import mooring.bayes.Priors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that change priors. */
final class PriorOptions {
  @Option(
      names = "--prior",
      paramLabel = "NAME=PRIOR",
      description =
          "Another prior, by mean and s.d., as in 'gain=gamma(0.2,0.03)'. May be repeated.")
  private List<String> assignments = new ArrayList<>();

  @Option(
      names = "--priors",
      paramLabel = "FILE",
      description = "A file of NAME = PRIOR lines; --prior overrides it.")
  private @Nullable Path file;

  Map<String, Prior> overrides() {
    Map<String, Prior> overrides = new LinkedHashMap<>(file == null ? Map.of() : Priors.read(file));
    assignments.stream()
        .map(Priors::parse)
        .forEach(entry -> overrides.put(entry.getKey(), entry.getValue()));
    return overrides;
  }
}
