package mooring.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import mooring.testing.Program;
import mooring.testing.Program.Result;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Whole commands on Spark. They download it, so they run only under {@code -Dcluster}. */
@EnabledIfSystemProperty(named = "cluster", matches = "true")
class ClusterIT {
  private static final int CASES = 6;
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
    String learn = "learn sticky-m2 --particles 200 --runs 3";
    Result onSpark = mooring(learn, "--on=local[2]").run();
    assertThat(onSpark.out()).as(onSpark.err()).hasLineCount(4);
    assertThat(onSpark.out()).isEqualTo(mooring(learn).run().out());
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
