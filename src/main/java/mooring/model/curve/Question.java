package mooring.model.curve;

import java.time.Month;
import java.time.YearMonth;
import java.util.Optional;
import mooring.data.internal.economy.SurveyQuestion;
import mooring.data.internal.economy.SurveyQuestion.Kind;
import org.jspecify.annotations.Nullable;

/**
 * What a survey asks, counted from the survey's own date. Every answer is an annual rate in
 * percent.
 *
 * <ul>
 *   <li>{@code quarter_1}: next quarter's average price level over this quarter's
 *   <li>{@code q4q4_1}: next year's fourth quarter over this year's
 *   <li>{@code q4q4_0_9}: the average of ten such years, this one first
 *   <li>{@code year_2}: the average price level two years on, over the year before that
 *   <li>{@code year_2_11}: the average of ten such years
 *   <li>{@code months_0_12}: from the survey's month to twelve months later
 *   <li>{@code decdec_1}: next December over this one
 *   <li>{@code rolling_11}: the twelve months that end eleven months after the survey's
 * </ul>
 */
public final class Question {
  private final SurveyQuestion asked;

  private Question(SurveyQuestion asked) {
    this.asked = asked;
  }

  /** The question of that name, such as {@code q4q4_0_9} or {@code one_year_ahead}. */
  public static Question parse(String name) {
    return new Question(SurveyQuestion.parse(name));
  }

  /**
   * As {@link #parse(String)}, and also a target named by the calendar: {@code 2024Q3}, {@code
   * 2025}, {@code 2026-2030}, {@code 2025 Q4/Q4}, {@code 2024-2033 Q4/Q4} or {@code 2025Dec}.
   */
  public static Question parse(String target, YearMonth asked) {
    return new Question(
        SurveyQuestion.parse(target, asked, Kind.YEAR).orElseThrow(SurveyQuestion::past));
  }

  /** The question that ends a column's name, as in {@code spf_quarter_1}. */
  static Optional<Question> inColumn(String column) {
    return SurveyQuestion.inColumn(column).map(Question::new);
  }

  /** The weights of an answer given in this month. */
  public Weights weights(Month month) {
    SurveyQuestion.Span span = asked.span(month);
    return new Weights(span.base(), span.length(), span.gap());
  }

  /** A suffix that is the same for just those months in which the weights are the same. */
  String timing(Month month) {
    return asked.kind() == Kind.MONTHS || asked.kind() == Kind.ROLLING ? "" : asked.timing(month);
  }

  @Override
  public String toString() {
    return asked.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Question question && asked.equals(question.asked);
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }
}
