package mooring.model.anchored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mooring.data.DataFolder;
import mooring.data.Quarter;
import mooring.data.Tables;
import mooring.testing.RealData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

class UsersFilesTest {
  private static final String FORECASTS =
      "quarter,this_year,next_year\n2005Q2,2.1,2.2\n2006Q2,2,2\n";

  @TempDir Path folder;

  @Test
  void monthlyPricesLoseTheirSeasonAndMonthlyForecastsGiveTheMiddleMonth() throws IOException {
    Path prices =
        write(
            "cpi.csv",
            "date,index\n"
                + lines(
                    240,
                    t ->
                        YearMonth.of(2000, 1).plusMonths(t)
                            + ","
                            + 100
                                * Math.exp(
                                    t * 0.03 / 12
                                        + (t % 12 < 3 ? 0.01 : 0)
                                        + 1e-4 * Math.sin(t * t))));
    Path forecasts =
        write(
            "f.csv",
            "month,next_year,long_term\n2005-04,1,2.5\n2005-05,2,\n2005-06,6,\n2005-07,4,\n");
    Table table = Country.read("Ruritania", prices, forecasts).observables("2004Q1", "2030Q4");
    assertThat(table.name()).isEqualTo("Ruritania");
    assertThat(Tables.quarters(table))
        .startsWith(new Quarter(2004, 1))
        .endsWith(new Quarter(2019, 4));
    assertThat(Arrays.stream(Tables.values(table, "inflation")).boxed())
        .allSatisfy(rate -> assertThat(rate).isCloseTo(3, within(0.2)));
    Table surveyed = Tables.window(table, "2005Q2", "2005Q3");
    assertThat(Tables.values(surveyed, "next_year")).containsExactly(2, 4);
    assertThat(Tables.values(surveyed, "long_term")).containsExactly(2.5, Double.NaN);
  }

  @Test
  void filesThatWouldBeMisreadAreRefused() throws IOException {
    Path forecasts = write("f.csv", FORECASTS);
    Path prices = write("cpi.csv", "quarter,cpi\n2005Q1,100\n2005Q2,101\n");
    Path rates = write("rates.csv", "quarter,cpi\n2005Q1,2.5\n2005Q2,1.4\n");
    assertThatThrownBy(() -> Country.read("X", rates, forecasts))
        .hasMessageContainingAll("rates.csv", "2005Q2", "price index");
    Path two = write("two.csv", "quarter,core,all\n2005Q1,100,100\n2005Q2,101,101\n");
    assertThatThrownBy(() -> Country.read("X", two, forecasts))
        .hasMessageContaining("name the price index cpi");
    Path misspelt = write("m.csv", FORECASTS.replace("next_year", "nxt_year"));
    assertThatThrownBy(() -> Country.read("X", prices, misspelt)).hasMessageContaining("nxt_year");
    Path onlyLong = write("l.csv", "quarter,long_term\n2005Q2,2\n2005Q3,2\n");
    assertThatThrownBy(() -> Country.read("X", prices, onlyLong))
        .hasMessageContaining("no forecasts");
    assertThatThrownBy(() -> Country.read("X", prices, forecasts).observables(null, null))
        .hasMessageContainingAll("X: ", "three years");
    assertThatThrownBy(() -> Country.of(DataFolder.at(folder), "Canada"))
        .hasMessageContaining("as CAN");
  }

  @Test
  void aConsensusFileInTheDataFolderTakesThePlaceOfTheImfs() throws IOException {
    write(
        "oecd-cpi-quarterly.csv",
        "LOCATION,SUBJECT,MEASURE,FREQUENCY,TIME,Value\n"
            + lines(
                8,
                t -> "SWE,TOT,IDX2015,Q," + (2005 + t / 4) + "-Q" + (1 + t % 4) + "," + (100 + t)));
    assertThat(Country.available(DataFolder.at(folder))).isEmpty();
    write("Consensus-swe.csv", FORECASTS);
    DataFolder data = DataFolder.at(folder);
    assertThat(Country.available(data)).map(Country::toString).containsExactly("Sweden");
    assertThat(data.filesRead()).containsKey("Consensus-swe.csv");
  }

  @Test
  void blueChipAndConsensusJoinTheLongTermAverages() throws IOException {
    for (String name : List.of("Mean_CPI10_Level.xlsx", "means.xlsx")) {
      Files.copy(RealData.folder().resolve(name), folder.resolve(name));
    }
    double before = at2000(AnchoredData.longTermSurveys(DataFolder.at(folder)), "years_1_10");
    write("blue-chip.csv", "month,years_6_10,years_1_10\n2000-03,3,4\n2000-10,3,\n");
    write("consensus-USA.csv", "quarter,years_6_10\n2000Q1,2\n2000Q2,2\n");
    Table after = AnchoredData.longTermSurveys(DataFolder.at(folder));
    assertThat(at2000(after, "years_6_10")).isEqualTo(2.5);
    assertThat(at2000(after, "years_1_10")).isCloseTo((before + 4) / 2, within(1e-12));
    assertThat(AnchoredData.hasUsersSurveys(DataFolder.at(folder))).isTrue();
  }

  private static double at2000(Table table, String column) {
    return Tables.values(Tables.window(table, "2000Q1", "2000Q1"), column)[0];
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
