package mooring.papers.sticky;

import java.util.ArrayList;
import java.util.List;
import mooring.model.sticky.Identification;
import mooring.papers.Exhibit;
import mooring.papers.Score;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Section S2: two cases that are identified, and one that is not. */
final class RankConditions {
  private RankConditions() {}

  static Exhibit exhibit() {
    List<String> cases =
        List.of("Stock-Watson, θ = 0.75", "Sticky, θ = 0.75, λ = 0.3", "Stock-Watson, θ = 0");
    List<Identification> checks =
        List.of(
            Identification.stockWatson(0.75, 0.2, 0.4, 0.1),
            Identification.sticky(0.75, 0.3, 0.2, 0.4, 0.1, 0.1),
            Identification.stockWatson(0, 0.2, 0.4, 0.1));
    List<Table> parts = new ArrayList<>();
    List<Score> scores = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      Table part = checks.get(i).table();
      String label = cases.get(i);
      double missing = part.intColumn("needed").sum() - part.intColumn("rank").sum();
      String quantity = "Missing ranks: " + label;
      scores.add(i < 2 ? Score.atMost(quantity, 0, missing) : Score.unpublished(quantity, missing));
      parts.add(part.insertColumn(0, StringColumn.create("model", label, label, label)));
    }
    return Exhibit.of("identification", parts.stream().reduce(Table::append).orElseThrow(), scores)
        .captioned(
            "Section S2, with the variances at their prior means. Without persistence the gap cannot be told from the noise.");
  }
}
