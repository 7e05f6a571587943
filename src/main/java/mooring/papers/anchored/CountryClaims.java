package mooring.papers.anchored;

import java.util.ArrayList;
import java.util.List;
import mooring.data.Tables;
import mooring.model.anchored.History;
import mooring.papers.Score;
import mooring.papers.anchored.Countries.Result;
import mooring.papers.internal.Series;
import mooring.papers.internal.Years;
import tech.tablesaw.api.Table;

/** What the paper's section 9.2 says of each country, as numbers. */
final class CountryClaims {
  private static final String IMF = "The IMF's forecasts stand in for the proprietary Consensus.";

  private final Result result;
  private final Table table;
  private final Years years;
  private final List<Score> scores = new ArrayList<>();

  private CountryClaims(Result result) {
    this.result = result;
    table = result.paths().data();
    years = new Years(table);
  }

  /** "Fairly close" is read as a correlation of 0.7, and "respond to" inflation as one of 0.5. */
  static List<Score> shortTerm(List<Result> results) {
    return results.stream()
        .flatMap(result -> new CountryClaims(result).shortTerm().stream())
        .toList();
  }

  static List<Score> longTerm(List<Result> results) {
    return results.stream()
        .flatMap(result -> new CountryClaims(result).longTerm().stream())
        .toList();
  }

  /** "Extremely close" to the US posterior is read as half a standard deviation. */
  static List<Score> posterior(List<Result> results, double[] shifts) {
    List<Score> scores = new ArrayList<>();
    for (int i = 0; i < shifts.length; i++) {
      Result result = results.get(i);
      Score shift =
          Score.atMost(
                  result.country().name() + ": largest shift of a shared parameter", 0.5, shifts[i])
              .withError(1 / Math.sqrt(result.fit().ess()));
      scores.add(marked(result, shift));
    }
    return scores;
  }

  private List<Score> shortTerm() {
    double[] next = Tables.values(table, "next_year");
    atLeast(
        "correlation of the two forecasts",
        0.7,
        Series.correlation(Tables.values(table, "this_year"), next));
    atLeast(
        "correlation of next year's with inflation",
        0.5,
        Series.correlation(Series.yearOnYear(table), next));
    return scores;
  }

  /** An episode "of poor anchoring" is read as one that is more likely than not. */
  private List<Score> longTerm() {
    double[][] draws = result.paths().of(History::longRun);
    double[] model = Series.median(draws);
    double[] survey = Tables.values(table, "long_term");
    double[] gain = Series.median(result.paths().of(History::gain));
    double[] unanchored = result.paths().mean(History::unanchored);
    atLeast(
        "share of long-term forecasts inside the 95% band",
        0.5, Series.shareInside(draws, survey, 95));
    atMost(
        "median gain in 1996-2015 over that in the 1980s",
        1,
        years.of(gain, 1996, 2015).getMean() / years.of(gain, 1980, 1989).getMean());
    switch (result.country().name()) {
      case "Canada" ->
          atMost(
              "probability of being unanchored, 2010-2015, mean",
              0.2,
              years.of(unanchored, 2010, 2015).getMean());
      case "France", "Italy" ->
          atMost(peak(2008, 2012), 0.5, years.of(unanchored, 2008, 2012).getMax());
      case "Germany" -> {
        atLeast(peak(1990, 1994), 0.5, years.of(unanchored, 1990, 1994).getMax());
        atMost(peak(2008, 2012), 0.5, years.of(unanchored, 2008, 2012).getMax());
      }
      case "Spain" -> atLeast(peak(2008, 2012), 0.5, years.of(unanchored, 2008, 2012).getMax());
      case "Japan" -> {
        atLeast(peak(1998, 2015), 0.5, years.of(unanchored, 1998, 2015).getMax());
        atLeast("least long-term expectation, 1990-2015", 0, years.of(model, 1990, 2015).getMin());
        atLeast(
            "long-term forecast less the model, 1990-2015",
            0,
            years.gap(survey, model, 1990, 2015));
      }
      case "Sweden" ->
          atMost(
              "long-term forecast less the model, 1992-1996",
              0,
              years.gap(survey, model, 1992, 1996));
      case "Switzerland" -> {
        atLeast(peak(2010, 2015), 0.5, years.of(unanchored, 2010, 2015).getMax());
        atLeast(
            "long-term forecast less the model, 2013-2015",
            0.5,
            years.gap(survey, model, 2013, 2015));
      }
      default -> {}
    }
    return scores;
  }

  private static String peak(int first, int last) {
    return "probability of being unanchored, " + first + "-" + last + ", greatest";
  }

  private void atLeast(String quantity, double low, double ours) {
    scores.add(marked(result, Score.atLeast(result.country().name() + ": " + quantity, low, ours)));
  }

  private void atMost(String quantity, double high, double ours) {
    scores.add(marked(result, Score.atMost(result.country().name() + ": " + quantity, high, ours)));
  }

  private static Score marked(Result result, Score claim) {
    return result.country().hasImfForecasts() ? Shared.standIn(claim, IMF) : claim;
  }
}
