package mooring.papers.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import mooring.bayes.Model;
import mooring.papers.anchored.internal.AnchoredEntry;
import mooring.papers.curve.internal.CurveEntry;
import mooring.papers.sluggish.internal.SluggishEntry;
import mooring.papers.sticky.internal.StickyEntry;
import mooring.work.InputException;
import org.jspecify.annotations.Nullable;

/** The models that the command line knows. A family registers with one line here. */
public final class Models {
  /** Every family. */
  public static final List<ModelFamily> FAMILIES =
      List.of(AnchoredEntry.FAMILY, SluggishEntry.FAMILY, StickyEntry.FAMILY, CurveEntry.FAMILY);

  private Models() {}

  /** The entry of the named model, in any letter case. */
  public static ModelEntry named(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new InputException(
                    "no model is named \"%s\"; the models are %s"
                        .formatted(
                            name,
                            all().stream()
                                .map(e -> e.model().name())
                                .collect(Collectors.joining(", ")))));
  }

  /** Whether a family has a model of this name. */
  public static boolean has(String name) {
    return find(name).isPresent();
  }

  /**
   * A user's model on the table of the named model. With no name, it reads any file of its series.
   */
  public static ModelEntry own(Model model, @Nullable String lender) {
    return new BorrowedEntry(
        model,
        lender != null
            ? named(lender)
            : new OwnEntry(model, FAMILIES.get(0).variants().get().get(0)));
  }

  private static Optional<ModelEntry> find(String name) {
    // A stream of families stops at the first match, so the later ones are never made.
    return FAMILIES.stream()
        .flatMap(family -> family.variants().get().stream())
        .filter(entry -> entry.model().name().equalsIgnoreCase(name))
        .findFirst();
  }

  /** Every entry. */
  public static List<ModelEntry> all() {
    return FAMILIES.stream().flatMap(family -> family.variants().get().stream()).toList();
  }

  /** Every family's options. */
  public static List<ModelFamily.Option> options() {
    return FAMILIES.stream().flatMap(family -> family.options().stream()).distinct().toList();
  }
}
