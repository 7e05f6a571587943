package mooring.data.internal.economy;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mooring.data.Quarter;
import mooring.data.internal.format.Grid;
import mooring.data.internal.format.Grid.Row;
import mooring.data.internal.format.NoTable;
import mooring.data.internal.format.TableFile;
import mooring.data.internal.table.HeadedGrid;
import mooring.data.internal.table.Numbers;
import mooring.work.InputException;

/**
 * The ECB's Survey of Professional Forecasters: a CSV file a round, alone or in the ECB's archive.
 * A file stacks several tables, of which the first is headline inflation. An answer is the mean of
 * the point forecasts, and a round is taken in its quarter's first month.
 */
public final class EcbRounds {
  private static final Pattern ROUND = Pattern.compile("(?i)\\d{4}Q[1-4]");

  private EcbRounds() {}

  public static List<Answer> read(TableFile book) {
    List<Answer> answers = new ArrayList<>();
    if (book.sheetNames().isEmpty()) {
      answers.addAll(book.table("", grid -> round(book.name(), grid)));
    }
    for (String sheet : book.sheetNames()) {
      book.sheet(sheet).ifPresent(grid -> answers.addAll(round(sheet, grid)));
    }
    return answers;
  }

  private static List<Answer> round(String name, Grid grid) {
    HeadedGrid frame = HeadedGrid.withColumn(grid, "TARGET_PERIOD");
    Matcher round = ROUND.matcher(name);
    if (!round.find()) {
      throw new NoTable(grid.source() + ": a round's file must be named for it, as 2010Q1.csv");
    }
    Quarter quarter = Quarter.parse(round.group());
    int target = frame.require("TARGET_PERIOD");
    int point = frame.require("POINT");
    frame.learnNumbers(IntStream.of(point));
    Map<String, DoubleSummaryStatistics> points = new TreeMap<>();
    List<Answer> answers = new ArrayList<>();
    // The next table's title ends this one.
    Predicate<Row> words = row -> row.cells().stream().noneMatch(Numbers::isNumber);
    for (Row row : frame.rows().stream().dropWhile(words).takeWhile(words.negate()).toList()) {
      double value = frame.number(row, point);
      if (!Double.isNaN(value)) {
        points
            .computeIfAbsent(row.cell(target), unseen -> new DoubleSummaryStatistics())
            .accept(value);
      }
    }
    if (points.isEmpty()) {
      throw new InputException(grid.source() + ": the first table has no point forecast");
    }
    YearMonth month = quarter.month(1);
    try {
      points.forEach(
          (period, values) ->
              SurveyQuestion.parse(period, month, SurveyQuestion.Kind.YEAR)
                  .map(
                      question ->
                          new Answer(
                              quarter.toString(),
                              month,
                              period,
                              question,
                              values.getAverage(),
                              values.getCount()))
                  .ifPresent(answers::add));
    } catch (InputException cause) {
      throw new InputException(
          grid.source() + ", column TARGET_PERIOD: " + cause.getMessage(), cause);
    }
    return answers;
  }
}
