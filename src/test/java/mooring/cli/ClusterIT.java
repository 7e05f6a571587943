package mooring.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import mooring.data.Csv;
import mooring.data.DataFolder;
import mooring.forecast.Backtest;
import mooring.forecast.Forecaster;
import mooring.model.sticky.ParticleLearning;
import mooring.model.sticky.Sticky;
import mooring.papers.internal.Models;
import mooring.testing.Program;
import mooring.testing.Program.Result;
import mooring.work.Settings;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

/** Jobs on Spark. They download it, so they run only under {@code -Dcluster}. */
@EnabledIfSystemProperty(named = "cluster", matches = "true")
class ClusterIT {
  private static final Settings LOCAL_SPARK = Settings.quick().withCluster("local[2]");
  private static final int CASES = 7;
  private static final String SWEEP =
      "sweep stock-watson --from 2005Q1 --effort quick --samples 2005Q1..2010Q4,2006Q1..2011Q4"
          + " --over persistence=fixed(0);fixed(0.3);normal(0.2,0.1)in(-1,1)";

  @TempDir Path folder;

  @BeforeAll
  static void buildTheBridge() {
    Result built = Program.of("./mooring", "build", "spark").run();
    assertThat(built.status()).as(built.err()).isZero();
  }

  private static Program mooring(String words, Object... more) {
    Stream<Object> first = Stream.of((Object[]) ("./mooring " + words).split(" "));
    return Program.of(Stream.concat(first, Stream.of(more)).toArray())
        .without("MOORING_DATA")
        .with("MOORING_SPARK_OPTS", SparkCluster.LIGHT);
  }

  @Test
  void aSweepThatLosesAWorkerEqualsTheSweepOnThreads() throws Exception {
    Result onThreads = mooring(SWEEP, "--out", folder.resolve("threads")).run();
    assertThat(onThreads.status()).as(onThreads.err()).isZero();

    try (SparkCluster cluster = new SparkCluster(folder)) {
      Process doomed = cluster.startWorker("doomed");
      cluster.startWorker("spared");
      CompletableFuture<Result> job =
          CompletableFuture.supplyAsync(
              mooring(SWEEP, "--on", cluster.url(), "--out", folder.resolve("spark"))::run);
      cluster.await(
          "a worker's second task",
          () -> job.isDone() || cluster.count("doomed", "Running task") >= 2);
      SparkCluster.kill(doomed);

      Result onSpark = job.join();
      assertThat(onSpark.status()).as(onSpark.err()).isZero();
      assertThat(onSpark.err()).contains("executor was lost");
      assertThat(cluster.count("spared", "Finished task")).isBetween(1L, CASES - 1L);
    }
    for (String file : new String[] {"sweep.csv", "sweep.png"}) {
      assertThat(folder.resolve("spark").resolve(file))
          .hasSameBinaryContentAs(folder.resolve("threads").resolve(file));
    }
  }

  @Test
  void repeatedRunsOnLocalSparkEqualThoseOnThreads() {
    Table data = Models.named("sticky-m2").observables(DataFolder.sample(), "2005Q1", null);
    ParticleLearning learning = ParticleLearning.of(Sticky.m2(), data).withParticles(200);
    assertThat(Csv.text(learning.repeat(3, LOCAL_SPARK).table()))
        .hasLineCount(4)
        .isEqualTo(Csv.text(learning.repeat(3, Settings.quick()).table()));
  }

  @Test
  void aProgramsOwnForecasterIsSentWithItsBacktest() {
    Table prices = DataFolder.sample().fred("CPIAUCSL");
    Backtest plan = Backtest.on(prices, "2000-01", "2003-12").reestimated("1999-12", 12);
    Forecaster noisy =
        (sample, seed) -> {
          double shift = sample.doubleColumn(1).mean() * seed.normals().sample();
          return known -> new double[] {known.doubleColumn(1).max() + shift};
        };
    Table onSpark = plan.run(List.of("next"), noisy, LOCAL_SPARK);
    assertThat(Csv.text(onSpark))
        .hasLineCount(49)
        .isEqualTo(Csv.text(plan.run(List.of("next"), noisy, Settings.quick())));
  }

  @Test
  void aSilentMasterIsGivenUp() throws Exception {
    try (ServerSocket silent =
        new ServerSocket(0, 8, InetAddress.getByName(SparkCluster.LOOPBACK))) {
      String url = "spark://" + SparkCluster.LOOPBACK + ":" + silent.getLocalPort();
      Result result =
          mooring("learn sticky-m2 --runs 1 --on", url)
              .with("MOORING_SPARK_OPTS", SparkCluster.LIGHT + " -Dmooring.wait=3")
              .run();
      assertThat(result.status()).isEqualTo(2);
      assertThat(result.err()).contains(url + ": no Spark master answered in 3 s");
    }
  }
}
