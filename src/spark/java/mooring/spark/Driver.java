package mooring.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import scala.Function2;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/**
 * Runs jobs on Spark for a parent process. The arguments are the master and the jobs' class path.
 *
 * <p>Each line of input is {@code COUNT JOB}, where the job is a serialised {@code
 * IntFunction<byte[]>}. Each line of output is {@code result INDEX BYTES}, {@code note TEXT} or, as
 * the last, {@code failure TEXT}. Bytes are in Base64. It ends when its input does.
 */
public final class Driver {
  private static final PrintStream PARENT = new PrintStream(System.out, true, UTF_8);

  private Driver() {}

  /** Serves jobs until the input ends. */
  public static void main(String[] args) {
    System.setOut(System.err);
    BlockingQueue<String> requests = new LinkedBlockingQueue<>();
    new Thread(() -> read(requests), "requests").start();
    try {
      Watch watch = Watch.start(args[0].startsWith("local"));
      JavaSparkContext spark = new JavaSparkContext(configuration(args[0]));
      watch.connected(spark.sc());
      List<String> jars = Jars.ship(spark, Arrays.stream(args).skip(1).map(Path::of).toList());
      while (true) {
        String[] request = requests.take().split(" ", 2);
        watch.busy(true);
        run(spark, jars, Integer.parseInt(request[0]), Base64.getDecoder().decode(request[1]));
        watch.busy(false);
      }
    } catch (Exception | LinkageError failure) {
      failure.printStackTrace();
      fail(String.valueOf(failure).lines().findFirst().orElse(""));
    }
  }

  static void note(String text) {
    PARENT.println("note " + text);
  }

  static void fail(String cause) {
    PARENT.println("failure " + cause);
    System.exit(1);
  }

  /** System properties that start with {@code spark.} take precedence. */
  private static SparkConf configuration(String master) {
    return new SparkConf()
        .setMaster(master)
        .setIfMissing("spark.app.name", "Mooring")
        .setIfMissing("spark.ui.enabled", "false")
        // The limit is on the sum of all results, but these are passed on one by one.
        .setIfMissing("spark.driver.maxResultSize", "0")
        .setIfMissing(
            "spark.executor.defaultJavaOptions",
            "--add-modules=jdk.incubator.vector -Djava.awt.headless=true");
  }

  private static void run(JavaSparkContext spark, List<String> jars, int count, byte[] job) {
    Broadcast<byte[]> shared = spark.broadcast(job);
    Function2<Object, byte[], BoxedUnit> passOn =
        (index, reply) -> {
          PARENT.println("result " + index + " " + Base64.getEncoder().encodeToString(reply));
          return BoxedUnit.UNIT;
        };
    spark
        .sc()
        .runJob(
            spark.parallelize(IntStream.range(0, count).boxed().toList(), count).rdd(),
            new Task(UUID.randomUUID(), jars, shared),
            passOn,
            ClassTag.<byte[]>apply(byte[].class));
    shared.destroy();
  }

  /** Reads even while a job runs, so that a parent that is killed leaves no driver behind. */
  private static void read(BlockingQueue<String> requests) {
    try (BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8))) {
      for (String line = input.readLine(); line != null; line = input.readLine()) {
        requests.add(line);
      }
    } catch (IOException failure) {
      failure.printStackTrace();
    }
    System.exit(0);
  }
}
