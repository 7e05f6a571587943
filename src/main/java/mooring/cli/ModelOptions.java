package mooring.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import mooring.bayes.Fit;
import mooring.papers.internal.ModelEntry;
import mooring.papers.internal.ModelFamily;
import mooring.papers.internal.Models;
import mooring.work.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tech.tablesaw.api.Table;

/** The arguments that choose a model and its observables. Each option is recorded in the run. */
final class ModelOptions {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "MODEL",
      description =
          "Such as anchored; `mooring models` lists them. With --model-file, the model whose table to take.")
  private @Nullable String name;

  @Mixin private SampleOptions sample;

  @Option(
      names = "--without",
      split = ",",
      paramLabel = "PART",
      description = "Leave out a series, or a span such as 2020Q1..2020Q4. May be repeated.")
  private List<String> without = new ArrayList<>();

  @Option(
      names = "--economy",
      paramLabel = "NAME|FILE",
      description = "us (the default), euro-area, brazil, or a file that describes your own.")
  private @Nullable String economy;

  @Mixin private InputOptions data;

  private final Map<String, OptionSpec> ofFamilies = new TreeMap<>();
  private @Nullable Recipe recipe;

  @Spec(Spec.Target.MIXEE)
  void addFamiliesOptions(CommandSpec command) {
    for (ModelFamily.Option option : Models.options()) {
      OptionSpec added =
          OptionSpec.builder("--" + option.name())
              .paramLabel(option.label())
              .description(option.description())
              .type(List.class)
              .auxiliaryTypes(option.takesFiles() ? Path.class : String.class)
              .build();
      command.addOption(added);
      ofFamilies.put(option.name(), added);
    }
  }

  Recipe recipe() {
    if (recipe == null) {
      Map<String, List<String>> options = new TreeMap<>();
      ofFamilies.forEach((option, spec) -> options.put(option, texts(spec.getValue())));
      options.put(Recipe.FROM, texts(sample.from()));
      options.put(Recipe.TO, texts(sample.to()));
      options.put(Recipe.OBSERVABLES, texts(sample.observables()));
      options.put(Recipe.WITHOUT, without);
      boolean inFile = economy != null && new File(economy).isFile();
      options.put(Recipe.ECONOMY, texts(inFile ? Path.of(economy) : economy));
      recipe = Recipe.of(name, options, data);
    }
    return recipe;
  }

  /** The run that a command takes in a model's place, on its own data or on those up to --to. */
  Optional<Fit> savedFit() {
    if (name == null) {
      return Optional.empty();
    }
    Path folder = Path.of(name);
    if (!Files.isDirectory(folder) && folder.getNameCount() == 1) {
      return Optional.empty();
    }
    SavedRun run = SavedRun.open(folder, data);
    boolean shaped = ofFamilies.values().stream().anyMatch(spec -> spec.getValue() != null);
    if (shaped
        || sample.from() != null
        || sample.observables() != null
        || economy != null
        || !without.isEmpty()) {
      throw new InputException("a run keeps its own options; only --to can extend or cut its data");
    }
    String to = sample.to();
    return Optional.of(to == null ? run.fit() : run.on(run.upTo(to)));
  }

  ModelEntry entry() {
    return recipe().entry();
  }

  Table observables() {
    return recipe().observables();
  }

  /** A file goes by its full path, which a later command can follow from any folder. */
  private static List<String> texts(@Nullable Object value) {
    if (value instanceof Collection<?> several) {
      return several.stream().flatMap(each -> texts(each).stream()).toList();
    } else if (value instanceof Path file) {
      return List.of(file.toAbsolutePath().toString());
    }
    return value == null ? List.of() : List.of(value.toString());
  }
}
