package mooring.work;

/** How a job runs: its effort, seed and threads. Immutable. Threads never change a result. */
public final class Settings {
  private static final int MAX_THREADS = 1024;

  private final Effort effort;
  private final Seed seed;
  private final int threads;

  private Settings(Effort effort, Seed seed, int threads) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new InputException("threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
    this.effort = effort;
    this.seed = seed;
    this.threads = threads;
  }

  /** Standard effort, seed 1, all cores. */
  public static Settings standard() {
    return new Settings(Effort.STANDARD, Seed.of(1), Runtime.getRuntime().availableProcessors());
  }

  /** Quick effort, seed 1, all cores. */
  public static Settings quick() {
    return standard().withEffort(Effort.QUICK);
  }

  /** These settings with another effort. */
  public Settings withEffort(Effort newEffort) {
    return new Settings(newEffort, seed, threads);
  }

  /** These settings with another seed. */
  public Settings withSeed(long newSeed) {
    return withSeed(Seed.of(newSeed));
  }

  /** These settings with another stream, such as a child of this one. */
  public Settings withSeed(Seed newSeed) {
    return new Settings(effort, newSeed, threads);
  }

  /** These settings with another number of threads. */
  public Settings withThreads(int newThreads) {
    return new Settings(effort, seed, newThreads);
  }

  /** How much computing the job may spend. */
  public Effort effort() {
    return effort;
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
    return "effort " + effort + ", seed " + seed.value() + ", threads " + threads;
  }
}
