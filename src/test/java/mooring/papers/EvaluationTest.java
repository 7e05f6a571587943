package mooring.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import mooring.bayes.Parameter;
import mooring.bayes.Prior;
import mooring.bayes.StateModel;
import mooring.data.DataFolder;
import mooring.data.Quarter;
import mooring.data.Tables;
import mooring.filter.Equations;
import mooring.work.Settings;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

/** On made-up files in the publishers' layouts. */
class EvaluationTest {
  private static final YearMonth START = YearMonth.of(1983, 12);
  private static final int MONTHS = 12 * 18;
  private static final Quarter LAST_ORIGIN = Quarter.parse("1996Q3");

  /** Monthly inflation as a random walk with noise. */
  private static final StateModel LEVEL =
      StateModel.of(
          "level",
          List.of(Parameter.of("sd_noise", "of the noise", Prior.gamma(1, 0.5))),
          at -> {
            var e = new Equations();
            var level = e.linear("level", 3, 9);
            level.is(level.lag().plus(e.shock("lasting", 0.3)));
            return e.observe("inflation", level, at.get("sd_noise"));
          });

  @TempDir Path root;

  private static double index(int month, double wobble) {
    return 100 * Math.exp(0.0025 * month + wobble * Math.sin(month * month));
  }

  /** All that is published after the last origin, revisions included, differs by {@code shift}. */
  private DataFolder files(double shift) throws IOException {
    Path folder = Files.createDirectory(root.resolve("shift " + shift));
    List<String> today = new ArrayList<>(List.of("observation_date,CPIAUCSL"));
    List<List<Object>> vintages = new ArrayList<>(List.of(new ArrayList<>(List.of("DATE"))));
    List<List<Object>> surveys =
        new ArrayList<>(
            List.of(List.of("YEAR", "QUARTER", "CPI1", "CPI2", "CPI3", "CPI4", "CPI5", "CPI6")));
    List<Quarter> quarters = Tables.quarters(Tables.quarterly(Quarter.parse("1985Q1"), 60));
    for (Quarter q : quarters) {
      vintages.get(0).add(String.format(Locale.ROOT, "CPI%sQ%s", q.year() % 100, q.number()));
      double answer = 3 + Math.sin(q.decimalYear()) + (q.compareTo(LAST_ORIGIN) > 0 ? shift : 0);
      surveys.add(List.of(q.year(), q.number(), answer, answer, answer, answer, answer, answer));
    }
    for (int m = 0; m < MONTHS; m++) {
      YearMonth month = START.plusMonths(m);
      today.add(month + "-01," + index(m, 0.001 + 0.001 * shift));
      List<Object> row = new ArrayList<>(List.of(month.toString().replace('-', ':')));
      for (Quarter q : quarters) {
        boolean later = q.compareTo(LAST_ORIGIN) > 0 || !month.isBefore(LAST_ORIGIN.month(1));
        row.add(month.isAfter(q.month(1)) ? "#N/A" : index(m, 0.001 + (later ? 0.001 * shift : 0)));
      }
      vintages.add(row);
    }
    Files.write(folder.resolve("CPIAUCSL.csv"), today);
    write(folder.resolve("cpiQvMd.xlsx"), "cpi", vintages);
    write(folder.resolve("Mean_CPI_Level.xlsx"), "Mean_Level", surveys);
    return DataFolder.at(folder);
  }

  private static void write(Path file, String name, List<List<Object>> rows) throws IOException {
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet(name);
      for (int r = 0; r < rows.size(); r++) {
        for (int c = 0; c < rows.get(r).size(); c++) {
          if (rows.get(r).get(c) instanceof Number number) {
            sheet.value(r, c, number);
          } else {
            sheet.value(r, c, rows.get(r).get(c).toString());
          }
        }
      }
    }
  }

  private static Table race(DataFolder data, String to, int threads) {
    Evaluation evaluation = Evaluation.on(data);
    Table all =
        evaluation
            .race(
                List.of(evaluation.entrant(LEVEL, "ucsv")),
                "1995Q4",
                to,
                Settings.quick().withThreads(threads))
            .forecasts();
    return all.where(
        all.stringColumn("origin")
            .eval((String q) -> Quarter.parse(q).compareTo(LAST_ORIGIN) <= 0));
  }

  @Test
  void laterDataRevisionsAndThreadsChangeNoEarlierForecast() throws IOException {
    Table plain = race(files(0), LAST_ORIGIN.toString(), 1);
    Table changed = race(files(2), "1997Q1", 2);

    assertThat(plain.rowCount()).isEqualTo(3 * 4 * 5);
    assertThat(Tables.values(changed, "mean")).containsExactly(Tables.values(plain, "mean"));
    assertThat(Tables.values(changed, "sd")).containsExactly(Tables.values(plain, "sd"));
    assertThat(Tables.values(changed, "actual")).isNotEqualTo(Tables.values(plain, "actual"));
    // Prices grow by 3% a year, and a monthly model's five weights must add up to that.
    assertThat(plain.doubleColumn("mean").get(4)).isCloseTo(3, within(0.6));
  }

  @Test
  void everyFamilysTableEndsWithWhatWasKnown() {
    Evaluation evaluation = Evaluation.on(DataFolder.sample());
    List<String> ends = new ArrayList<>();
    for (String name : List.of("anchored", "sluggish", "sticky-m0", "curve", "ucsv")) {
      Table known = evaluation.entrant(name).known().apply(Quarter.parse("2010Q2"));
      int last = known.rowCount() - 1;
      ends.add(
          known.getString(last, 0)
              + " "
              + known.numericColumns().stream().filter(c -> !c.isMissing(last)).count());
    }

    // The June Livingston survey and the quarter's inflation are still to come.
    assertThat(ends).containsExactly("2010Q2 2", "2010-05 7", "2010Q1 6", "2010-05 8", "2010-03 1");
  }
}
