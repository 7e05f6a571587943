package mooring.papers.anchored;

import java.util.List;
import java.util.function.ToDoubleFunction;
import mooring.bayes.Fit;
import mooring.data.Simulated;
import mooring.model.anchored.Anchored;
import mooring.model.anchored.Conventions;
import mooring.papers.Exhibit;
import mooring.papers.Replication;
import mooring.papers.Score;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Beyond the paper: what the authors' unstated {@link Conventions} change. */
final class TextReading {
  private TextReading() {}

  static Exhibit exhibit(Fit published, Fit text) {
    List<String> names = published.priors().names();
    ToDoubleFunction<String> shift =
        name -> (text.mean(name) - published.mean(name)) / published.sd(name);
    Table table =
        Table.create(
            "The published conventions and the text's",
            StringColumn.create("parameter", names),
            DoubleColumn.create("mean", names.stream().mapToDouble(published::mean)),
            DoubleColumn.create("mean_by_the_text", names.stream().mapToDouble(text::mean)),
            DoubleColumn.create("shift_in_sd", names.stream().mapToDouble(shift)));
    List<Score> scores =
        List.of(
            Score.unpublished(
                    "Log evidence by the text, less that by the published conventions",
                    text.logEvidence() - published.logEvidence())
                .withError(Math.hypot(text.logEvidenceError(), published.logEvidenceError())),
            Score.unpublished(
                "Mean threshold by the text, over that by the published conventions",
                text.mean("threshold") / published.mean("threshold")));
    boolean simulated = published.simulated() || text.simulated();
    return Exhibit.of("conventions", simulated ? Simulated.mark(table) : table, scores)
        .captioned(
            "The published numbers add the two shocks' s.d. in the threshold and let the two"
                + " Livingston series share an error. The text does neither.");
  }

  static Exhibit exhibit(Replication run, Fit published) {
    Anchored byTheText = Anchored.baseline().withConventions(Conventions.TEXT);
    return exhibit(published, run.fit(byTheText, published.data()));
  }
}
