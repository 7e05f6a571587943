package mooring.papers.sluggish;

import static mooring.papers.sluggish.internal.Published.number;

import java.util.ArrayList;
import java.util.List;
import mooring.bayes.Fit;
import mooring.bayes.Mode;
import mooring.bayes.Point;
import mooring.model.sluggish.Sluggish;
import mooring.papers.sluggish.internal.Published;
import mooring.work.Effort;
import mooring.work.InputException;
import mooring.work.Settings;

/**
 * The variants' posteriors with their modes, from which {@link SluggishExhibits} and {@link
 * SluggishFigures} make section 3. Immutable.
 */
public final class Estimates {
  /** One variant's posterior, and its peaks from the highest down. */
  record Variant(Sluggish model, Fit fit, List<Mode> modes) {
    Point mode() {
      return modes.get(0).point();
    }

    double publishedEvidence() {
      return number(Published.estimate(model, "log_evidence", "mode"));
    }
  }

  /** One parameter of one variant. */
  record Cell(Variant variant, String name) {
    double ours(String column) {
      return column.equals("mode")
          ? variant.mode().get(name)
          : variant.fit().quantile(name, column.equals("q05") ? 0.05 : 0.95);
    }

    String published(String column) {
      return Published.estimate(variant.model(), name, column);
    }
  }

  static final List<String> COLUMNS = List.of("mode", "q05", "q95");

  private final List<Variant> variants;

  private Estimates(List<Variant> variants) {
    this.variants = variants;
  }

  /** From the fits of some variants, SF6 among them. It searches each posterior for its modes. */
  public static Estimates of(List<Fit> fits, Settings settings) {
    Settings thorough =
        settings.effort() == Effort.QUICK ? settings.withEffort(Effort.STANDARD) : settings;
    List<Variant> variants = new ArrayList<>();
    for (Fit fit : fits) {
      Sluggish model = modelOf(fit);
      variants.add(new Variant(model, fit, model.modes(fit.data(), fit.priors(), thorough)));
    }
    Estimates estimates = new Estimates(List.copyOf(variants));
    estimates.baseline();
    return estimates;
  }

  static Sluggish modelOf(Fit fit) {
    if (fit.model() instanceof Sluggish model) {
      return model;
    }
    throw new InputException("this needs a fit of a sluggish model, not of " + fit.model().name());
  }

  List<Variant> variants() {
    return variants;
  }

  Variant baseline() {
    return variants.stream()
        .filter(variant -> variant.model().equals(Sluggish.baseline()))
        .findFirst()
        .orElseThrow(
            () -> new InputException("the variants are compared with SF6, so its fit is needed"));
  }

  List<Cell> cells() {
    return variants.stream()
        .flatMap(
            variant -> variant.fit().priors().names().stream().map(name -> new Cell(variant, name)))
        .toList();
  }

  boolean simulated() {
    return variants.stream().anyMatch(variant -> variant.fit().simulated());
  }

  List<String> labels() {
    return variants.stream().map(variant -> variant.model().label()).toList();
  }

  @Override
  public String toString() {
    return "estimates of " + String.join(", ", labels());
  }
}
