package mooring.papers;

import java.util.List;
import mooring.bayes.Model;

/** A paper that Mooring replicates. */
public interface Paper {
  /** Its name on the command line and in file names, such as {@code anchored}. */
  String name();

  /** Its title. */
  String title();

  /** Its authors and where it appeared. */
  String citation();

  /** The models whose priors a user may change. */
  List<Model> models();

  /** Its figures and tables with their scores, in reading order. */
  List<Exhibit> exhibits(Replication replication);
}
