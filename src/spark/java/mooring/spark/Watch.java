package mooring.spark;

import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.jspecify.annotations.Nullable;

/**
 * Gives up on a silent master, and on a cluster with no workers, where Spark would wait for ever.
 */
final class Watch extends SparkListener {
  private static final int PATIENCE = Integer.getInteger("mooring.wait", 60);

  private volatile @Nullable SparkContext context;
  private volatile boolean busy;
  private int secondsWaited;

  private Watch() {}

  static Watch start(boolean local) {
    Watch watch = new Watch();
    if (!local) {
      Executors.newSingleThreadScheduledExecutor()
          .scheduleWithFixedDelay(watch::tick, 1, 1, TimeUnit.SECONDS);
    }
    return watch;
  }

  void connected(SparkContext spark) {
    spark.addSparkListener(this);
    context = spark;
  }

  void busy(boolean running) {
    busy = running;
  }

  @Override
  public void onExecutorRemoved(SparkListenerExecutorRemoved event) {
    if (busy) {
      Driver.note("A Spark executor was lost; its unfinished tasks will run again.");
    }
  }

  private void tick() {
    SparkContext spark = context;
    // The driver counts as one executor.
    boolean waiting =
        spark == null || (busy && spark.statusTracker().getExecutorInfos().length < 2);
    secondsWaited = waiting ? secondsWaited + 1 : 0;
    if (secondsWaited >= PATIENCE) {
      Driver.fail(
          spark == null
              ? "no Spark master answered in " + PATIENCE + " s; check its address and version"
              : "no worker came in " + PATIENCE + " s; check that one has a core and memory free");
    }
  }
}
