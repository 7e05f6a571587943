package mooring.model.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import mooring.work.InputException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The calendar rule against the measurement equations of Aruoba's appendix, in their order. */
class QuestionTest {
  private static final NelsonSiegel SHAPE = new NelsonSiegel(0.11987689);

  /** A multiple of average inflation between two months. */
  private record Term(double times, int from, int to) {}

  private record Equation(String question, int month, double divisor, List<Term> terms) {
    double on(int k) {
      return terms.stream()
              .filter(term -> k > term.from && k <= term.to)
              .mapToDouble(term -> term.times / (term.to - term.from))
              .sum()
          / divisor;
    }
  }

  private static Equation windows(String question, int month, int count, int start, int length) {
    return new Equation(
        question,
        month,
        count,
        IntStream.range(start, start + count).mapToObj(s -> new Term(1, s, s + length)).toList());
  }

  private static Equation fromNow(String question, int month, double divisor, int... numbers) {
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < numbers.length; i += 3) {
      terms.add(new Term(numbers[i], numbers[i + 1], numbers[i + 2]));
    }
    return new Equation(question, month, divisor, terms);
  }

  private static List<Equation> appendix() {
    List<Equation> all = new ArrayList<>();
    all.add(fromNow("quarter_1", 2, 8, 2, 0, 2, 3, 0, 3, 3, 1, 4));
    quarters(all, 2, 2, 2, 5, 8);
    all.add(windows("q4q4_1", 2, 3, 8, 12));
    all.add(windows("q4q4_1", 5, 3, 5, 12));
    all.add(windows("q4q4_1", 8, 3, 2, 12));
    all.add(fromNow("q4q4_1", 11, 35, 11, 0, 11, 12, 0, 12, 12, 1, 13));
    all.add(windows("q4q4_2", 2, 3, 20, 12));
    all.add(windows("q4q4_2", 5, 3, 17, 12));
    all.add(windows("q4q4_2", 8, 3, 14, 12));
    all.add(windows("q4q4_2", 11, 3, 11, 12));
    longRun(all, "q4q4_0_4", 174, 56, 53, 50, 47);
    longRun(all, "q4q4_0_9", 354, 116, 113, 110, 107);
    quarters(all, 1, 1, 0, 3, 6, 9, 12);
    all.add(fromNow("quarter_1", 8, 8, 2, 0, 2, 3, 0, 3, 3, 1, 4));
    quarters(all, 11, 2, 2, 5, 8, 11);
    all.add(fromNow("quarter_1", 3, 6, 1, 0, 1, 2, 0, 2, 3, 0, 3));
    quarters(all, 12, 2, 1, 4, 7, 10);
    years(all, 3, 10, 22, 34, 46, 58);
    years(all, 6, 7, 19, 31, 43, 55);
    years(all, 10, 3, 15, 27, 39, 51);
    years(all, 12, 1, 13, 25, 37, 49);
    all.add(windows("year_2_11", 3, 12, 10, 120));
    all.add(windows("year_2_11", 6, 12, 7, 120));
    all.add(windows("year_2_11", 10, 12, 3, 120));
    all.add(windows("year_2_11", 12, 12, 1, 120));
    return all;
  }

  private static void quarters(List<Equation> all, int month, int ahead, int... starts) {
    for (int i = 0; i < starts.length; i++) {
      all.add(windows("quarter_" + (ahead + i), month, 3, starts[i], 3));
    }
  }

  private static void years(List<Equation> all, int month, int... starts) {
    for (int i = 0; i < starts.length; i++) {
      all.add(windows("year_" + (2 + i), month, 12, starts[i], 12));
    }
  }

  /** The published months, as they are subtracted on the left, then the three windows to come. */
  private static void longRun(List<Equation> all, String question, int divisor, int... ends) {
    int[][] known = {
      {1, -4, -3, 2, -3, -2},
      {1, -7, -6, 2, -6, -5, 9, -5, -2},
      {1, -10, -9, 2, -9, -8, 18, -8, -2},
      {1, -13, -12, 2, -12, -11, 27, -11, -2}
    };
    for (int i = 0; i < 4; i++) {
      IntStream ahead = IntStream.range(ends[i], ends[i] + 3).flatMap(n -> IntStream.of(n, 0, n));
      all.add(
          fromNow(
              question,
              2 + 3 * i,
              divisor,
              IntStream.concat(IntStream.of(known[i]), ahead).toArray()));
    }
  }

  @Test
  void oneRuleGivesAllFiftyNineEquations() {
    List<Equation> equations = appendix();
    assertThat(equations).hasSize(59);
    for (Equation equation : equations) {
      Weights weights = Question.parse(equation.question).weights(Month.of(equation.month));
      String item = "item " + (equations.indexOf(equation) + 1);
      for (int k = -30; k <= 160; k++) {
        assertThat(weights.on(k))
            .as("%s, month %s", item, k)
            .isCloseTo(equation.on(k), within(1e-14));
      }
      double[] expected = new double[3];
      for (Term term : equation.terms.stream().filter(term -> term.from >= 0).toList()) {
        for (int factor = 0; factor < 3; factor++) {
          expected[factor] +=
              term.times / equation.divisor * SHAPE.loadings(term.from, term.to)[factor];
        }
      }
      assertThat(weights.loadings(SHAPE)).as(item).containsExactly(expected, within(1e-13));
    }
  }

  @Test
  void theSecondItemHasTheAppendixsClosedForm() {
    double decay = 0.07;
    double common = 0;
    double extra = 0;
    for (int a = 2; a <= 4; a++) {
      common += (Math.exp(-a * decay) - Math.exp(-(a + 3) * decay)) / (9 * decay);
      extra += (a * Math.exp(-a * decay) - (a + 3) * Math.exp(-(a + 3) * decay)) / 9;
    }
    assertThat(Question.parse("quarter_2").weights(Month.MAY).loadings(new NelsonSiegel(decay)))
        .containsExactly(new double[] {1, -common, common + extra}, within(1e-14));
  }

  /** The Philadelphia Fed's ATSIX for January 1998. */
  @Test
  void theShapeGivesThePublishedCurveFromItsFactors() {
    double[] values =
        IntStream.of(3, 12, 120)
            .mapToObj(n -> SHAPE.loadings(0, n))
            .mapToDouble(z -> z[0] * 2.56982916 + z[1] * 0.49662242 + z[2] * 0.13572478)
            .toArray();
    assertThat(values)
        .containsExactly(new double[] {2.17197209, 2.346272396, 2.544741022}, within(2e-8));
  }

  @Property(seed = "1", tries = 200)
  void steadyInflationGivesItselfAsTheAnswer(
      @ForAll @IntRange(min = 1, max = 12) int month,
      @ForAll @IntRange(max = 3) int kind,
      @ForAll @IntRange(max = 9) int first,
      @ForAll @IntRange(min = 1, max = 12) int span) {
    String name =
        List.of("quarter", "q4q4", "year", "months").get(kind) + "_" + first + "_" + (first + span);
    Weights weights = Question.parse(name).weights(Month.of(month));
    assertThat(weights.realised(k -> 3) + 3 * weights.loadings(SHAPE)[0])
        .isCloseTo(3, within(1e-12));
    assertThat(Question.parse(name)).hasToString(name);
  }

  @Test
  void calendarTargetsAreCountedFromTheSurvey() {
    YearMonth asked = YearMonth.of(2008, 10);
    assertThat(
            List.of(
                    "2009Q1",
                    "Q3 2009",
                    "2010",
                    "2010-2019",
                    "2009 Q4/Q4",
                    "2008 - 2017 q4/q4",
                    "Year 2")
                .stream()
                .map(target -> Question.parse(target, asked).toString()))
        .containsExactly(
            "quarter_1", "quarter_3", "year_2", "year_2_11", "q4q4_1", "q4q4_0_9", "year_2");
  }

  @Test
  void aTargetThatCouldMeanTwoThingsIsRefused() {
    for (String target : List.of("10y", "months_12", "year_5_2", "quarter -1", "2007", "year_99")) {
      assertThatThrownBy(() -> Question.parse(target, YearMonth.of(2008, 10)))
          .as(target)
          .isInstanceOf(InputException.class);
    }
  }
}
