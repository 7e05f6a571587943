package mooring.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import mooring.data.internal.economy.QuarterlyItem;
import mooring.data.internal.economy.SurveyQuestion;
import mooring.data.internal.publisher.Catalogue;
import mooring.model.curve.Question;
import mooring.testing.Notes;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.Table;

class EconomyDataTest {
  private static final List<String> QUESTIONS =
      List.of(
          "quarter_0",
          "quarter_3",
          "q4q4_0",
          "q4q4_1_4",
          "decdec_0",
          "decdec_2",
          "year_0",
          "year_1",
          "year_2_6",
          "months_0_12",
          "months_60_120",
          "rolling_11",
          "rolling_5");
  private static final String PRICES = "[prices]\nfile = cpi.csv\nadjusted = yes\n";

  @TempDir private Path folder;

  /** Inflation in the month that many after January 2000. */
  private static double rate(int month) {
    return 3 + 2 * Math.sin(month / 5.0);
  }

  private static double logPrice(int month) {
    return IntStream.rangeClosed(1, month).mapToDouble(EconomyDataTest::rate).sum() / 1200;
  }

  private EconomyData economy(String settings, String survey) throws IOException {
    StringBuilder prices = new StringBuilder("month,index\n");
    for (int month = 0; month < 60; month++) {
      prices.append(
          YearMonth.of(2000, 1).plusMonths(month) + "," + 100 * Math.exp(logPrice(month)) + "\n");
    }
    Files.writeString(folder.resolve("cpi.csv"), prices);
    Files.writeString(folder.resolve("s.csv"), survey);
    return EconomyData.of(
        Files.writeString(folder.resolve("land.txt"), settings).toString(),
        () -> DataFolder.at(folder));
  }

  private String answers(String settings, String survey) throws IOException {
    return Csv.text(economy(PRICES + "[survey s]\nfile = s.csv\n" + settings, survey).answers())
        .replaceFirst(".*\n", "");
  }

  /** The oracle prices the question from log levels, where the code weighs rates. */
  @Property(seed = "1", tries = 150)
  void weightsOnRatesGiveTheGrowthOfAveragePrices(
      @ForAll @IntRange(max = 12) int which, @ForAll Month asked) {
    SurveyQuestion question = SurveyQuestion.parse(QUESTIONS.get(which));
    SurveyQuestion.Span span = question.span(asked);
    int today = 36 + asked.ordinal();
    assertThat(
            IntStream.rangeClosed(-30, 130)
                .mapToDouble(k -> span.weight(k) * rate(today + k))
                .sum())
        .isCloseTo(growth(span, k -> logPrice(today + k)), within(1e-9));

    // Quarterly: a whole quarter has its average price, and a single month lies between two.
    IntToDoubleFunction average = quarter -> logPrice(3 * quarter + 1);
    IntToDoubleFunction level =
        k -> {
          int month = today + k;
          int before = (month - 1) / 3;
          double share = (month - 1) % 3 / 3.0;
          return span.length() > 1
              ? average.applyAsDouble(month / 3)
              : (1 - share) * average.applyAsDouble(before)
                  + share * average.applyAsDouble(before + 1);
        };
    QuarterlyItem item = new QuarterlyItem("s_" + question, question, asked);
    int row = today / 3 - 1;
    IntToDoubleFunction quarterly =
        h -> 400 * (average.applyAsDouble(row + h) - average.applyAsDouble(row + h - 1));
    double future =
        IntStream.rangeClosed(1, 50)
            .mapToDouble(h -> item.weight(h) * quarterly.applyAsDouble(h))
            .sum();
    assertThat(item.futurePart(growth(span, level), quarterly) * item.futureWeight())
        .isCloseTo(future, within(1e-9));
    assertThat(QuarterlyItem.inColumn(item.column()).orElseThrow().weight(2))
        .isEqualTo(item.weight(2));
  }

  private static double growth(SurveyQuestion.Span span, IntToDoubleFunction level) {
    return IntStream.range(span.base(), span.base() + span.length())
            .mapToDouble(k -> level.applyAsDouble(k + span.gap()) - level.applyAsDouble(k))
            .average()
            .orElseThrow()
        * 1200
        / span.gap();
  }

  @ParameterizedTest
  @CsvSource({
    "one_year_ahead,months_0_12",
    "Two years ahead,months_12_24",
    "12-months-ahead,months_0_12",
    "next 5 years,months_0_60",
    "1 quarter ahead,quarter_1",
    "Next year,year_1",
    "long_term,months_60_120",
    "2010Dec,rolling_11",
    "2011-2015,year_1_5",
    "2.011,year_1"
  })
  void aQuestionHasItsEverydayNames(String name, String question) {
    assertThat(Question.parse(name, YearMonth.of(2010, 1))).hasToString(question);
  }

  /**
   * A forecaster who expects 5% from the first unpublished month on, and answers in percent growth.
   */
  @Test
  void whatRespondentsKnewIsTakenOutAtEveryLag() throws IOException {
    SurveyQuestion.Span span = SurveyQuestion.parse("decdec_0").span(Month.JULY);
    for (int lag = 0; lag <= 3; lag++) {
      int last = -lag;
      double known = IntStream.rangeClosed(-6, last).mapToDouble(k -> rate(30 + k) / 12).sum();
      double answer = (known + 5 * 5 / 12.0) / (1 - lag / 12.0);
      String survey = "date,this_year\n2002-07," + 100 * Math.expm1(answer / 100);
      Table table =
          economy(PRICES + "[survey]\nfile = s.csv\nyears = december\nlag = " + lag, survey)
              .monthlyObservables();
      double onFuture =
          IntStream.rangeClosed(1, span.end())
              .mapToDouble(Question.parse("decdec_0").weights(Month.JULY)::on)
              .sum();
      assertThat(Tables.values(table, "survey_decdec_0"))
          .containsExactly(new double[] {5 * onFuture}, within(1e-9));
    }
  }

  @Test
  void aQuarterlyTableTakesTheFirstInformedAnswerAndSaysWhatItDrops() throws IOException {
    String survey =
        "month,one_year_ahead,this_year,year_4\n2002-01,2,,9\n2002-02,3,,\n2002-03,4,,\n2005-07,5,,\n2006-01,,3,";
    try (Notes notes = Notes.listen()) {
      Table table =
          economy(PRICES + "[survey s]\nfile = s.csv\nlag = 2", survey).quarterlyObservables(false);
      assertThat(table.columnNames())
          .containsExactly("quarter", "inflation", "s_months_0_12_m1", "s_months_0_12_m2");
      assertThat(Tables.values(Tables.window(table, "2001Q4", "2001Q4"), "s_months_0_12_m2"))
          .containsExactly(new double[] {100 * Math.log(1.03)}, within(1e-12));
      assertThat(table.getString(table.rowCount() - 1, 0)).isEqualTo("2005Q2");
      assertThat(notes.heard())
          .singleElement()
          .asString()
          .contains("made from 2006-01", "dropped", "to 2004Q4");
    }
  }

  @Test
  void aDailySurveyGivesTheFirstAnswerFromTheStatedDayOrElseTheLast() throws IOException {
    String survey =
        "Data;\n14/01/2002;2,1\n20/01/2002;2,3\n16/01/2002;2,2\n01/02/2002;2,4\n08/02/2002;2,5";
    assertThat(answers("question = rolling_11", survey))
        .isEqualTo("2002-01-16,rolling_11,2.2,\n2002-02-08,rolling_11,2.5,\n");
    assertThat(answers("question = rolling_11\nday = 1", survey))
        .contains("2002-01-14,rolling_11,2.1", "2002-02-01");
  }

  @Test
  void aLongTableIsFilteredAndItsRepeatsAreRefusedOrAveraged() throws IOException {
    String survey =
        "date,index,aim,median,respondents\n2002Q1,cpi,2001,9,5\n2002Q1,cpi,2003,2,5\n2002Q1,ppi,2003,4,5";
    String columns = "target = aim\ncolumn = median\n";
    assertThat(answers(columns + "where = index = CPI", survey)).isEqualTo("2002Q1,2003,2,5\n");
    assertThat(answers(columns + "repeats = mean", survey)).isEqualTo("2002Q1,2003,3,5\n");
    assertThatThrownBy(() -> answers(columns, survey))
        .hasMessageContaining("s.csv, row 4")
        .hasMessageContaining("also in row 3");
    assertThatThrownBy(() -> answers(columns + "where = index = gdp", survey))
        .hasMessageContaining("line 8: s.csv holds no answer");
  }

  @Test
  void fractionsAreRefusedUnlessTheUnitIsStated() throws IOException {
    String survey = "quarter,next_year\n2002Q1,0.025\n2002Q2,0.021\n2002Q3,0.029";
    assertThatThrownBy(() -> answers("", survey)).hasMessageContaining("look like fractions");
    assertThat(answers("unit = fraction", survey)).endsWith("2002Q3,next_year,2.9,\n");
  }

  @Test
  void theEcbsRoundsGiveTheMeansOfTheirFirstTable() throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("spf.zip")))) {
      for (String round : List.of("2002Q1", "2002Q2")) {
        zip.putNextEntry(new ZipEntry(round + ".csv"));
        zip.write(
            "INFLATION; HICP,,,\nTARGET_PERIOD,FCT_SOURCE,POINT,T0_0\n,,percent,\n2003,1,1,\n2003,2,,5\n2003,3,2,\n2003Mar,1,4,\n,,,\nGROWTH,,,\nTARGET_PERIOD,FCT_SOURCE,POINT,\n2003,1,9,\n"
                .getBytes("UTF-8"));
      }
    }
    EconomyData economy = economy(PRICES + "[survey spf]\nfile = *.zip\nlayout = ecb", "");
    assertThat(Csv.text(economy.answers())).contains("2002Q1,2003,1.5,2\n", "2002Q2,2003Mar,4,1\n");
    assertThat(economy.surveys().columnNames())
        .containsExactly("month", "spf_rolling_11", "spf_rolling_14", "spf_year_1");
    assertThat(economy.sources()).containsOnlyKeys("land.txt", "cpi.csv", "spf.zip");
  }

  @Test
  void changesAreChainedAndPricesAloneMakeAnEconomy() throws IOException {
    String changes =
        "[{\"data\":\"01/12/1999\",\"valor\":\"40\"},{\"data\":\"01/01/2000\",\"valor\":\"1\"},{\"data\":\"01/02/2000\",\"valor\":\"-0.5\"}]";
    EconomyData economy =
        economy(
            "Name: \"Far Away\"\r\n[ Prices ] ; all items\r\nfile=S.CSV\nunit = Change\nfrom = 2000-01",
            changes);
    assertThat(Tables.values(economy.prices(), "cpi"))
        .containsExactly(new double[] {101, 100.495}, within(1e-9));
    assertThatThrownBy(economy::monthlyObservables).hasMessageContaining("Far Away");
    assertThatThrownBy(() -> economy("[prices]\nfile = s.csv", changes))
        .hasMessageContaining("set unit = change");
    assertThat(economy(PRICES, "").quarterlyObservables(true).columnNames())
        .containsExactly("quarter", "inflation");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "colum = x|line 6: there is no key colum",
        "lag = 9|line 6: lag is a whole number",
        "question = soon|line 6: \"soon\" is not a target",
        "years = dec|line 6: years is average or december",
        "[surveys]|line 6: expected [prices]",
        "file = t.csv|there is no t.csv",
        "[prices]|one section [prices], not 2",
        "# nothing|column spf: \"spf\" is not a target"
      })
  void aFaultInTheFileNamesItsLine(String line, String message) {
    assertThatThrownBy(() -> answers(line, "quarter,spf\n2002Q1,2")).hasMessageContaining(message);
  }

  @Test
  void brazilIsReadFromTheFilesThatFetchStores() throws IOException {
    Files.writeString(
        folder.resolve("bcdata.sgs.433.json"),
        "[{\"data\":\"01/01/1996\",\"valor\":\"1\"},{\"data\":\"01/02/1996\",\"valor\":\"2\"}]");
    String service =
        "{\"@odata.context\":\"x\",\"value\":[{\"Data\":\"2020-01-15\",%s\"Mediana\":3.5,\"numeroRespondentes\":90}]}";
    Files.writeString(folder.resolve("focus-ipca-12m.json"), service.formatted(""));
    Files.writeString(folder.resolve("focus-ipca-12m.json.source"), "format=1");
    Files.writeString(
        folder.resolve("focus-ipca-annual.json"),
        service.formatted("\"DataReferencia\":\"2021\","));
    EconomyData brazil = EconomyData.of("Brazil", DataFolder.at(folder));
    assertThat(Csv.text(brazil.surveys()))
        .isEqualTo("month,focus_decdec_1,focus_rolling_11\n2020-01,3.5,3.5\n");
    assertThat(Tables.values(brazil.answers(), "respondents")).containsExactly(90, 90);
    assertThat(Catalogue.status(folder)).hasSize(3).allMatch(file -> file.problem().isEmpty());
  }

  @Test
  void aBuiltInEconomySaysWhatToFetchAndNeverUsesTheSample() {
    for (String name : EconomyData.BUILT_IN) {
      assertThatThrownBy(() -> EconomyData.of(name, DataFolder.sample()))
          .isInstanceOf(MissingDataException.class)
          .hasMessageContaining("data fetch");
    }
  }
}
