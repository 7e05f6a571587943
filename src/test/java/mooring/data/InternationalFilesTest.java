package mooring.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InternationalFilesTest {
  @TempDir private Path folder;

  private DataFolder oecd(String text) throws IOException {
    Files.writeString(folder.resolve("oecd-cpi-quarterly.csv"), text);
    return DataFolder.at(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "OBS_VALUE,TIME_PERIOD,REF_AREA\n100,2020-Q1,CAN\n101,2020-Q2,CAN",
        "REF_AREA,TIME_PERIOD,OBS_VALUE\nCAN,2020-Q2,101\nFRA,2020-Q1,7\nCAN,2020-Q1,100",
        """
    STRUCTURE,REF_AREA,Reference area,FREQ,MEASURE,Measure,UNIT_MEASURE,EXPENDITURE,TIME_PERIOD,Time period,OBS_VALUE
    DATAFLOW,CAN,Canada,Q,CPI,Consumer prices,IX,_T,2020-Q1,,100
    DATAFLOW,CAN,Canada,Q,CPI,Consumer prices,PA,_T,2020-Q1,,2
    DATAFLOW,CAN,Canada,A,CPI,Consumer prices,IX,_T,2020,,102
    DATAFLOW,CAN,Canada,Q,CPI,Consumer prices,IX,CP01,2020-Q1,,90
    DATAFLOW,CAN,Canada,Q,CPI,Consumer prices,IX,_T,2020-Q2,,101""",
        "REF_AREA: Reference area;TIME_PERIOD: Time period;OBS_VALUE\nCAN: Canada;2020-Q1;100,0\nCAN: Canada;2020-Q2;101",
        """
    KEY,FREQ,REF_AREA,ICP_ITEM,ICP_SUFFIX,TIME_PERIOD,OBS_VALUE
    k,M,CAN,000000,INX,2020-01,99
    k,M,CAN,000000,INX,2020-02,100
    k,M,CAN,000000,INX,2020-03,101
    k,M,CAN,000000,INX,2020-04,101
    k,M,CAN,000000,INX,2020-05,101
    k,M,CAN,000000,INX,2020-06,101"""
      })
  void everySdmxDialectGivesTheAllItemsIndex(String text) throws IOException {
    assertThat(Csv.text(oecd(text).oecdCpi("CAN")))
        .isEqualTo("quarter,CPI\n2020Q1,100\n2020Q2,101\n");
    assertThat(oecd(text).has(data -> data.oecdCpi("JPN"))).isFalse();
  }

  @Test
  void ratesAndSeveralSeriesAreRefusedByName() {
    assertThatThrownBy(
            () -> oecd("geo,unit,TIME_PERIOD,OBS_VALUE\nCAN,RCH_A,2020-Q1,2").oecdCpi("CAN"))
        .hasMessageContaining("\"RCH_A\" is no index");
    assertThatThrownBy(
            () ->
                oecd("geo,region,TIME_PERIOD,OBS_VALUE\nCAN,N,2020-Q1,99\nCAN,S,2020-Q2,98")
                    .oecdCpi("CAN"))
        .hasMessageContaining("column region: the file holds several series");
  }

  @Test
  void theImfsOwnWorkbookGivesEachRoundsYears() throws IOException {
    String sheet =
        """
        country,WEO_Country_Code,ISOAlpha_3Code,year,S1990pcpi_pch,F1990pcpi_pch,S1991pcpi_pch
        Canada,156,CAN,1989,9,9,9
        Canada,156,CAN,1990,1,2,9
        Canada,156,CAN,1991,3,4,5
        Canada,156,CAN,1996,n/a,n/a,6
        France,132,FRA,1990,7,7,7""";
    Files.write(
        folder.resolve("weohistorical.xlsx"),
        Workbooks.xlsx(
            Map.of(
                "Info",
                "Notes",
                "ngdp_rpch",
                sheet.replace("pcpi_pch", "ngdp_rpch"),
                "pcpi_pch",
                sheet)));
    assertThat(
            Csv.text(
                Tables.select(
                    DataFolder.at(folder).imfForecasts("CAN"), "year_0", "year_1", "year_5")))
        .isEqualTo(
            "quarter,year_0,year_1,year_5\n1990Q2,1,3,\n1990Q3,,,\n1990Q4,2,4,\n1991Q1,,,\n1991Q2,5,,6\n");
  }
}
