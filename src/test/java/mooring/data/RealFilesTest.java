package mooring.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import mooring.data.internal.fetch.CaseInsensitiveFolder;
import mooring.data.internal.publisher.Catalogue;
import mooring.testing.RealData;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

/** The publishers' own files, each checked against another that holds the same facts. */
class RealFilesTest {
  private final DataFolder data = DataFolder.at(RealData.folder());

  /** The absolute differences of two columns, on the dates when both have a value. */
  private static double[] gaps(Table one, String column, Table other, String otherColumn) {
    Table both =
        Tables.join(
            Tables.series(one, "a", Tables.values(one, column)),
            Tables.series(other, "b", Tables.values(other, otherColumn)));
    return Tables.values(combined(both, "a", "b", (a, b) -> Math.abs(a - b)), "x");
  }

  private static Table combined(Table table, String a, String b, DoubleBinaryOperator rule) {
    double[] first = Tables.values(table, a);
    double[] second = Tables.values(table, b);
    return Tables.series(
        table,
        "x",
        IntStream.range(0, first.length)
            .mapToDouble(t -> rule.applyAsDouble(first[t], second[t]))
            .toArray());
  }

  private static void assertAgree(double[] gaps, int atLeast, double tolerance) {
    DoubleSummaryStatistics found =
        Arrays.stream(gaps).filter(Double::isFinite).summaryStatistics();
    assertThat(found.getCount()).isGreaterThanOrEqualTo(atLeast);
    assertThat(found.getMax()).isLessThanOrEqualTo(tolerance);
  }

  @Test
  void everyFileReadsByItsPublishersLayout() {
    for (Path folder : List.of(data.path(), data.path().resolve("older"))) {
      assertThat(Catalogue.status(folder))
          .isNotEmpty()
          .allSatisfy(
              file -> {
                assertThat(file.problem()).isEmpty();
                assertThat(file.source()).isNotEqualTo("other");
                assertThat(file.lastDate()).isGreaterThan("2018");
              });
    }
  }

  @Test
  void theHelpersGiveTheReferenceObservables() {
    Table reference = Observables.read(RealData.reference("anchored-observables.csv"));
    Table inflation =
        Tables.logChange(Tables.quarterlyAverage(data.fred("CPIAUCSL")), "CPIAUCSL", 400, "x");
    Table livingston = data.livingstonMean("CPI");
    Table base =
        combined(livingston, "CPI_6M", "CPI_BP", (a, b) -> 100 * (Math.pow(a / b, 1.5) - 1));
    Table zero = combined(livingston, "CPI_6M", "CPI_ZM", (a, b) -> 100 * (Math.pow(a / b, 2) - 1));
    assertMatches(reference, "inflation", inflation, "x");
    assertMatches(reference, "spf_1q", data.spfMean("CPI"), "CPI3");
    assertMatches(reference, "spf_2q", data.spfMean("CPI"), "CPI4");
    assertMatches(reference, "livingston_base", base, "x");
    assertMatches(reference, "livingston_zero_month", zero, "x");
  }

  private static void assertMatches(Table reference, String name, Table ours, String column) {
    assertThat(Tables.values(Tables.window(ours, "1955Q4", "2015Q4"), column))
        .containsExactly(Tables.values(reference, name), within(1e-5));
  }

  @Test
  void october2025IsAGapThatTheQuarterlyAverageBridges() {
    Table months = Tables.window(data.fred("CPIAUCSL"), "2025-09", "2025-12");
    double[] cpi = Tables.values(months, "CPIAUCSL");
    assertThat(cpi[1]).isNaN();
    assertThat(Tables.values(Tables.quarterlyAverage(months), "CPIAUCSL"))
        .containsExactly(
            new double[] {((cpi[0] + cpi[2]) / 2 + cpi[2] + cpi[3]) / 3}, within(1e-9));
  }

  @Test
  void aFolderOfOlderLayoutsAgreesWithTheNewer(@TempDir Path folder) throws IOException {
    for (Path file : new CaseInsensitiveFolder(data.path().resolve("older")).files()) {
      String name = file.getFileName().toString().replaceFirst("_(DATE-VALUE_)?20\\d\\d[^.]*", "");
      Files.copy(file, folder.resolve(name));
    }
    DataFolder older = DataFolder.at(folder);
    assertAgree(gaps(older.spfMean("CPI"), "CPI3", data.spfMean("CPI"), "CPI3"), 149, 1e-4);
    assertAgree(
        gaps(older.spfMedian("CPI10"), "CPI10", data.spfInflation(), "INFCPI10YR"), 108, 1e-4);
    assertAgree(
        gaps(older.spfInflation(), "INFCPI10YR", data.spfMedian("CPI10"), "CPI10"), 108, 1e-4);
    assertAgree(
        gaps(older.livingstonMean("CPI"), "CPI_6M", data.livingstonMean("CPI"), "CPI_6M"),
        153,
        1e-9);
    assertAgree(gaps(older.priceReleases(), "Second", data.priceReleases(), "Second"), 210, 1e-4);
    Table early = Tables.window(older.fred("CPIAUCSL"), null, "2015-12");
    assertAgree(gaps(early, "CPIAUCSL", data.fred("CPIAUCSL"), "CPIAUCSL"), 828, 1e-9);
    assertThat(older.filesRead())
        .containsKey("meanLevel.xlsx")
        .doesNotContainKey("Mean_CPI_Level.xlsx");
  }

  @Test
  void theIndividualResponsesGiveThePublishedMedian() {
    Table panel = data.spfIndividual("CPI");
    Table round = panel.where(panel.stringColumn("quarter").isEqualTo("2008Q4"));
    double median =
        new Median().evaluate(round.doubleColumn("CPI3").removeMissing().asDoubleArray());
    assertThat(Tables.values(Tables.window(data.spfMedian("CPI"), "2008Q4", "2008Q4"), "CPI3"))
        .containsExactly(new double[] {median}, within(1e-4));
  }

  @Test
  void livingstonGrowthFollowsFromTheMedians() {
    Table growth =
        combined(
            data.livingstonMedian("CPI"),
            "CPI_6M",
            "CPI_BP",
            (a, b) -> 100 * (Math.pow(a / b, 1.5) - 1));
    assertAgree(gaps(growth, "x", data.livingstonMedianGrowth("CPI"), "G_BP_To_6M"), 160, 0.01);
  }

  @Test
  void michigansTablesAgreeWithFredAndEachOther() {
    assertAgree(gaps(data.michigan(), "PX_MD", data.fred("MICH"), "MICH"), 570, 1e-9);
    // The historical table's last year differs from the later files by 0.1 in four months.
    Table settled = Tables.window(data.michiganHistory(), null, "2022-09");
    assertAgree(gaps(settled, "Median", data.fred("MICH"), "MICH"), 537, 1e-9);
    Table early = Tables.inMonth(Tables.window(data.michiganQuarterly(), "1969Q1", "1977Q4"), 2);
    assertAgree(gaps(early, "Mean", data.michiganHistory(), "Mean"), 30, 1e-9);
  }

  @Test
  void theBisAndTheOecdGiveTheInflationThatFredDoes() {
    Table fred = Tables.window(data.fred("CPIAUCNS"), "1960-01", null);
    Table monthly = Tables.logChange(fred, "CPIAUCNS", 100, "x");
    Table quarterly = Tables.logChange(Tables.quarterlyAverage(fred), "CPIAUCNS", 100, "x");
    assertAgree(
        gaps(Tables.logChange(data.bisCpi("US"), "CPI", 100, "x"), "x", monthly, "x"), 740, 0.01);
    assertAgree(
        gaps(Tables.logChange(data.oecdCpi("USA"), "CPI", 100, "x"), "x", quarterly, "x"),
        250,
        0.01);
  }

  @Test
  void aVintageEndsBeforeItsOwnDate() {
    Table vintages = data.vintages("PQvQd");
    Table known = Tables.trim(Tables.select(vintages, "2000Q1"));
    assertThat(Tables.quarters(known)).endsWith(new Quarter(1999, 4));
    assertThat(vintages.columnNames()).startsWith("quarter", "1965Q4");
  }

  @Test
  void theSamplesRealSeriesAreThePublishers() {
    for (String id : List.of("CPIAUCNS", "WTISPLC", "USREC")) {
      assertAgree(gaps(DataFolder.sample().fred(id), id, data.fred(id), id), 909, 1e-9);
    }
  }
}
