package mooring.bayes;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import mooring.bayes.internal.Checkpoints;
import mooring.bayes.internal.Space;
import mooring.bayes.internal.Target;
import mooring.work.InputException;
import mooring.work.Settings;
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
    return sha256(text.toString());
  }

  Checkpoints checkpoints() {
    String job =
        String.join(
            "\n",
            model.name(),
            dataHash(),
            priors.toString(),
            settings.effort() + " " + settings.seed().value() + " " + tuning().chainLength());
    return new Checkpoints(settings.checkpoints().orElse(null), sha256(job).substring(0, 16));
  }

  static String sha256(String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
