package mooring.data.internal.economy;

import java.io.Serializable;
import java.time.Month;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mooring.data.internal.economy.SurveyQuestion.Span;

/**
 * A question asked in one month, as weights on quarterly inflation: the growth of the quarterly
 * average price. Quarter 0 is the last that had ended before the survey. Rates up to it are data,
 * and a model forecasts the rest.
 *
 * @param series the survey and question, as {@code spf_year_1}
 */
public record QuarterlyItem(String series, SurveyQuestion question, Month asked)
    implements Serializable {
  private static final int SHORT_TERM_MONTHS = 24;

  /** The item that a column names, as {@code spf_year_1_jan} and {@code spf_rolling_11_m1} do. */
  public static Optional<QuarterlyItem> inColumn(String column) {
    String name = column.toLowerCase(Locale.ROOT);
    String series = name.substring(0, Math.max(0, name.lastIndexOf('_')));
    return SurveyQuestion.inColumn(series)
        .flatMap(
            question ->
                Arrays.stream(Month.values())
                    .map(month -> new QuarterlyItem(series, question, month))
                    .filter(item -> item.column().equals(name))
                    .findFirst());
  }

  public String column() {
    return series + question.timing(asked);
  }

  /** Whether the question ends within two years, in whatever month it is asked. */
  public boolean isShortTerm() {
    return question.span(Month.JANUARY).end() <= SHORT_TERM_MONTHS;
  }

  /**
   * The weight on the rate that many quarters ahead. A calendar year's average gets the tent (1, 2,
   * 3, 4, 3, 2, 1)/16. A single month's price lies on the line between two quarters' averages.
   */
  public double weight(int ahead) {
    Span span = question.span(asked);
    int base = span.base() + SurveyQuestion.place(asked); // counted from quarter 0's last month
    int covered = 0;
    if (span.length() == 1) {
      for (int month = 3 * ahead - 3; month < 3 * ahead; month++) {
        covered += month > base && month <= base + span.gap() ? 1 : 0;
      }
      return covered / (double) span.gap();
    }
    int quarters = span.length() / 3;
    int gap = span.gap() / 3;
    int first = Math.floorDiv(base + 2, 3);
    covered = Math.min(first + quarters, ahead) - Math.max(first, ahead - gap);
    return Math.max(0, covered) / (double) (quarters * gap);
  }

  /** No later quarter has any weight. */
  public int horizon() {
    return (question.span(asked).end() + SurveyQuestion.place(asked)) / 3 + 1;
  }

  /** The share of the answer that is a forecast. */
  public double futureWeight() {
    return IntStream.rangeClosed(1, horizon()).mapToDouble(this::weight).sum();
  }

  /**
   * The weighted average of future rates that an answer implies: the answer less its known part,
   * over the weight that is left.
   *
   * @param inflation the rate that many quarters ahead, for 0 and below
   */
  public double futurePart(double answer, IntToDoubleFunction inflation) {
    double known = 0;
    for (int ahead = Math.floorDiv(question.span(asked).base(), 3); ahead <= 0; ahead++) {
      known += weight(ahead) == 0 ? 0 : weight(ahead) * inflation.applyAsDouble(ahead);
    }
    return (answer - known) / futureWeight();
  }
}
