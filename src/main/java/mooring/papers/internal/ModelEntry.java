package mooring.papers.internal;

import java.nio.file.Path;
import java.util.Map;
import mooring.bayes.Fit;
import mooring.bayes.Likelihood;
import mooring.bayes.Model;
import mooring.bayes.Point;
import mooring.data.DataFolder;
import mooring.data.Tables;
import mooring.work.Effort;
import mooring.work.InputException;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** What the command line needs to know of a model. */
public interface ModelEntry {
  /** The model, whose name selects this entry. */
  Model model();

  /** The model for these observables, where its parameters depend on them. */
  default Model model(Table observables) {
    return model();
  }

  /** Its observables from the publishers' files; a null end of the sample is the paper's own. */
  Table observables(DataFolder data, @Nullable String from, @Nullable String to);

  /** This entry on another price index, for a model that has a choice. */
  default ModelEntry onIndex(String index) {
    throw new InputException(model().name() + " has one price index and takes no --index");
  }

  /** A user's own table of observables, whole. */
  Table read(Path file);

  /** The user's table, cut to the user's sample. */
  default Table sample(Table own, @Nullable String from, @Nullable String to) {
    return Tables.sample(own, from, to);
  }

  /** Where {@code loglik} evaluates by default: the published mode, if there is one. */
  Point published();

  /** As {@link #published()}; a model with nothing published finds a point from the observables. */
  default Point published(Table observables) {
    return published();
  }

  /** The likelihood for {@code loglik}; a model with a particle filter overrides this. */
  default Likelihood likelihood(Table data, @Nullable Integer particles) {
    if (particles != null) {
      throw new InputException(
          model().name() + " has an exact likelihood and takes no --particles");
    }
    return model(data).likelihood(data, Effort.STANDARD);
  }

  /** Further files for a saved run, as text by name. */
  default Map<String, String> furtherFiles(Fit fit) {
    return Map.of();
  }
}
