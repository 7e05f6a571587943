package mooring.papers;

import java.util.ArrayList;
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
    List<Paper> papers = new ArrayList<>();
    papers.add(new AnchoredPaper());
    papers.add(new SluggishPaper());
    papers.add(new StickyPaper());
    papers.add(new CurvePaper());
    return List.copyOf(papers);
  }
}
