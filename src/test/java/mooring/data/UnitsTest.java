package mooring.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntToDoubleFunction;
import mooring.data.Observables.Layout;
import mooring.testing.Notes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

class UnitsTest {
  private static final Layout LAYOUT = Layout.quarterly().rates("inflation").optionalRates("spf");
  @TempDir private Path folder;

  private Table read(String header, IntToDoubleFunction inflation, IntToDoubleFunction spf)
      throws IOException {
    StringBuilder text = new StringBuilder("quarter," + header + "\n");
    for (int t = 0; t < 40; t++) {
      text.append(
          new Quarter(1980, 1).plus(t)
              + ","
              + inflation.applyAsDouble(t)
              + ","
              + spf.applyAsDouble(t)
              + "\n");
    }
    return Observables.read(Files.writeString(folder.resolve("a.csv"), text), LAYOUT);
  }

  private Table surveys(String text) throws IOException {
    return Observables.readSurveys(
        Files.writeString(folder.resolve("s.csv"), text), (month, target) -> target);
  }

  @Test
  void steadyHighInflationAndCalmForecastsPass() throws IOException {
    assertThat(
            read("inflation,spf", t -> 30 + 5 * Math.sin(t / 4.0), t -> 1.9 + t / 1000.0)
                .rowCount())
        .isEqualTo(40);
    assertThat(read("inflation,spf", t -> 0.3 * Math.sin(t), t -> 0.4 * Math.cos(t)).rowCount())
        .isEqualTo(40);
  }

  @Test
  void aDoubtIsOverruledByAUnitInTheHeading() throws IOException {
    assertThatThrownBy(() -> read("inflation,spf", t -> 25 + t / 4.0, t -> 2))
        .hasMessageContaining("index levels")
        .hasMessageContaining("\"inflation (%)\"");
    try (Notes notes = Notes.listen()) {
      Table table = read("inflation (%),spf [percent]", t -> 25 + t / 4.0, t -> 0.05);
      assertThat(Tables.values(table, "inflation")).startsWith(25, 25.25);
      assertThat(Tables.values(table, "spf")).containsOnly(0.05);
      assertThat(notes.heard()).hasSize(2).allMatch(note -> note.contains("is believed"));
    }
    assertThatThrownBy(() -> read("inflation (%),spf", t -> t == 9 ? -999 : 2, t -> 2))
        .hasMessageContaining("code for a gap");
  }

  @Test
  void anIndexIsRefusedOnAnyBase() {
    for (double base : new double[] {0.01, 1, 10, 100}) {
      for (double growth : new double[] {0, 0.005, 0.1}) {
        assertThatThrownBy(
                () ->
                    read(
                        "inflation,spf",
                        t -> base * Math.exp(growth * t + 0.003 * Math.sin(2 * t)),
                        t -> 2))
            .hasMessageContaining("index levels");
      }
    }
  }

  @Test
  void oneSurveyInFractionsIsRefusedOrConverted() throws IOException {
    assertThatThrownBy(() -> read("inflation,spf", t -> 2 + Math.sin(t), t -> 0.029))
        .hasMessageContaining("column spf: the values look like fractions");
    assertThat(
            Tables.values(
                read("inflation,spf (fraction)", t -> 2 + Math.sin(t), t -> 0.029), "spf"))
        .containsOnly(2.9);
    String round = "date,target,value\n2020-01,a,0.02\n2020-01,b,0.021\n2020-01,c,0.025\n";
    assertThatThrownBy(() -> surveys(round)).hasMessageContaining("look like fractions");
    assertThat(Tables.values(surveys(round.replace("value", "value (fraction)")), "survey_c"))
        .containsExactly(2.5);
  }

  @Test
  void surveysWithLikeNamesStayApart() throws IOException {
    String text =
        "date,survey,target,value\n2020-01,Bank A+,a,2\n2020-02,Bank A-,a,3\n2020-03,bank-a +,a,4\n";
    assertThat(Csv.text(surveys(text)))
        .isEqualTo("month,bankaminus_a,bankaplus_a\n2020-01,,2\n2020-02,3,\n2020-03,,4\n");
    assertThatThrownBy(() -> surveys(text.replace("A+", "A*").replace("A-", "A#")))
        .hasMessageContaining("would both be named banka");
  }
}
