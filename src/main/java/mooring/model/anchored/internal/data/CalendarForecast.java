package mooring.model.anchored.internal.data;

import java.time.Month;
import java.util.Arrays;
import java.util.List;
import mooring.data.Quarter;
import mooring.data.Tables;
import mooring.data.internal.economy.QuarterlyItem;
import mooring.data.internal.economy.SurveyQuestion;
import tech.tablesaw.api.Table;

/**
 * One of the six forecasts of a calendar year's average inflation (the paper's appendix E). That
 * average weighs the seven quarterly rates from the second quarter of the year before to the year's
 * fourth by the tent (1, 2, 3, 4, 3, 2, 1)/16. The rates up to today's are data; the rest is the
 * model's forecast.
 *
 * @param yearsAhead 0 for this year, 1 for the next
 * @param quarter the quarter, 1 to 4, in which it is made
 */
public record CalendarForecast(int yearsAhead, int quarter) {
  public static final List<CalendarForecast> ALL =
      List.of(
          new CalendarForecast(0, 1),
          new CalendarForecast(0, 2),
          new CalendarForecast(1, 1),
          new CalendarForecast(1, 2),
          new CalendarForecast(1, 3),
          new CalendarForecast(1, 4));

  /** Such as next_year_q3. */
  public String name() {
    return column() + "_q" + quarter;
  }

  /** The paper counts the survey's own quarter as data, as if it were asked just after its end. */
  public QuarterlyItem item() {
    int years = yearsAhead - quarter / 4;
    return new QuarterlyItem(
        name(),
        new SurveyQuestion(SurveyQuestion.Kind.YEAR, years, years),
        Month.of(3 * quarter).plus(1));
  }

  /**
   * For each row, {@link QuarterlyItem#futurePart}. NaN in other quarters, or if a rate is missing.
   */
  public double[] futurePart(Table observables) {
    double[] inflation = Tables.values(observables, "inflation");
    double[] forecasts = Tables.values(observables, column());
    List<Quarter> quarters = Tables.quarters(observables);
    double[] part = new double[forecasts.length];
    Arrays.setAll(
        part,
        t ->
            quarters.get(t).number() == quarter
                ? item()
                    .futurePart(
                        forecasts[t], ahead -> t + ahead < 0 ? Double.NaN : inflation[t + ahead])
                : Double.NaN);
    return part;
  }

  /** The column of the forecasts as published. */
  public String column() {
    return yearsAhead == 0 ? "this_year" : "next_year";
  }
}
