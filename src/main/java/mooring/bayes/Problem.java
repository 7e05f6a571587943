package mooring.bayes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mooring.bayes.internal.Space;
import mooring.bayes.internal.Target;
import mooring.bayes.internal.store.Checkpoints;
import mooring.bayes.internal.store.Provenance;
import mooring.work.InputException;
import mooring.work.Progress;
import mooring.work.Seed;
import mooring.work.Settings;
import mooring.work.internal.CheckpointFolder;
import mooring.work.internal.Fingerprint;
import mooring.work.internal.Unshippable;
import tech.tablesaw.api.Table;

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

  Provenance provenance() {
    return Provenance.of(data);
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
