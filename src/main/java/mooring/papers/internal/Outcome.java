package mooring.papers.internal;

import java.util.List;
import java.util.concurrent.CancellationException;
import mooring.papers.Exhibit;
import mooring.papers.Paper;
import mooring.papers.Replication;
import mooring.papers.Scorecard;
import mooring.work.InputException;
import org.jspecify.annotations.Nullable;

/** What came of replicating one paper: its exhibits, or the failure that stopped it. */
public record Outcome(
    Paper paper,
    List<Exhibit> exhibits,
    boolean simulated,
    List<String> departures,
    List<String> warnings,
    @Nullable RuntimeException failure) {

  /** Replicates a paper into a folder. A failure is kept, so that the other papers still run. */
  public static Outcome of(Paper paper, Replication replication, ReportFolder folder) {
    try {
      List<Exhibit> exhibits = replication.exhibits(paper);
      folder.writeExhibits(paper, exhibits, replication.settings());
      return new Outcome(
          paper,
          exhibits,
          replication.isSimulated(),
          replication.departures(paper),
          replication.warnings(),
          null);
    } catch (CancellationException interrupt) {
      throw interrupt;
    } catch (RuntimeException failure) {
      return new Outcome(paper, List.of(), false, List.of(), List.of(), failure);
    }
  }

  /** The paper's rows. */
  public Scorecard scorecard() {
    return Scorecard.of(paper.name(), exhibits);
  }

  /** Why the paper was not replicated; empty if it was. */
  public String problem() {
    return failure == null
        ? ""
        : failure instanceof InputException
            ? String.valueOf(failure.getMessage())
            : failure.toString();
  }

  static String stem(Paper paper, Exhibit exhibit) {
    return paper.name() + "-" + exhibit.id();
  }
}
