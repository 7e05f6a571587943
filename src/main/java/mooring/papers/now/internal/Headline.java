package mooring.papers.now.internal;

import java.util.List;

/** What a model adds to the latest reading, beyond all that follows from its laws. */
public interface Headline {
  /** Nothing more. */
  Headline PLAIN = new Headline() {};

  /** The periods by which a series' own date is later than the row that holds it. */
  default int periodsAhead(String series) {
    return 0;
  }

  /** Its prices in words, where its laws do not say which they are; else empty. */
  default String prices() {
    return "";
  }

  /** Its answers to questions of its own. */
  default List<Finding> findings(Standing standing) {
    return List.of();
  }
}
