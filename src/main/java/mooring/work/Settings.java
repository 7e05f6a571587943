package mooring.work;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a job runs: its effort, estimator, seed, threads and cluster. Immutable. Threads and a
 * cluster never change a result.
 */
public final class Settings implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MAX_THREADS = 1024;

  private final Effort effort;
  private final @Nullable Estimator estimator;
  private final Seed seed;
  private final int threads;

  // These two mean nothing on a worker, so they stay behind.
  private final transient @Nullable Path checkpoints;
  private final transient @Nullable Master master;

  private Settings(
      Effort effort,
      @Nullable Estimator estimator,
      Seed seed,
      int threads,
      @Nullable Path checkpoints,
      @Nullable Master master) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new InputException("threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
    this.effort = effort;
    this.estimator = estimator;
    this.seed = seed;
    this.threads = threads;
    this.checkpoints = checkpoints;
    this.master = master;
  }

  /** Standard effort, seed 1, all cores. */
  public static Settings standard() {
    return new Settings(
        Effort.STANDARD, null, Seed.of(1), Runtime.getRuntime().availableProcessors(), null, null);
  }

  /** Quick effort, seed 1, all cores. */
  public static Settings quick() {
    return standard().withEffort(Effort.QUICK);
  }

  /** These settings with another effort. */
  public Settings withEffort(Effort newEffort) {
    return new Settings(newEffort, estimator, seed, threads, checkpoints, master);
  }

  /** These settings with an estimator in place of the model's default. */
  public Settings withEstimator(Estimator chosen) {
    return new Settings(effort, chosen, seed, threads, checkpoints, master);
  }

  /** These settings with another seed. */
  public Settings withSeed(long newSeed) {
    return withSeed(Seed.of(newSeed));
  }

  /** These settings with another stream, such as a child of this one. */
  public Settings withSeed(Seed newSeed) {
    return new Settings(effort, estimator, newSeed, threads, checkpoints, master);
  }

  /** These settings with another number of threads. */
  public Settings withThreads(int newThreads) {
    return new Settings(effort, estimator, seed, newThreads, checkpoints, master);
  }

  /**
   * These settings with a folder where Metropolis chains and the tasks of {@link Tasks#spread} save
   * their progress and look for it again. Delete it when the result is safe.
   */
  public Settings withCheckpoints(Path folder) {
    return new Settings(effort, estimator, seed, threads, folder, master);
  }

  /**
   * These settings with sweeps, backtests and repeated runs sent to Apache Spark.
   *
   * @param url {@code spark://HOST:PORT}, or {@code local[N]} for N cores of this machine
   */
  public Settings withCluster(String url) {
    return new Settings(effort, estimator, seed, threads, checkpoints, new Master(url));
  }

  Optional<Master> master() {
    return Optional.ofNullable(master);
  }

  /** The folder for checkpoints, if there is one. */
  public Optional<Path> checkpoints() {
    return Optional.ofNullable(checkpoints);
  }

  /** How much computing the job may spend. */
  public Effort effort() {
    return effort;
  }

  /** The chosen estimator; empty for the model's default at this effort. */
  public Optional<Estimator> estimator() {
    return Optional.ofNullable(estimator);
  }

  /** The root of every random stream in the job. */
  public Seed seed() {
    return seed;
  }

  /** The most threads that the job uses at once. */
  public int threads() {
    return threads;
  }

  @Override
  public String toString() {
    return (estimator == null ? "" : estimator + ", ")
        + "effort "
        + effort
        + ", seed "
        + seed.value()
        + ", threads "
        + threads;
  }
}
