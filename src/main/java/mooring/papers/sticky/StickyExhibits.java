package mooring.papers.sticky;

import java.util.List;
import mooring.bayes.Fit;
import mooring.model.sticky.LearningRun;
import mooring.model.sticky.LearningRuns;
import mooring.model.sticky.Sticky;
import mooring.papers.sticky.internal.LearningStudy;
import tech.tablesaw.api.Table;

/**
 * Table 5 of Mertens and Nason, beside repeated particle learning and the exact posterior. A table
 * of runs is from {@link LearningRuns#table} or {@link #shippedRuns}.
 */
public final class StickyExhibits {
  private StickyExhibits() {}

  /**
   * One model's parameters: as published; the mean and s.d. of the medians of repeated runs; and
   * the exact median with its 90% interval.
   */
  public static Table tableFive(Fit exact, Table runs) {
    return TableFive.parameters(exact, runs);
  }

  /**
   * A row for each model: the published log density, ours by the same method, and the exact one.
   */
  public static Table tableFiveEvidence(List<Fit> exact, List<Table> runs) {
    return TableFive.evidence(exact, runs);
  }

  /** M1's medians: as published, from a run with the fault, from one without it, and exact. */
  public static Table tableFiveErratum(LearningRun faulty, LearningRun sound, Fit exact) {
    return TableFive.erratum(faulty, sound, exact);
  }

  /**
   * The shipped runs on the paper's data, for 1,000, 10,000 or 100,000 particles. A row holds a
   * run's {@code log_density}, its final medians, and as {@code first_N} the log density of the
   * first N quarters.
   */
  public static Table shippedRuns(Sticky model, int particles) {
    return LearningStudy.shippedRuns(model, particles);
  }

  /**
   * From the shipped results, for M0 or M2: a row for each length of sample, with the exact log
   * evidence and, for each number of particles, how far below it the mean of the runs' logs lies,
   * and their s.d.
   */
  public static Table shortfall(Sticky model) {
    return Shortfall.table(model);
  }
}
