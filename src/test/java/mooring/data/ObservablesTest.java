package mooring.data;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.stream.Stream;
import mooring.data.Observables.Layout;
import mooring.testing.Notes;
import mooring.work.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.ColumnType;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

class ObservablesTest {
  private static final Layout LAYOUT = Layout.quarterly().rates("inflation").optionalRates("spf");
  private static final String CLEAN =
      "quarter,inflation,spf\n1981Q3,10.5,7.25\n1981Q4,-6.5,\n1982Q1,3,4\n";

  @TempDir private Path folder;

  private Table read(String text) throws IOException {
    return Observables.read(Files.writeString(folder.resolve("my data.csv"), text), LAYOUT);
  }

  private Table read(byte[] bytes) throws IOException {
    return Observables.read(Files.write(folder.resolve("my data.xlsx"), bytes), LAYOUT);
  }

  private static String dated(String first, String second, String third) {
    return CLEAN.replace("1981Q3", first).replace("1981Q4", second).replace("1982Q1", third);
  }

  static Stream<String> asPeopleSaveIt() {
    return Stream.of(
        CLEAN,
        CLEAN.replace(',', ';').replace('.', ','),
        "sep=;\r\n" + CLEAN.replace(',', ';').replace("\n", "\r\n"),
        CLEAN.replace(',', '\t').replace('.', ','),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("10.5", "\"10,5\"").replace("7.25", "7.25 %").replace("-6.5", "(6.5)"),
        CLEAN.replace("-6.5", "−6.5\u00A0").replace("10.5", "１０．５"),
        CLEAN.replace("-6.5", "6.5-").replace("10.5", "1.05E1"),
        "Prices, by quarter\nMarch 2024\n\n" + CLEAN.replace("\n", "\n,,\n") + "Source: made up\n",
        CLEAN.replace("spf\n", "spf\n,percent,percent\n") + "# 1982Q2,1,1\nTotal,7,11.25\n",
        CLEAN.toUpperCase(Locale.ROOT).replace("INFLATION", " Inflation (%) "),
        CLEAN.toLowerCase(Locale.ROOT).replace("quarter", ""),
        CLEAN.replace("1982", "quarter,inflation,spf\n1982"),
        dated("1981:3", "1981:4", "1982:1"),
        dated("Q3 1981", "Q4 1981", "Q1 1982"),
        dated("1981-07-01", "1981-10-01 00:00:00", "1982-01-01T00:00:00Z"),
        dated("7/1/1981", "10/1/1981", "1/1/1982"),
        dated("01.07.1981", "01.10.1981", "01.01.1982"),
        dated("30/09/81", "31/12/81", "31/03/82"),
        dated("Jul-81", "Oct-81", "Jan-82"),
        dated("29768", "29860", "29952"),
        dated("1981.5", "1981.75", "1982"),
        dated("1981.50", "1981.75", "1982.00").replace("quarter", "year"),
        dated("1981.625", "1981.875", "1982.125"),
        dated("1981.5", "1981.75", "1982.0").replace(',', ';').replace('.', ','),
        dated("1981:03", "1981:04", "1982:01").replace("quarter", "date"),
        dated("198103", "198104", "198201"),
        dated("1981,Q03", "1981,Q04", "1981,Q05,5,5\n1982,Q01").replace("quarter", "Year,Period"),
        dated("1981,3", "1981,4", "1982,1").replace("quarter", "year,period"),
        dated("jul/1981", "out/1981", "Janvier 1982").replace("quarter", "Data"),
        "quarter,1981Q3,1981Q4,1982Q1\ninflation,10.5,-6.5,3\nspf,7.25,,4",
        "A title\nland,,1981.5,1981.75,1982\nUS,inflation,10.5,-6.5,3\nUS,spf,7.25,,4",
        "year,1981,1981,1982\nquarter,3,4,1\ninflation,10.5,-6.5,3\nspf,7.25,,4",
        CLEAN.replace("spf", "spf (fraction)").replace("7.25", "0.0725").replace(",4", ",0.04"),
        """
 [{"date":"1981Q3","inflation":10.5,"spf":"7.25"},{"date":"1981Q4","inflation":-6.5,"spf":null},
  {"date":"1982Q1","spf":4,"inflation":3}]""",
        dated("1981,3", "1981.0,4.0", "\"1,982\",Q1").replace("quarter", "year,quarter"),
        "spf,note,Date,inflation\n4,,1982Q1,3\n#N/A,\"a, b\nc\",1981Q4,-6.5\n7.25,,1981Q3,10.5");
  }

  @ParameterizedTest
  @MethodSource("asPeopleSaveIt")
  void aFileAsPeopleSaveItReadsLikeACleanOne(String text) throws IOException {
    assertThat(Csv.text(read(text))).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
  void theEncodingIsFound(String encoding) throws IOException {
    String text = (encoding.equals("UTF-8") ? "\uFEFF" : "") + CLEAN.replace("-", "–");
    assertThat(Csv.text(read(text.getBytes(Charset.forName(encoding))))).isEqualTo(CLEAN);
    for (int rows : new int[] {1, 300}) {
      Table table =
          Tables.series(
              Tables.quarterly(new Quarter(1900, 1), rows), "Schätzung", new double[rows]);
      Path file =
          Files.writeString(folder.resolve("a.csv"), Csv.text(table), Charset.forName(encoding));
      assertThat(Observables.read(file).columnNames()).containsExactly("quarter", "Schätzung");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ,3,4   | ,3,4.o         | row 4, column spf: "4.o" is not a number
          ,3,4   | ,3,4d          | row 4, column spf: "4d" is not a number
          ,3,4   | ,3,4†          | row 4, column spf: "4†" is not a number
          ,3,4   | ,3,#DIV/0!     | row 4, column spf: "#DIV/0!" is not a number
          ,3,4   | ,3,1e999       | row 4, column spf: "1e999" is too large
          ,3,4   | ,3,"1,234"     | row 4, column spf: "1,234" could have a decimal mark or a thousands
          ,3,4   | ,3,4,5         | row 4, column 4: a value beyond the header's last column
          ,3,4   | ,3,"4          | row 4: a quotation mark is not closed
          ,3,4   | ,237.8,4       | row 4, column inflation: 237.8 looks like an index level
          -6.5   | -999           | row 3, column inflation: -999.0 looks like an index level or a code
          1982Q1 | 1981Q3         | row 4, column quarter: 1981Q3 is also in row 2
          1982Q1 | 1982Q5         | row 4, column quarter: "1982Q5" is not a quarter
          1982Q1 | 1982-02-30     | row 4, column quarter: "1982-02-30" is not a quarter
          1982Q1 | #REF!          | row 4, column quarter: "#REF!" is not a quarter
          1982Q1 | ''             | row 4, column quarter: the date is missing
          1982Q1 | 2982Q1         | row 4, column quarter: this date is over 25 years from every other
          1982Q1 | 02/04/1982     | row 4, column quarter: day and month could be either way round
          spf    | Inflation      | row 1, column inflation: two columns have this name
          spf    | sfp            | column sfp: the model has no such column; remove it, or name it one of spf
          inflation | cpi         | row 1: there is no column inflation; the columns are "quarter", "cpi"
          """)
  void aFaultIsNamedWithFileRowAndColumn(String good, String bad, String message) {
    assertThatThrownBy(() -> read(CLEAN.replace(good, bad)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("my data.csv, " + message);
  }

  @Test
  void anIndexIsRefusedButHighInflationIsNot() throws IOException {
    assertThatThrownBy(() -> read("quarter,inflation\n1960Q1,29.4\n1960Q2,29.57\n1960Q3,29.59"))
        .hasMessageContaining(
            "row 2, column inflation: 29.4 and the values after it look like index");
    assertThat(Tables.values(read("date,inflation\n1994Q1,95\n1994Q2,140\n1994Q3,48"), "inflation"))
        .containsExactly(95, 140, 48);
  }

  @Test
  void monthsStayMonthsAndFaultsInATurnedTableNameTheirPlace() throws IOException {
    for (String dates :
        new String[] {
          "2020-01 2020-02 2020-03", "2020 2020.083 2020.167", "2020.042 2020.125 2020.208"
        }) {
      Path file =
          Files.writeString(
              folder.resolve("m.csv"), "date,x\n" + dates.replace(" ", ",1\n") + ",1");
      assertThat(Csv.text(Observables.read(file)))
          .isEqualTo("month,x\n2020-01,1\n2020-02,1\n2020-03,1\n");
    }
    assertThat(Stream.of("1955.75", "1955:04", "1955-10").map(Quarter::parse))
        .containsOnly(new Quarter(1955, 4));
    assertThat(Quarter.parse("1955-04").number()).isEqualTo(2);
    assertThatThrownBy(() -> read("quarter,1981Q3,1981Q4\ninflation,1,4.o"))
        .hasMessage("my data.csv, column 3, row inflation: \"4.o\" is not a number");
    assertThatThrownBy(() -> read("Year,Q1,Q2,Q3,Q4\n1981,1,2,3,4"))
        .hasMessageContaining("the years run down");
  }

  @Test
  void strictWorkbooksIsoDateCellsAndAnAbsentStylesPartAreRead() throws IOException {
    for (boolean strict : new boolean[] {false, true}) {
      assertThat(
              Csv.text(
                  read(Workbooks.bare(dated("1981-07-01", "1981-10-01", "1982-01-01"), strict))))
          .isEqualTo(CLEAN);
    }
  }

  @Test
  void aTableOfTheOtherFrequencyIsRefused() throws IOException {
    assertThatThrownBy(() -> read(dated("1981-07", "1981-08", "1981-09")))
        .hasMessageContaining("one row for each quarter");
    for (String text : new String[] {CLEAN, dated("1981:3", "1981:4", "1982:1")}) {
      Path file = Files.writeString(folder.resolve("quarters.csv"), text);
      assertThatThrownBy(() -> Observables.read(file, Layout.monthly().rates("inflation")))
          .hasMessageContaining("must be monthly");
    }
  }

  @ParameterizedTest
  @CsvSource({"Month, month, 13, 0", "quarter, quarter, 5, 0", "date, quarter, 5, 1"})
  void monthsThreeApartGoByTheirHeadingOrGetANote(String heading, String read, int rows, int noted)
      throws IOException {
    String text = heading + ",x\n2000-02,1\n2000-05,2\n2000-08,3\n2000-11,4\n2001-02,5\n";
    Path file = Files.writeString(folder.resolve("spaced.csv"), text);
    try (Notes notes = Notes.listen()) {
      Table table = Observables.read(file);
      assertThat(table.column(0).name()).isEqualTo(read);
      assertThat(table.rowCount()).isEqualTo(rows);
      assertThat(notes.heard()).hasSize(noted).allMatch(note -> note.contains("as a quarter"));
    }
    Layout monthly = Layout.monthly().rates("x");
    if (read.equals("month")) {
      assertThat(Observables.read(file, monthly).rowCount()).isEqualTo(rows);
    } else {
      assertThatThrownBy(() -> Observables.read(file, monthly))
          .hasMessageContaining("name this column month");
    }
  }

  @Test
  void filesThatHoldNoTableSayWhatTheyAre() throws IOException {
    assertThatThrownBy(() -> read("")).hasMessageContaining("the file is empty");
    assertThatThrownBy(() -> read("<html>404</html>")).hasMessageContaining("web page");
    assertThatThrownBy(() -> read("quarter,inflation\n")).hasMessageContaining("no rows of data");
    assertThatThrownBy(() -> read("1981Q2,\n1981Q3,1\n1981Q4,2")).hasMessageContaining("no header");
    assertThatThrownBy(() -> Observables.read(folder)).hasMessageContaining("it is a folder");
    byte[] whole = Workbooks.xlsx(Map.of("a", CLEAN));
    assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length / 2)))
        .hasMessageStartingWith("my data.xlsx: the file is damaged, cut off");
  }

  @Test
  void aLastRowWithOneEmptyCellIsKeptAndNotAvailableIsMissing() throws IOException {
    Table table = read("quarter,inflation,spf\n1981Q3,#N/A,1\n1981Q4,4.0,");
    assertThat(Tables.values(table, "inflation")).containsExactly(NaN, 4.0);
    assertThat(Tables.values(table, "spf")).containsExactly(1, NaN);
  }

  @Test
  void anAbsentRowOrOptionalColumnIsMissing() throws IOException {
    assertThat(Csv.text(read("quarter,inflation\n1981Q3,1\n1982Q1,2\n")))
        .isEqualTo("quarter,inflation,spf\n1981Q3,1,\n1981Q4,,\n1982Q1,2,\n");
  }

  @Test
  void columnsAreDoublesWhateverTheirFirstRows() throws IOException {
    StringBuilder text = new StringBuilder("quarter,zeros,empty\n");
    for (int row = 0; row < 5000; row++) {
      text.append(new Quarter(1700, 1).plus(row)).append(row == 4990 ? ",0.1,\n" : ",0,\n");
    }
    Table table = Observables.read(Files.writeString(folder.resolve("long.csv"), text));
    assertThat(table.types())
        .containsExactly(ColumnType.STRING, ColumnType.DOUBLE, ColumnType.DOUBLE);
    assertThat(table.doubleColumn("zeros").sum()).isEqualTo(0.1);
  }

  @Test
  void aWorkbookGivesItsDatesAndPercentagesFromTheSheetThatFits() throws IOException {
    String sheet = dated("1981-07-01", "1981-10-01", "1982-01-01").replace("7.25", "7.25%");
    byte[] book = Workbooks.xlsx(Map.of("About", "Made up", "Data", "Title\n\n" + sheet));
    assertThat(Csv.text(read(book))).isEqualTo(CLEAN);
  }

  @Test
  void aWorkbookInDoubtIsRefused() {
    assertThatThrownBy(() -> read(Workbooks.xlsx(Map.of("US", CLEAN, "UK", CLEAN))))
        .hasMessageContaining("sheets UK and US could both be the table");
    for (String cell : new String[] {"2024-05-07", "=B2"}) {
      assertThatThrownBy(() -> read(Workbooks.xlsx(Map.of("US", CLEAN.replace("7.25", cell)))))
          .hasMessage(
              "my data.xlsx, sheet US, row 2, column spf: \"" + cell + "\" is not a number");
    }
  }

  @Test
  void valuesAndTheSimulatedMarkSurviveARoundTripInAnyLocale() throws IOException {
    Table table =
        Simulated.mark(
            Tables.quarterly(new Quarter(1999, 4), 3)
                .addColumns(
                    DoubleColumn.create("inflation", 1 / 3.0, -1e-12, 1.234),
                    DoubleColumn.create("spf", NaN, 0, 2)));
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      for (String tag : new String[] {"de-DE", "tr-TR", "ar-EG"}) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
        Table back = read(Csv.text(table).replace("inflation", "INFLATION"));
        assertThat(Tables.values(back, "inflation")).containsExactly(1 / 3.0, -1e-12, 1.234);
        assertThat(back.getString(0, 0)).isEqualTo("1999Q4");
        assertThat(Simulated.in(back)).isTrue();
        byte[] book = Workbooks.xlsx(Map.of("a", dated("1981-09-30", "1981-10-01", "1982-03-31")));
        assertThat(Csv.text(read(book))).isEqualTo(CLEAN);
      }
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
    assertThat(Simulated.in(read("quarter,inflation,simulated\n1981Q3,1,no"))).isFalse();
  }
}
