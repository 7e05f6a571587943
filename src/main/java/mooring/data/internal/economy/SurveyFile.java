package mooring.data.internal.economy;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import mooring.data.Quarter;
import mooring.data.internal.economy.SurveyQuestion.Kind;
import mooring.data.internal.format.Grid;
import mooring.data.internal.format.Grid.Row;
import mooring.data.internal.format.TableFile;
import mooring.data.internal.table.DatedGrid;
import mooring.data.internal.table.HeadedGrid;
import mooring.data.internal.table.Numbers;
import mooring.data.internal.table.UnitChecks;
import mooring.work.InputException;

/**
 * Reads a file of a [survey] section: one question, a column for each, or a column of targets. Of a
 * month's answers to a question it keeps the first on or after the section's day, or else the last.
 */
public final class SurveyFile {
  private record Cell(int row, int column, SurveyQuestion question, String target, double value) {}

  private final Section section;
  private final DatedGrid dated;
  private final HeadedGrid frame;
  private final boolean fractions;
  private final List<Answer> answers;

  private SurveyFile(Grid grid, Section section) {
    this.section = section;
    dated = DatedGrid.of(grid, null);
    frame = dated.frame();
    fractions = section.is("unit", "percent", "fraction");
    Map<SurveyQuestion, Map<YearMonth, List<Cell>>> sorted = new LinkedHashMap<>();
    for (Cell cell : cells()) {
      sorted
          .computeIfAbsent(cell.question, unseen -> new TreeMap<>())
          .computeIfAbsent(month(cell.row), unseen -> new ArrayList<>())
          .add(cell);
    }
    if (sorted.isEmpty()) {
      throw section.fault(
          "where",
          frame.source()
              + " holds no answer"
              + (section.get("where").isEmpty() ? "" : " in such rows"));
    }
    List<Cell> kept = new ArrayList<>();
    for (Map<YearMonth, List<Cell>> months : sorted.values()) {
      List<Cell> series = months.values().stream().map(this::ofTheMonth).toList();
      checkUnits(series);
      kept.addAll(series);
    }
    // A single round has one answer to each question, so the file is also judged as a whole.
    if (!statesUnit(kept.get(0)) && kept.stream().allMatch(cell -> cell.value < 1)) {
      checkUnits(kept);
    }
    answers = kept.stream().map(this::answer).toList();
  }

  public static SurveyFile read(TableFile book, Section section) {
    return book.table(section.name(), grid -> new SurveyFile(grid, section));
  }

  public List<Answer> answers() {
    return answers;
  }

  public boolean isSimulated() {
    return dated.isSimulated();
  }

  private List<Cell> cells() {
    Kind years = section.is("years", "average", "december") ? Kind.DECDEC : Kind.YEAR;
    Optional<String> question = section.get("question");
    section.get("question", SurveyQuestion::parse);
    int target = section.get("target").map(frame::require).orElseGet(() -> frame.find("target"));
    if (question.isPresent() && section.get("target").isPresent()) {
      throw section.fault("target", "give a question or a column of targets, not both");
    }
    List<Integer> columns =
        question.isPresent() || target >= 0
            ? List.of(dated.valueColumn(section.all("column"), "value"))
            : section.all("column").isEmpty()
                ? dated.numberColumns().values().stream()
                    .filter(column -> column != respondents())
                    .toList()
                : section.all("column").stream().map(frame::require).toList();
    if (columns.contains(target)) {
      frame.require("value");
    }
    List<Cell> cells = new ArrayList<>();
    Predicate<Row> wanted = wanted();
    for (int i = 0; i < frame.rows().size(); i++) {
      Row row = frame.rows().get(i);
      for (int column : wanted.test(row) ? columns : List.<Integer>of()) {
        double value = frame.number(row, column);
        String text =
            question.orElseGet(() -> target >= 0 ? row.cell(target) : frame.bareName(column));
        try {
          Optional<SurveyQuestion> asked =
              Double.isNaN(value) ? Optional.empty() : SurveyQuestion.parse(text, month(i), years);
          if (asked.isPresent()) {
            cells.add(
                new Cell(
                    i,
                    column,
                    asked.get(),
                    text,
                    fractions && !frame.statesUnit(column) ? Numbers.percent(value) : value));
          }
        } catch (InputException cause) {
          throw frame.fault(
              row,
              target >= 0 ? target : column,
              cause.getMessage()
                  + (target >= 0 ? "" : "; or set column and question in the economy's file"));
        }
      }
    }
    return cells;
  }

  private Predicate<Row> wanted() {
    Predicate<Row> wanted = row -> true;
    for (String condition : section.all("where")) {
      String[] sides = condition.split("\\s*=\\s*", 2);
      if (sides.length < 2) {
        throw section.fault("where", "write a condition as where = COLUMN = VALUE");
      }
      int column = frame.require(sides[0]);
      wanted = wanted.and(row -> row.cell(column).equalsIgnoreCase(sides[1]));
    }
    return wanted;
  }

  private Cell ofTheMonth(List<Cell> cells) {
    int from = section.number("day", 15, 1, 31);
    TreeMap<Integer, List<Cell>> days =
        cells.stream()
            .collect(
                Collectors.groupingBy(
                    cell -> dated.day(cell.row), TreeMap::new, Collectors.toList()));
    List<Cell> same =
        Optional.ofNullable(days.ceilingEntry(from)).orElse(days.lastEntry()).getValue();
    Cell first = same.get(0);
    if (!section.is("repeats", "refuse", "mean") && same.size() > 1) {
      throw dated.fault(
          same.get(1).row,
          same.get(1).column,
          "this date and target are also in row %s; in the economy's file, choose rows with where, or set repeats = mean"
              .formatted(frame.rows().get(first.row).number()));
    }
    double mean = same.stream().mapToDouble(Cell::value).average().orElseThrow();
    return new Cell(first.row, first.column, first.question, first.target, mean);
  }

  private void checkUnits(List<Cell> series) {
    Cell first = series.get(0);
    UnitChecks.rates(
        series.stream().mapToDouble(Cell::value).toArray(),
        frame.name(first.column),
        statesUnit(first),
        (i, cause) -> dated.fault(series.get(i).row, series.get(i).column, cause));
  }

  private boolean statesUnit(Cell cell) {
    return section.get("unit").isPresent() || frame.statesUnit(cell.column);
  }

  private Answer answer(Cell cell) {
    YearMonth month = month(cell.row);
    int day = dated.day(cell.row);
    String date =
        dated.namesQuarters()
            ? Quarter.of(month).toString()
            : day > 0 ? month.atDay(day).toString() : month.toString();
    return new Answer(
        date,
        month,
        cell.target,
        cell.question,
        cell.value,
        frame.number(frame.rows().get(cell.row), respondents()));
  }

  private int respondents() {
    return frame.find("respondents", "numeroRespondentes");
  }

  /** A survey dated by quarter is taken in that quarter's middle month, unless the section says. */
  private YearMonth month(int row) {
    YearMonth month = dated.month(row);
    return dated.namesQuarters() || section.get("month").isPresent()
        ? Quarter.of(month).month(section.number("month", 2, 1, 3))
        : month;
  }
}
