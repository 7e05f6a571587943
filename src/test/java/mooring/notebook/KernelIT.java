package mooring.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import mooring.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the workbench shows in a real kernel, and what the notebook test catches. */
class KernelIT {
  private static final String FIRST_CELL =
      """
      %jars ../target/mooring.jar
      import mooring.notebook.*;
      import mooring.plot.*;
      import mooring.work.*;
      import tech.tablesaw.api.*;
      var bench = Workbench.open();
      """;

  @Test
  void valuesShowInAKernelThatHasNoneOfOurFlags() {
    Jupyter.Run run =
        Jupyter.find()
            .executeBare(
                Notebook.of(
                    FIRST_CELL,
                    "Table.create(\"t\", DoubleColumn.create(\"π\", Math.PI))",
                    "new double[] {1, 2.5}",
                    """
                    Progress.note("a <note>");
                    try (var bar = Progress.start("Waiting")) { Thread.sleep(150); bar.update(1, ""); }
                    """,
                    "Panel.titled(\"p\").over(new double[] {1, 2}).line(\"y\", new double[] {3, 4})",
                    "throw new InputException(\"a.csv, row 3: no date\");"),
                Program.HOME.resolve("binder"));
    Notebook notebook = run.notebook();
    assertThat(notebook.shown(1)).isEqualTo("t\n   π\n3.14");
    assertThat(notebook.shown(2)).isEqualTo("[1.0, 2.5]");
    assertThat(notebook.shown(3)).isEqualTo("a <note>");
    assertThat(notebook.json())
        .contains("<td>3.14</td>", "a &lt;note&gt;", "\"image/png\": \"iVBOR");
    assertThat(notebook.shown(5)).endsWith("InputException: a.csv, row 3: no date");
    assertThat(run.faults()).singleElement().asString().startsWith("cell 6 failed");
  }

  @Test
  void anInterruptStopsAnEstimationsWorkers() {
    Notebook notebook =
        Notebook.of(
            FIRST_CELL,
            """
            import mooring.bayes.*;
            var workers = new CopyOnWriteArraySet<Thread>();
            Likelihood slow = (at, seed) -> {
              var thread = Thread.currentThread();
              if (thread.getName().startsWith("mooring-worker")) synchronized (workers) {
                if (workers.add(thread) && workers.size() == 2) getKernelInstance().interrupt();
              }
              java.util.concurrent.locks.LockSupport.parkNanos(20_000_000);
              return -at.get(0) * at.get(0);
            };
            Model.of("slow", List.of(Parameter.of("m", "", Prior.normal(0, 1))), data -> slow)
                .estimate(Table.create(), Settings.standard().withThreads(2))
            """,
            """
            for (var worker : workers) worker.join(30_000);
            workers.stream().map(Thread::getState).distinct().toList()
            """,
            "1 + 1");
    Notebook after = Jupyter.find().execute(notebook, Program.HOME.resolve("binder")).notebook();
    assertThat(after.shown(1)).endsWith("Evaluation interrupted.");
    assertThat(after.shown(2)).isEqualTo("[TERMINATED]");
    assertThat(after.shown(3)).isEqualTo("2");
  }

  @Test
  void aRehearsalCatchesCellsThatCannotRunAgainAndAnswersThatFail(@TempDir Path folder) {
    String tryIt =
        """
        ## Try it
        1. Halve it. <details>```java
           int half = quarter[0] / 2; half
           ```</details>
        2. Unanswered.
        """;
    Notebook notebook =
        Notebook.of("int[] quarter = {0};", "++quarter[0]", "2 + 2").plusText(tryIt);
    assertThat(Rehearsal.unanswered(notebook)).containsExactly("cell 4 answers 1 of 2 in Java");
    Notebook leaning = notebook.plusText("<details>```java\nhalf + 1\n```</details>");
    Path file = folder.resolve("rehearsal.ipynb");
    assertThat(Jupyter.find().rehearse(notebook, file, true).faults())
        .containsExactly("cell 2, run again, shows something else:\n2");
    assertThat(Jupyter.find().rehearse(leaning, file, false).faults())
        .singleElement()
        .asString()
        .startsWith("an answer in cell 5 failed");
  }

  @Test
  void faultsThatJupyterLetsPassAreCaught(@TempDir Path folder) {
    Notebook faulty =
        Notebook.of(
            "assert 1 > 2 : \"planted\";",
            "int twice() { return 2 * undefined(); }",
            "new Object()",
            "System.err.println(\"oops\");",
            "\"saved in /home/someone/out\"");
    assertThat(Jupyter.find().execute(faulty, folder).faults())
        .satisfiesExactly(
            fault -> assertThat(fault).contains("cell 1", "AssertionError: planted"),
            fault -> assertThat(fault).contains("cell 3", "differs between machines"),
            fault -> assertThat(fault).contains("cell 4", "standard error"),
            fault -> assertThat(fault).contains("cell 5", "/home/someone/out"),
            fault -> assertThat(fault).contains("unresolved", "int twice()"));
  }
}
