package mooring.papers.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import mooring.papers.anchored.internal.AnchoredEntry;
import mooring.papers.curve.internal.CurveEntry;
import mooring.papers.sluggish.internal.SluggishEntry;
import mooring.papers.sticky.internal.StickyEntry;
import mooring.work.InputException;

/** The models that the command line knows. A family registers with one line here. */
public final class Models {
  /** Every family. */
  public static final List<ModelFamily> FAMILIES =
      List.of(AnchoredEntry.FAMILY, SluggishEntry.FAMILY, StickyEntry.FAMILY, CurveEntry.FAMILY);

  private Models() {}

  /** The entry of the named model, in any letter case. */
  public static ModelEntry named(String name) {
    for (ModelFamily family : FAMILIES) {
      Optional<ModelEntry> found =
          family.variants().get().stream()
              .filter(entry -> entry.model().name().equalsIgnoreCase(name))
              .findFirst();
      if (found.isPresent()) {
        return found.get();
      }
    }
    String known = all().stream().map(e -> e.model().name()).collect(Collectors.joining(", "));
    throw new InputException("no model is named \"" + name + "\"; the models are " + known);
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
