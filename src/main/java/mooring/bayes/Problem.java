package mooring.bayes;

import java.util.List;
import mooring.bayes.internal.Checkpoints;
import mooring.bayes.internal.Space;
import mooring.bayes.internal.Target;
import mooring.work.InputException;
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
    return new Checkpoints(
        settings
            .checkpoints()
            .map(folder -> new CheckpointFolder(folder, fingerprint()))
            .orElse(null));
  }

  private String fingerprint() {
    int length = tuning().chainLength();
    try {
      return Fingerprint.of(List.of(model, data, priors, settings, length));
    } catch (Unshippable opaque) {
      // A model made of plain functions is known only by its name.
      return Fingerprint.of(List.of(model.name(), data, priors, settings, length));
    }
  }
}
