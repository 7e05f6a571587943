package mooring.papers.anchored;

import java.util.List;
import mooring.bayes.Fit;
import mooring.model.anchored.Anchored;
import mooring.model.anchored.Conventions;
import mooring.papers.Exhibit;
import mooring.papers.Replication;
import mooring.papers.Score;
import mooring.papers.internal.Posteriors;
import mooring.papers.internal.Sheet;
import tech.tablesaw.api.Table;

/** Beyond the paper: what the authors' unstated {@link Conventions} change. */
final class TextReading {
  private TextReading() {}

  static Exhibit exhibit(Fit published, Fit text) {
    List<String> names = published.priors().names();
    Table table =
        new Sheet<>("The published conventions and the text's", names)
            .text("parameter", name -> name)
            .numbers("mean", published::mean)
            .numbers("mean_by_the_text", text::mean)
            .numbers(
                "shift_in_sd",
                name -> (text.mean(name) - published.mean(name)) / published.sd(name))
            .table(published.simulated() || text.simulated());
    List<Score> scores =
        List.of(
            Score.unpublished(
                    "Log evidence by the text, less that by the published conventions",
                    text.logEvidence() - published.logEvidence())
                .withError(Posteriors.leadError(text, published)),
            Score.unpublished(
                "Mean threshold by the text, over that by the published conventions",
                text.mean("threshold") / published.mean("threshold")));

    return Exhibit.of("conventions", table, scores)
        .captioned(
            "The published numbers add the two shocks' s.d. in the threshold and let the two"
                + " Livingston series share an error. The text does neither.");
  }

  static Exhibit exhibit(Replication run, Fit published) {
    Anchored byTheText = Anchored.baseline().withConventions(Conventions.TEXT);
    return exhibit(published, run.fit(byTheText, published.data()));
  }
}
