package mooring.notebook.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import mooring.notebook.internal.LessonFile.Cell;
import mooring.work.InputException;
import mooring.work.Settings;
import mooring.work.Tasks;
import mooring.work.internal.AtomicFiles;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Marks handed-in notebooks by running the teacher's checks on the students' code. */
public final class Gradebook {
  private static final List<String> OWN_COLUMNS =
      List.of("file", "lesson", "marks", "out_of", "notes");

  private final List<LessonFile> lessons;
  private final Duration limit;

  /** A gradebook for these notebooks with solutions, which allows a cell {@code limit}. */
  public Gradebook(List<Path> sources, Duration limit) {
    this.lessons = sources.stream().map(LessonFile::read).toList();
    this.limit = limit;
    lessons.forEach(Gradebook::requireMarkable);
  }

  /**
   * A row for each notebook in the folder and below it: its marks, the points of each check, the
   * text of each answer that a person must read, and why points were lost.
   */
  public Table mark(Path folder, Settings settings) {
    List<Path> files = notebooks(folder);
    List<Map<String, Object>> rows =
        Tasks.map(settings, "Grading", files.size(), i -> row(folder, files.get(i)));
    Table table = Table.create("marks");
    List.of("file", "lesson").forEach(name -> addColumn(table, name, false, rows));
    List.of("marks", "out_of").forEach(name -> addColumn(table, name, true, rows));
    lessons.stream()
        .flatMap(lesson -> lesson.cells().stream())
        .filter(cell -> rows.stream().anyMatch(row -> row.containsKey(cell.id())))
        .forEach(cell -> addColumn(table, cell.id(), cell.isCheck(), rows));
    addColumn(table, "notes", false, rows);
    return table;
  }

  private static void addColumn(
      Table table, String name, boolean numeric, List<Map<String, Object>> rows) {
    if (!table.containsColumn(name)) {
      Stream<Object> values = rows.stream().map(row -> row.getOrDefault(name, ""));
      table.addColumns(
          numeric
              ? DoubleColumn.create(
                  name, values.mapToDouble(v -> v instanceof Double d ? d : Double.NaN))
              : StringColumn.create(name, values.map(String::valueOf)));
    }
  }

  private static void requireMarkable(LessonFile lesson) {
    lesson.byId();
    for (Cell cell : lesson.cells()) {
      if (OWN_COLUMNS.contains(cell.id().toLowerCase(Locale.ROOT))) {
        throw new InputException(cell.place() + ": a grade_id may not be one of " + OWN_COLUMNS);
      } else if (cell.mark("grade").asBoolean() && (cell.id().isEmpty() || !(points(cell) >= 0))) {
        throw new InputException(cell.place() + ": a graded cell needs a grade_id and points");
      }
    }
    if (lesson.cells().stream().noneMatch(cell -> cell.mark("grade").asBoolean())) {
      throw new InputException(lesson.file() + " has no cell with nbgrader.grade in its metadata");
    }
  }

  private static double points(Cell cell) {
    return cell.mark("points").asDouble(Double.NaN);
  }

  /** Leaves out the copies that Jupyter and macOS keep under names with a leading dot. */
  private static List<Path> notebooks(Path folder) {
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> files =
          all.filter(
                  file ->
                      name(folder, file).matches("(?is)(?!(.*/)?\\.).*\\.ipynb(\\.json|\\.txt)?"))
              .filter(Files::isRegularFile)
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new InputException(folder + " is not a folder with notebooks (.ipynb) in it");
      }
      return files;
    } catch (UncheckedIOException failure) {
      throw new InputException(
          "cannot read all of " + folder + ": " + failure.getMessage(), failure);
    } catch (IOException failure) {
      throw AtomicFiles.cannot("read", folder, failure);
    }
  }

  private static String name(Path folder, Path file) {
    return folder.relativize(file).toString().replace('\\', '/');
  }

  private Map<String, Object> row(Path folder, Path file) {
    Map<String, Object> row = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    row.put("file", name(folder, file));
    LessonFile work;
    LessonFile lesson;
    try {
      work = LessonFile.read(file);
      lesson = lessonOf(work);
    } catch (InputException unreadable) {
      row.putAll(Map.of("marks", 0.0, "notes", unreadable.toString()));
      return row;
    }
    row.put("lesson", lesson.file().getFileName().toString());
    score(work, lesson, row);
    for (Cell cell : lesson.cells()) {
      if (cell.isAnswer() && cell.mark("grade").asBoolean()) {
        List<String> written =
            work.cells().stream().filter(c -> c.id().equals(cell.id())).map(Cell::text).toList();
        row.put(cell.id(), String.join("\n", written).replace(Handout.TEXT_STUB, "").strip());
      }
    }
    return row;
  }

  /** Students rename files, so a lesson is known by the ids of its answers and checks. */
  private LessonFile lessonOf(LessonFile work) {
    return lessons.stream()
        .filter(lesson -> shared(lesson, work) > 0)
        .max(
            Comparator.comparingLong((LessonFile lesson) -> shared(lesson, work))
                .thenComparing(lesson -> work.file().endsWith(lesson.file().getFileName())))
        .orElseThrow(() -> new InputException("none of its cells is from the lessons given"));
  }

  private static long shared(LessonFile lesson, LessonFile work) {
    return lesson.byId().values().stream()
        .filter(cell -> cell.isAnswer() || cell.isCheck())
        .filter(cell -> work.cells().stream().anyMatch(own -> own.id().equals(cell.id())))
        .count();
  }

  private void score(LessonFile work, LessonFile lesson, Map<String, Object> row) {
    List<Cell> cells = cellsToRun(work, lesson);
    List<String> faults = CellProcess.faults(cells.stream().map(Cell::text).toList(), limit);
    Map<String, Double> earned = new HashMap<>();
    List<String> notes = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      if (lesson.cells().contains(cell) && cell.isCheck()) {
        earned.put(cell.id(), faults.get(i).isEmpty() ? points(cell) : 0);
      }
      if (!faults.get(i).isEmpty() && !faults.get(i).endsWith(Handout.NOT_WRITTEN)) {
        String fault = faults.get(i).replaceFirst("(?<=" + Handout.NOT_WRITTEN + ").*", "");
        notes.add((cell.id().isEmpty() ? "cell " + cell.number() : cell.id()) + ": " + fault);
      }
    }
    row.putAll(earned);
    row.put("marks", earned.values().stream().mapToDouble(Double::doubleValue).sum());
    row.put(
        "out_of",
        lesson.cells().stream().filter(Cell::isCheck).mapToDouble(Gradebook::points).sum());
    row.put("notes", String.join(" | ", notes));
  }

  /**
   * The student's code cells as far as the last check, with the teacher's own in place of checks
   * and locked cells. A deleted check runs last, and a deleted locked cell first.
   */
  private static List<Cell> cellsToRun(LessonFile work, LessonFile lesson) {
    List<Cell> fixed =
        lesson.cells().stream()
            .filter(
                c -> c.isCheck() || (c.isCode() && !c.isAnswer() && c.mark("locked").asBoolean()))
            .toList();
    List<Cell> cells = new ArrayList<>();
    for (Cell own : work.cells()) {
      Cell cell =
          fixed.stream()
              .filter(c -> !c.id().isEmpty() && c.id().equals(own.id()))
              .findFirst()
              .orElse(own);
      if (cell.isCode()) {
        cells.add(cell);
      }
    }
    List<Cell> deleted = fixed.stream().filter(cell -> !cells.contains(cell)).toList();
    cells.addAll(0, deleted.stream().filter(cell -> !cell.isCheck()).toList());
    cells.addAll(deleted.stream().filter(Cell::isCheck).toList());
    while (!cells.isEmpty() && !cells.get(cells.size() - 1).isCheck()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }
}
