package mooring.data.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import mooring.data.Csv;
import mooring.data.Quarter;
import mooring.data.Tables;
import mooring.data.internal.format.Grid;
import mooring.data.internal.format.TableFile;
import mooring.data.internal.table.Dates;
import mooring.data.internal.table.Frequency;
import mooring.data.internal.table.Numbers;
import mooring.data.internal.table.UserTable;
import mooring.work.InputException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.StringLength;
import tech.tablesaw.api.Table;

class ParserPropertiesTest {
  private static Table read(String text) {
    return UserTable.readAll(
        TableFile.open(new RawFile("t", text.getBytes(StandardCharsets.UTF_8))));
  }

  @Property(seed = "1", tries = 200)
  void everySpellingOfAQuarterGivesIt(
      @ForAll @IntRange(min = 1700, max = 2200) int year,
      @ForAll @IntRange(min = 1, max = 4) int number,
      @ForAll @IntRange(min = -99, max = 99) int step) {
    Quarter quarter = new Quarter(year, number);
    for (String form : List.of("%dQ%d", "%d:%d", "%d:q%d", " %d-Q%d ", "Q%2$d %1$d", "%2$dQ%1$d")) {
      assertThat(Quarter.parse(String.format(Locale.ROOT, form, year, number))).isEqualTo(quarter);
    }
    assertThat(quarter.until(quarter.plus(step))).isEqualTo(step);
    assertThat(quarter.plus(step).month(2)).isEqualTo(quarter.month(2).plusMonths(3L * step));
  }

  @Property(seed = "1", tries = 200)
  void everySpellingOfADayGivesItsMonth(@ForAll @IntRange(min = -15_000, max = 30_000) int days) {
    LocalDate day = LocalDate.ofEpochDay(days);
    int month = 12 * day.getYear() + day.getMonthValue() - 1;
    for (String form :
        List.of(
            "yyyy-MM-dd",
            "yyyy/M/d",
            "yyyyMMdd",
            "yyyyMM",
            "yyyy:MM",
            "yyyy'M'M",
            "MMMM yyyy",
            "d MMM yyyy",
            "MMMM d, yyyy",
            "MM/yyyy",
            "yyyy-MM-dd'T23:30:00-05:00'")) {
      String text = DateTimeFormatter.ofPattern(form, Locale.ENGLISH).format(day);
      assertThat(Dates.period(text, Frequency.MONTHLY, false)).as(text).isEqualTo(month);
    }
    // Spreadsheets count 1 January 1970 as day 25569.
    assertThat(Dates.period(Integer.toString(days + 25_569), Frequency.MONTHLY, false))
        .isEqualTo(month);
  }

  @Property(seed = "1", tries = 300)
  void numbersReadAsEachCountryWritesThem(
      @ForAll @DoubleRange(min = -1e7, max = 1e7) @Scale(4) double value) {
    for (String tag : List.of("en-US", "de-DE", "fr-FR", "de-CH", "sv-SE")) {
      for (String form : List.of("%.4f", "%,.4f", "%.11e")) {
        String text = Grid.clean(String.format(Locale.forLanguageTag(tag), form, value));
        Numbers numbers = new Numbers(false);
        numbers.observe(text);
        assertThat(numbers.parse(text)).as(text).isEqualTo(value);
      }
    }
  }

  @Property(seed = "1", tries = 200)
  void anyFiniteDoubleReadsBackFromCsvExactly(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
    double[] values = {1, Double.isFinite(value) ? value : 0};
    Table table = Tables.series(Tables.monthly(YearMonth.of(2000, 1), 2), "x", values);
    assertThat(Tables.values(read(Csv.text(table)), "x")).containsExactly(values, within(0.0));
  }

  @Property(seed = "1", tries = 1000)
  void aGarbledRowIsReadOrRefusedByNameAndSpoilsNoOther(
      @ForAll
          @StringLength(max = 10)
          @Chars({'0', '1', '2', '9', '.', ',', '-', 'Q', 'e', ':', '"', ' ', '(', ')', '%', '\''})
          String junk,
      @ForAll boolean inDate) {
    String text = "quarter,x\n1981Q1,1.5\n1981Q2,2.5\n" + (inDate ? junk + ",3" : "1981Q3," + junk);
    try {
      Table table = Tables.window(read(text), "1981Q1", "1981Q2");
      assertThat(Tables.values(table, "x")).containsExactly(1.5, 2.5);
    } catch (InputException refusal) {
      assertThat(refusal).hasMessageStartingWith("t, row 4");
    }
  }
}
