package mooring.papers.now.internal;

import java.util.List;
import java.util.stream.Stream;
import mooring.plot.Figure;
import org.jspecify.annotations.Nullable;

/**
 * An answer to one of the page's questions.
 *
 * @param readings the numbers, the headline first
 * @param figure null if the numbers only add to another model's answer
 */
public record Finding(
    String question,
    String answer,
    String explanation,
    List<Reading> readings,
    @Nullable Figure figure) {
  public static final String ANCHORING = "Are expectations anchored?";
  public static final String LONG_RUN = "What is expected in the long run?";
  public static final String OUTLOOK = "Where is inflation going?";
  public static final String NEWS = "What did the last year's data change?";
  public static final String CURVE = "What is expected at each horizon?";
  public static final String NOWCAST = "What was inflation in the latest survey's quarter?";
  public static final String STICKINESS = "How sticky are forecasters?";

  /** The first of two answers that has a picture, with both models' numbers. */
  public Finding and(Finding other) {
    if (figure == null && other.figure != null) {
      return other.and(this);
    }
    List<String> ids = readings.stream().map(Reading::id).toList();
    Stream<Reading> more = other.readings.stream().filter(each -> !ids.contains(each.id()));
    return new Finding(
        question, answer, explanation, Stream.concat(readings.stream(), more).toList(), figure);
  }
}
