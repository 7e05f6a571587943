package mooring.data;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import mooring.data.internal.publisher.Catalogue;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.Table;

/** The publishers' layouts, on made-up numbers. */
class DataFolderTest {
  @TempDir private Path folder;

  private DataFolder with(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
    return DataFolder.at(folder);
  }

  private DataFolder with(String name, String sheet, String text) throws IOException {
    Files.write(folder.resolve(name), Workbooks.xlsx(Map.of(sheet, text, "NOTES", "Made up")));
    return DataFolder.at(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"DATE,X", "DATE,VALUE", "observation_date,X"})
  void aFredFileIsOneSeriesWithTwoGaps(String header) throws IOException {
    String rows = "\n2020-01-01,1.5\n2020-02-01,.\n2020-03-01,\n2020-04-01,2.0\n";
    assertThat(Tables.values(with("x.CSV", header + rows).fred("X"), "X"))
        .containsExactly(1.5, NaN, NaN, 2.0);
  }

  @Test
  void aFredFileOfAnotherSeriesOrWithAZeroPriceIsRefused() {
    assertThatThrownBy(
            () -> with("CPIAUCSL.csv", "DATE,CPIAUCSL_PC1\n2020-01-01,2").fred("CPIAUCSL"))
        .hasMessageContaining("there is no column CPIAUCSL");
    assertThatThrownBy(() -> with("CPIAUCSL.csv", "DATE,VALUE\n2025-10-01,0").fred("CPIAUCSL"))
        .hasMessageContaining("row 2, column VALUE: 0.0 cannot be a price level");
  }

  @Test
  void ofTwoSpfWorkbooksTheOneWhoseValuesEndLaterIsUsed() throws IOException {
    with("meanLevel.xlsx", "CPIF5", "YEAR,QUARTER,cpif5\n2020,1,2\n2020,2,2.5");
    DataFolder stale =
        with("mean_cpif5_level.xlsx", "Mean_Level", "YEAR,QUARTER,CPIF5\n2020,1,3\n2020,4,#N/A");
    assertThat(Csv.text(stale.spfMean("cpif5"))).isEqualTo("quarter,CPIF5\n2020Q1,2\n2020Q2,2.5\n");
    assertThat(stale.filesRead()).containsOnlyKeys("meanLevel.xlsx");

    DataFolder fresh = with("mean_cpif5_level.xlsx", "Mean_Level", "YEAR,QUARTER,CPIF5\n2020,3,3");
    assertThat(Tables.values(fresh.spfMean("CPIF5"), "CPIF5")).containsExactly(3);
  }

  @Test
  void mediansUnderTheNameOfMeansAreRefused() throws IOException {
    DataFolder data = with("Mean_CPI10_Level.xlsx", "Median_Level", "YEAR,QUARTER,CPI10\n2020,1,2");
    assertThatThrownBy(() -> data.spfMean("CPI10")).hasMessageContaining("does not hold the mean");
  }

  @Test
  void aLivingstonFaultNamesSheetRowAndColumn() throws IOException {
    DataFolder data = with("means.xlsx", "CPI", "Date,CPI_6M\n1990-06-01,4\n1990-12-01,4.o");
    assertThatThrownBy(() -> data.livingstonMean("CPI"))
        .hasMessage("means.xlsx, sheet CPI, row 3, column CPI_6M: \"4.o\" is not a number");
    assertThatThrownBy(() -> data.has(d -> d.livingstonMean("CPI"))).hasMessageContaining("4.o");
  }

  @Test
  void aNamedFolderNeverFallsBack() throws IOException {
    DataFolder data = with("means.xlsx", "PPI", "Date,PPI_6M\n1990-06-01,4");
    assertThat(data.has(d -> d.livingstonMean("PPI"))).isTrue();
    assertThat(data.has(d -> d.livingstonMean("CPI"))).isFalse();
    assertThatThrownBy(() -> DataFolder.locate(folder, false).fred("CPIAUCSL"))
        .isInstanceOf(MissingDataException.class)
        .hasMessageContaining("CPIAUCSL.csv");
    assertThatThrownBy(() -> DataFolder.locate(folder.resolve("none"), false))
        .hasMessageContaining("does not exist");
  }

  @Test
  void aCallerGetsItsOwnCopyAndTheHashIsRecorded() throws IOException {
    DataFolder data = with("X.csv", "DATE,X\n2020-01-01,1\n");
    data.fred("X").doubleColumn("X").set(0, 9.0);
    assertThat(Tables.values(data.fred("X"), "X")).containsExactly(1);
    assertThat(data.filesRead().get("X.csv")).startsWith("cfd14d34205d1be4");
  }

  @Test
  void vintagesAreNamedByTheirDates() throws IOException {
    DataFolder data =
        with("pcpiMvMd.xlsx", "pcpi", "DATE,PCPI99M12,PCPI00M1\n1999:11,1,2\n1999:12,#N/A,3");
    assertThat(Csv.text(data.vintages("pcpiMvMd")))
        .isEqualTo("month,1999-12,2000-01\n1999-11,1,2\n1999-12,,3\n");
  }

  @Test
  void aForecasterAnswersOnceInAQuarter() throws IOException {
    String rows = "YEAR,QUARTER,ID,CPI10\n2020,1,7,2\n2020,1,8,3\n";
    assertThat(Csv.text(with("Individual_CPI10.xlsx", "CPI10", rows).spfIndividual("CPI10")))
        .isEqualTo("quarter,ID,CPI10\n2020Q1,7,2\n2020Q1,8,3\n");
    DataFolder twice = with("Individual_CPI10.xlsx", "CPI10", rows + "2020,1,7,4");
    assertThatThrownBy(() -> twice.spfIndividual("CPI10")).hasMessageContaining("also in row 2");
  }

  @Test
  void atsixIsMonthly() throws IOException {
    DataFolder data =
        with(
            "ATSIX_Vintages.xlsx",
            "InfExp",
            "_date_,INFEXP3,infexp120\n1998-01-01,1,2\n1998-02-01,3,4");
    assertThat(Csv.text(data.atsix("InfExp")))
        .isEqualTo("month,infexp3,infexp120\n1998-01,1,2\n1998-02,3,4\n");
    DataFolder coded =
        with("ATSIX_Vintages.xlsx", "InfExp", "_date_,infexp3\n1998-01-01,1\n1998-02-01,-999");
    assertThatThrownBy(() -> coded.atsix("InfExp")).hasMessageContaining("row 3, column infexp3");
  }

  @Test
  void michigansBinaryWorkbookHasOneHeadingOverMonthAndYear() throws IOException {
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      Sheet sheet = book.createSheet("REDBK32");
      Row header = sheet.createRow(0);
      header.createCell(0).setCellValue("Date  of  Survey");
      header.createCell(2).setCellValue("Median");
      header.createCell(3).setCellValue("Mean");
      Row row = sheet.createRow(2);
      row.createCell(0).setCellValue("May");
      row.createCell(1).setCellValue(1950);
      row.createCell(2).setCellValue("NA");
      row.createCell(3).setCellValue(1.25);
      book.write(folder.resolve("redbk32.xls").toFile());
    }
    assertThat(Csv.text(DataFolder.at(folder).michiganHistory()))
        .isEqualTo("month,Median,Mean\n1950-05,,1.25\n");
  }

  @Test
  void theBisFileReadsZippedAndInItsNewerLayout() throws IOException {
    String text =
        """
        FREQ,Reference area,Series,2019,2020-01,2020-02,2020-03
        M,Canada,M:CA:771,,1,2,3
        M,Canada,M:CA:628,,,101.5,102
        A,Canada,A:CA:628,99,,,
        """;
    Files.write(
        folder.resolve("WS_LONG_CPI_csv_col.zip"),
        Workbooks.zip(Map.of("any.csv", text.getBytes(StandardCharsets.UTF_8))));
    DataFolder data = DataFolder.at(folder);
    assertThat(Csv.text(data.bisCpi("ca"))).isEqualTo("month,CPI\n2020-02,101.5\n2020-03,102\n");
    assertThat(data.has(d -> d.bisCpi("SE"))).isFalse();
  }

  @Test
  void longTablesGiveOneCountry() throws IOException {
    with(
        "oecd-cpi-quarterly.csv",
        "LOCATION,MEASURE,TIME,Value\nCAN,AGRWTH,2020-Q1,2\nCAN,IDX2015,2020-Q1,7\nSWE,IDX2015,2020-Q1,8");
    DataFolder data =
        with(
            "weo-cpi-forecasts.csv",
            """
            ISOAlpha_3Code,forecast_year,forecast_season,target_year,prediction
            CAN,2020,S,2020,1
            CAN,2020,F,2021,2
            SWE,2020,F,2021,3
            """);
    assertThat(Csv.text(data.oecdCpi("CAN"))).isEqualTo("quarter,CPI\n2020Q1,7\n");
    assertThat(Csv.text(Tables.select(data.imfForecasts("CAN"), "year_0", "year_1")))
        .isEqualTo("quarter,year_0,year_1\n2020Q2,1,\n2020Q3,,\n2020Q4,,2\n");
  }

  @Test
  void theSampleHasRealPricesAndSaysWhatItLacks() {
    DataFolder sample = DataFolder.sample();
    Table prices = sample.fred("CPIAUCNS");
    // The index is defined to average 100 over 1982-84.
    assertThat(Tables.window(prices, "1982-01", "1984-12").doubleColumn("CPIAUCNS").mean())
        .isBetween(99.9, 100.1);
    assertThat(Simulated.in(prices)).isFalse();
    assertThat(sample.isSimulated()).isTrue();
    assertThatThrownBy(() -> sample.spfMean("HOUSING"))
        .isInstanceOf(MissingDataException.class)
        .hasMessageContaining("the bundled sample has no spf-mean-HOUSING");
  }

  @Test
  void everySampleFileButThePublicSeriesIsMarked() {
    assertThat(Catalogue.status(DataFolder.sample().path()))
        .filteredOn(file -> !file.source().equals("SIMULATED"))
        .extracting(Catalogue.Status::file)
        .containsExactly("CPIAUCNS.csv", "CPIAUCSL.csv", "USREC.csv", "WTISPLC.csv");
  }
}
