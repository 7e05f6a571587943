package mooring.papers;

import java.util.ArrayList;
import java.util.List;

/** The papers that Mooring replicates. */
public final class Papers {
  private Papers() {}

  /** Every paper, in the report's order. */
  public static List<Paper> all() {
    List<Paper> papers = new ArrayList<>();
    return List.copyOf(papers);
  }
}
