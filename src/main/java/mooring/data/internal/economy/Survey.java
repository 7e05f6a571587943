package mooring.data.internal.economy;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import mooring.data.internal.table.Frequency;
import mooring.data.internal.table.RowDates;
import tech.tablesaw.api.Table;

/**
 * One survey's answers, at most one for each question and month.
 *
 * @param lag how many months before the survey's own lies the last whose prices respondents knew
 */
public record Survey(String name, int lag, List<Answer> answers) {
  /** The answers as published: a row for each month, and a column SURVEY_QUESTION for each. */
  public Table table() {
    RowDates all = dates(answers);
    Table table = all.calendar(name);
    byColumn()
        .forEach(
            (column, own) ->
                table.addColumns(
                    dates(own)
                        .spread(
                            column,
                            own.stream().mapToDouble(Answer::value).toArray(),
                            all.first(),
                            all.last())));
    return table;
  }

  /** The answers to each question, by its column. */
  public Map<String, List<Answer>> byColumn() {
    return answers.stream()
        .collect(
            Collectors.groupingBy(
                answer -> name + "_" + answer.question(), TreeMap::new, Collectors.toList()));
  }

  private static RowDates dates(List<Answer> answers) {
    return new RowDates(
        Frequency.MONTHLY,
        answers.stream()
            .map(Answer::month)
            .mapToInt(month -> 12 * month.getYear() + month.getMonthValue() - 1)
            .toArray());
  }
}
