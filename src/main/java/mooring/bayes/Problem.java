package mooring.bayes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mooring.bayes.internal.Checkpoints;
import mooring.bayes.internal.Space;
import mooring.bayes.internal.Target;
import mooring.work.InputException;
import mooring.work.Progress;
import mooring.work.Seed;
import mooring.work.Settings;
import mooring.work.internal.CheckpointFolder;
import mooring.work.internal.Fingerprint;
import mooring.work.internal.Hashes;
import mooring.work.internal.Unshippable;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** All that a posterior depends on. */
record Problem(Model model, Table data, Priors priors, Settings settings) {
  private static final int PROBES = 64;

  Problem {
    if (!priors.names().equals(model.priors().names())) {
      throw new InputException(
          "these priors are for "
              + priors.names()
              + ", but "
              + model.name()
              + " has "
              + model.priors().names());
    }
    data = data.copy();
  }

  Problem withPriors(Priors newPriors) {
    return new Problem(model, data, newPriors, settings);
  }

  Target target() {
    return new Target(new Space(priors), model.likelihood(data, settings.effort()));
  }

  Tuning tuning() {
    return model.tuning(settings.effort());
  }

  /** Numbers count to nine decimals, so that the last bit of a logarithm changes nothing. */
  String dataHash() {
    StringBuilder text = new StringBuilder();
    for (Column<?> column : data.columns()) {
      text.append('\n').append(column.name());
      for (int row = 0; row < column.size(); row++) {
        text.append(',');
        if (column instanceof NumericColumn<?> numbers && !column.isMissing(row)) {
          text.append(Math.round(numbers.getDouble(row) * 1e9));
        } else if (!column.isMissing(row)) {
          text.append(column.getString(row));
        }
      }
    }
    return Hashes.sha256(text.toString());
  }

  Checkpoints checkpoints() {
    Optional<CheckpointFolder> pieces =
        settings
            .checkpoints()
            .flatMap(folder -> fingerprint().map(job -> new CheckpointFolder(folder, job)));
    return new Checkpoints(pieces.orElse(null));
  }

  private Optional<String> fingerprint() {
    List<Object> rest = List.of(data, priors, settings, tuning().chainLength());
    try {
      return Optional.of(Fingerprint.of(List.of(model, rest)));
    } catch (Unshippable opaque) {
      // A model made of plain functions cannot be read, so it is known by what it computes.
      double[] values = IntStream.range(0, PROBES).mapToDouble(probe()).toArray();
      if (Arrays.stream(values).noneMatch(Double::isFinite)) {
        Progress.note("No checkpoints, because the model holds " + opaque.obstacle() + ".");
        return Optional.empty();
      }
      return Optional.of(Fingerprint.of(List.of(model.name(), values, rest)));
    }
  }

  /** The log posterior at each of a fixed series of draws from the priors. */
  private IntToDoubleFunction probe() {
    Target target = target();
    return i -> target.logPosterior(priors.draw(Seed.of(i)), Seed.of(i).child(0));
  }
}
