package mooring.cli;

import java.io.PrintWriter;
import mooring.bayes.SideBySide;
import mooring.plot.Plots;
import mooring.work.Progress;
import mooring.work.internal.OutputFolder;
import tech.tablesaw.api.Table;

/**
 * What {@code compare} and {@code sweep} write and print.
 *
 * @param stem names the table and the picture of the posteriors
 */
record ComparisonOutput(ResultOptions out, String stem) {
  private static final String CONCLUSIONS = "conclusions.csv";
  private static final String SIDE_BY_SIDE = "comparison.csv";
  private static final String PATHS = "paths.csv";
  private static final String PICTURE = "paths.png";

  /** More cases than these fit neither a page's columns nor a chart's colours. */
  private static final int MOST_SIDE_BY_SIDE = 8;

  OutputFolder claim() {
    return out.claim(stem + ".csv", stem + ".png", CONCLUSIONS, SIDE_BY_SIDE, PATHS, PICTURE);
  }

  void save(SideBySide cases, OutputFolder folder, PrintWriter text) {
    boolean few = cases.size() <= MOST_SIDE_BY_SIDE;
    Table posteriors = cases.posteriors();
    Table paths = cases.paths();
    out.put(folder, stem + ".csv", posteriors);
    out.put(folder, stem + ".png", Plots.sweep(posteriors));
    out.put(folder, CONCLUSIONS, cases.conclusions());
    out.put(folder, PATHS, paths);
    if (few) {
      out.put(folder, SIDE_BY_SIDE, cases.table());
    }
    if (few && !paths.isEmpty()) {
      out.put(folder, PICTURE, Plots.paths(cases));
    }
    folder.save();
    Table warned = posteriors.where(posteriors.stringColumn("warnings").isNotMissing());
    if (!warned.isEmpty()) {
      int count = warned.stringColumn("case").countUnique();
      Progress.note(count + " of " + cases.size() + " cases have warnings in " + stem + ".csv.");
    }
    TableText.print(few ? cases.table() : cases.conclusions(), text);
    text.println("\nA Bayes factor is given only between cases that explain the same data.");
    text.println(folder.path(stem + ".csv"));
    text.println(folder.path(stem + ".png"));
  }
}
