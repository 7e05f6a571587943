package mooring.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.LocalDate;
import java.util.List;
import mooring.bayes.Model;
import mooring.bayes.Parameter;
import mooring.bayes.Prior;
import mooring.data.Csv;
import mooring.papers.internal.ModelEntry;
import mooring.papers.internal.Models;
import mooring.work.internal.Parcel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.DateColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** What goes to a cluster and back, short of Spark itself. */
class ShippingTest {
  @SuppressWarnings("unchecked")
  private static <T> T shipped(T value) {
    return (T) Parcel.open(Parcel.of(value).bytes(), ShippingTest.class.getClassLoader());
  }

  private static <T> T runElsewhere(Job<T> job, int index) {
    Errand<T> errand = new Errand<>(job, new int[] {index});
    return errand.result(shipped(errand).apply(0));
  }

  @Test
  void aTableKeepsItsTypesDigitsAndGaps() {
    Table table =
        Table.create(
            "mixed",
            StringColumn.create("quarter", "1999Q4", ""),
            DoubleColumn.create("π", Double.NaN, 0.1 + 0.2),
            IntColumn.create("run", 1, 2),
            DateColumn.create("day", LocalDate.of(2000, 2, 29), LocalDate.of(1955, 1, 1)));
    Table back = runElsewhere(index -> table, 0);
    assertThat(back).isNotSameAs(table);
    assertThat(back.types()).isEqualTo(table.types());
    assertThat(Csv.text(back)).isEqualTo(Csv.text(table));
  }

  @Test
  void everyModelOfTheCommandLineCanBeSent() {
    for (ModelEntry entry : Models.all()) {
      Model back = shipped(entry.model());
      assertThat(back.name()).isEqualTo(entry.model().name());
      assertThat(shipped(back.priors())).isEqualTo(entry.model().priors());
    }
  }

  @Test
  void aWorkerNeitherStartsThreadsNorAnotherCluster() {
    Settings settings = Settings.quick().withThreads(2).withCluster("local[2]");
    Job<List<Boolean>> job =
        index -> {
          Thread own = Thread.currentThread();
          return Tasks.spread(settings, "inner", 2, i -> Thread.currentThread().equals(own));
        };
    assertThat(runElsewhere(job, 0)).containsExactly(true, true);
  }

  @Test
  void aTasksFaultComesBackAsItWas() {
    Job<String> job =
        index -> {
          throw new InputException("task " + index + " has no data");
        };
    assertThatThrownBy(() -> runElsewhere(job, 7))
        .isInstanceOf(InputException.class)
        .hasMessage("task 7 has no data");
  }

  @Test
  void aModelMadeOfPlainFunctionsIsRefusedBeforeSparkStarts() {
    Model model =
        Model.of("flat", List.of(Parameter.of("a", "", Prior.normal(0, 1))), data -> (at, s) -> 0);
    Settings settings = Settings.quick().withCluster("local[1]");
    assertThatThrownBy(() -> Tasks.spread(settings, "names", 1, i -> model.name()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("a function in mooring.work.ShippingTest, which is not serialisable");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "yarn", "local[0]", "spark://127.0.0.1", "spark://127.0.0.1:70000"})
  void aMalformedMasterIsRefused(String url) {
    assertThatThrownBy(() -> Settings.quick().withCluster(url))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("write spark://HOST:PORT or local[N]");
  }

  @Test
  void aMasterThatIsDownIsReportedAtOnce() throws IOException {
    String url;
    try (ServerSocket closed = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      url = "spark://127.0.0.1:" + closed.getLocalPort();
    }
    assertThatThrownBy(() -> Tasks.spread(Settings.quick().withCluster(url), "none", 1, i -> i))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot reach the Spark master " + url);
  }
}
