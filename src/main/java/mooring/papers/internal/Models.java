package mooring.papers.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import mooring.papers.anchored.internal.AnchoredEntry;
import mooring.papers.curve.internal.CurveEntry;
import mooring.papers.sluggish.internal.SluggishEntry;
import mooring.papers.sticky.internal.StickyEntry;
import mooring.work.InputException;

/** The models that the command line knows. A paper's classes load only when a name needs them. */
public final class Models {
  private Models() {}

  /** The entry of the named model, in any letter case. */
  public static ModelEntry named(String name) {
    List<String> known = new ArrayList<>();
    for (Supplier<List<ModelEntry>> paper : papers()) {
      for (ModelEntry entry : paper.get()) {
        if (entry.model().name().equalsIgnoreCase(name)) {
          return entry;
        }
        known.add(entry.model().name());
      }
    }
    throw new InputException(
        "no model is named \"" + name + "\"; the models are " + String.join(", ", known));
  }

  /** Every entry. */
  public static List<ModelEntry> all() {
    return papers().stream().flatMap(paper -> paper.get().stream()).toList();
  }

  private static List<Supplier<List<ModelEntry>>> papers() {
    return List.of(AnchoredEntry::all, SluggishEntry::all, StickyEntry::all, CurveEntry::all);
  }
}
