package mooring.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mooring.model.anchored.Anchored;
import mooring.work.InputException;
import mooring.work.internal.AtomicFiles;
import org.jspecify.annotations.Nullable;

/** The compiled filter whose time for one likelihood is the unit B. */
record Baseline(Rig rig, Path program, Path observables, String recipe) {
  private static final Pattern RECIPE =
      Pattern.compile("(?m)^[ \\t/*]*((?:gcc|cc|clang) .*?\\.c\\b.*?)[ \\t]*(?:\\*/)?$");

  /** Compiles the source with the first compiler command in its comments. */
  static Baseline compile(Rig rig, Path source) {
    Matcher recipe;
    try {
      recipe = RECIPE.matcher(Files.readString(source));
    } catch (IOException failure) {
      throw new InputException(
          "cannot read " + source + ": " + AtomicFiles.reason(failure), failure);
    }
    if (!recipe.find()) {
      throw new InputException(source + " has no comment line such as: gcc -O3 filter.c -lm");
    }
    Path program = rig.scratch().resolve("baseline");
    List<Object> command = new ArrayList<>();
    for (String word : recipe.group(1).replaceAll(" -o +\\S+", "").split("\\s+", -1)) {
      command.add(word.endsWith(".c") ? source.toAbsolutePath() : word);
    }
    command.addAll(List.of("-o", program));
    rig.run(command.toArray());
    Path observables = rig.scratch().resolve("observables.csv");
    AtomicFiles.write(observables, rig.mooring("observables", "anchored").text());
    return new Baseline(rig, program, observables, recipe.group(1));
  }

  /** B in milliseconds, measured now; NaN if there is no baseline. */
  static double millisOf(@Nullable Baseline baseline) {
    return baseline == null ? Double.NaN : baseline.millis();
  }

  private double millis() {
    return rig.run(program, observables, Anchored.PAPER_PARTICLES, rig.brief() ? 50 : 200)
        .value("ms");
  }
}
