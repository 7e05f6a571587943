package mooring.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mooring.bayes.Model;
import mooring.data.Observables;
import mooring.data.Tables;
import mooring.papers.Exhibit;
import mooring.papers.Paper;
import mooring.papers.Replication;
import mooring.papers.Score;
import mooring.plot.Figure;
import mooring.plot.Panel;
import mooring.plot.Slider;
import mooring.testing.NormalMean;
import mooring.work.InputException;
import mooring.work.internal.Destination;
import mooring.work.internal.OutputFolder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import tech.tablesaw.api.Table;

class ReplicateCommandTest {
  private static final String MARKUP = "<script>x</script>";

  /** A paper whose finding is that a series averages 2.0 in the first quarter of 2000. */
  private record Averages(String name, String series) implements Paper {
    @Override
    public String title() {
      return "Averages " + MARKUP;
    }

    @Override
    public String citation() {
      return MARKUP;
    }

    @Override
    public List<Model> models() {
      return List.of(NormalMean.MODEL);
    }

    @Override
    public List<Exhibit> exhibits(Replication run) {
      Table table =
          run.observables(
              Observables.Layout.monthly().rates(series),
              "2000-01",
              "2000-03",
              (from, to) -> Tables.window(run.data().fred(series), from, to));
      double[] values = Tables.values(table, series);
      double mean = Arrays.stream(values).average().orElseThrow();
      Figure figure = Panel.titled(MARKUP).over(values).line("", values).figure().size(300, 200);
      return List.of(
          Exhibit.of(
              "figure-1",
              Slider.over("k", List.of(1, 2), k -> figure),
              List.of(Score.printed("mean", "2.0", mean))),
          Exhibit.of(
                  "table-1", table, List.of(Score.atLeast("=" + MARKUP, 9, mean).ifDiffers(MARKUP)))
              .captioned(MARKUP));
    }
  }

  private static final List<Paper> PAPERS =
      List.of(new Averages("lacking", "WTISPLC"), new Averages("whole", "MICH"));

  @TempDir Path folder;
  private Path out;
  private final StringWriter notes = new StringWriter();

  @BeforeEach
  void writeData() throws IOException {
    out = folder.resolve("my report");
    Files.writeString(
        folder.resolve("MICH.csv"), "DATE,MICH\n2000-01-01,1\n2000-02-01,2\n2000-03-01,3\n");
  }

  private int replicate(String... args) {
    List<String> all = new ArrayList<>(List.of(args));
    all.addAll(List.of("--data", folder.toString(), "--out", out.toString()));
    return new CommandLine(new ReplicateCommand(PAPERS))
        .setOut(new PrintWriter(new StringWriter()))
        .setErr(new PrintWriter(notes))
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              notes.append(failure.getMessage());
              return failure instanceof InputException ? 2 : 1;
            })
        .execute(all.toArray(String[]::new));
  }

  @Test
  void writesTheScorecardTheFilesAndAReportThatNeedsNothingElse() {
    assertThat(replicate("whole")).isZero();
    assertThat(out.resolve("scorecard.csv"))
        .hasContent(
            """
            paper,exhibit,quantity,published,ours,error,tolerance,verdict,note,basis
            whole,figure-1,mean,2.0,2,0,0.05,match,,printed
            whole,table-1,'=<script>x</script>,at least 9,2,0,0,unexplained,No cause shown. Suspected: <script>x</script>,reading
            """);
    assertThat(out.resolve("figures/whole-figure-1.png")).isNotEmptyFile();
    assertThat(out.resolve("figures/whole-figure-1.svg")).content().doesNotContain("SIMULATED");
    assertThat(out.resolve("tables/whole-table-1.csv"))
        .content()
        .startsWith("month,MICH\n2000-01,1");
    assertThat(out.resolve("report.html"))
        .content()
        .containsSubsequence(
            "Scorecard", "summary", "src=\"data:image", "Misses and weak", "at least 9", "MICH.csv")
        .doesNotContain(MARKUP, "src=\"http", "href=\"http", "Simulated");
    assertThat(out.resolve("tables/whole-figure-1.csv")).content().startsWith("mark,");
    assertThat(out.resolve("scorecard.md"))
        .content()
        .contains(
            "| Paper | Basis | Match | Differs | Unexplained |",
            "| whole | printed | 1 | 0 | 0 |",
            "| whole | reading | 0 | 0 | 1 |");
  }

  @Test
  void aPaperWithoutItsDataDoesNotCostTheOthersResults() {
    assertThat(replicate()).isEqualTo(2);
    assertThat(notes.toString()).containsSubsequence("lacking was not replicated", "WTISPLC");
    assertThat(out.resolve("scorecard.csv")).content().contains("whole,figure-1");
    assertThat(out.resolve("report.html")).content().contains("Not replicated");
  }

  @Test
  void aRunWithNoResultLeavesTheLastReport() throws IOException {
    replicate("whole");
    String report = Files.readString(out.resolve("report.html"));
    assertThat(replicate("lacking")).isEqualTo(2);
    assertThat(out.resolve("report.html")).hasContent(report);
  }

  @Test
  void aPriorOnTheCommandLineOverridesTheFileAndIsNamedInTheScorecard() throws IOException {
    String file = Files.writeString(folder.resolve("priors.txt"), "m = normal(1,1)").toString();
    assertThat(replicate("whole", "--priors", file, "--prior", "m=normal(3,1)")).isZero();
    assertThat(out.resolve("scorecard.csv")).content().contains("ungraded", "m = normal(3,1)");
  }

  @Test
  void aPriorThatNamesNoParameterIsRefusedBeforeAnyWork() {
    assertThat(replicate("--prior", "mu=normal(3,1)")).isEqualTo(2);
    assertThat(notes.toString()).contains("\"mu\"").doesNotContain("Replicating");
    assertThat(out).doesNotExist();
  }

  @Test
  void anotherSampleIsUsedButNotGraded() {
    assertThat(replicate("whole", "--from", "2000-02")).isZero();
    assertThat(out.resolve("scorecard.csv"))
        .content()
        .contains("mean,2.0,2.5,0,0.05,ungraded,Sample")
        .doesNotContain("match", "unexplained");
  }

  @Test
  void simulatedObservablesAreLabelledInEveryFile() throws IOException {
    Path own = folder.resolve("own.csv");
    Files.writeString(own, "month,MICH,simulated\n2001-01,4,yes\n2001-02,6,yes\n");
    assertThat(replicate("whole", "--observables", own.toString())).isZero();
    assertThat(out.resolve("scorecard.csv")).content().contains("2.0,5,0,0.05,ungraded,Simulated");
    assertThat(out.resolve("figures/whole-figure-1.svg")).content().contains("SIMULATED DATA");
    assertThat(out.resolve("tables/whole-table-1.csv")).content().contains("simulated");
    assertThat(out.resolve("report.html")).content().containsSubsequence("Simulated data.", "<h1>");

    assertThat(replicate("--observables", own.toString())).isEqualTo(2);
    assertThat(notes.toString()).contains("serves one paper");
  }

  @Test
  void replacesItsOwnFilesButNeverAUsers() throws IOException {
    replicate("whole");
    Files.writeString(out.resolve("figures/mine.png"), "mine");
    assertThat(replicate("whole", "--to", "2000-02")).isZero();
    assertThat(out.resolve("figures/mine.png")).hasContent("mine");

    Files.writeString(out.resolve("tables/whole-table-1.csv"), "edited");
    assertThat(replicate("whole")).isEqualTo(2);
    assertThat(notes.toString()).contains("whole-table-1.csv is not as Mooring wrote it");
    assertThat(out.resolve("tables/whole-table-1.csv")).hasContent("edited");
  }

  @Test
  void twoRunsCannotShareAFolder() {
    OutputFolder first = Destination.of(out, "other").claim();
    assertThat(replicate("whole")).isEqualTo(2);
    assertThat(notes.toString()).contains("another run");
    first.close();
    assertThat(replicate("whole")).isZero();
  }

  @Test
  void anUnknownPaperIsAnsweredWithTheKnownOnes() {
    assertThat(replicate("hole")).isEqualTo(2);
    assertThat(notes.toString()).contains("lacking, whole");
    assertThat(out).doesNotExist();
  }
}
