package mooring.papers;

import java.util.List;
import mooring.papers.anchored.AnchoredPaper;
import mooring.papers.curve.CurvePaper;
import mooring.papers.sluggish.SluggishPaper;
import mooring.papers.sticky.StickyPaper;

/** The papers that Mooring replicates. */
public final class Papers {
  private Papers() {}

  /** Every paper, in the report's order. */
  public static List<Paper> all() {
    return List.of(new AnchoredPaper(), new SluggishPaper(), new StickyPaper(), new CurvePaper());
  }
}
