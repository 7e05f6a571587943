package mooring.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.List;
import java.util.stream.IntStream;
import mooring.bayes.Likelihood;
import mooring.bayes.Point;
import mooring.data.DataFolder;
import mooring.data.Quarter;
import mooring.model.anchored.Anchored;
import mooring.model.anchored.AnchoredData;
import mooring.papers.anchored.TableOne;
import mooring.work.Seed;
import mooring.work.Settings;
import mooring.work.Tasks;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** The anchored likelihood at the published mode, with new random numbers each time. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up first.
public class AnchoredKernel {
  static final int BATCH = 64;

  @Param("2500")
  public int particles;

  /** How many times the sample is laid end to end. */
  @Param("1")
  public int copies;

  @Param("1")
  public int threads;

  private final Point mode = TableOne.publishedMode();
  private Likelihood likelihood;
  private Likelihood byLaws;
  private long calls;

  /** Prints the most heap that one likelihood adds, given the particles and the copies. */
  public static void main(String[] args) {
    Table data = sample(Integer.parseInt(args[1]));
    List<MemoryPoolMXBean> pools =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .toList();
    System.gc();
    pools.forEach(MemoryPoolMXBean::resetPeakUsage);
    long before = pools.stream().mapToLong(pool -> pool.getUsage().getUsed()).sum();
    Anchored.baseline()
        .likelihood(data, Integer.parseInt(args[0]))
        .logAt(TableOne.publishedMode(), Seed.of(1));
    long peak = pools.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum();
    System.out.println("megabytes " + (peak - before) / 1e6);
  }

  @Setup
  public void setUp() {
    Anchored model = Anchored.baseline();
    Table data = sample(copies);
    likelihood = model.likelihood(data, particles);
    double[][] rows = model.rows(data, model.typicalLaws(data));
    byLaws = (at, seed) -> model.laws(at, data).logLikelihood(rows, particles, seed);
  }

  @Benchmark
  public double one() {
    return at(likelihood, calls++);
  }

  @Benchmark
  public double general() {
    return at(byLaws, calls++);
  }

  @Benchmark
  public List<Double> batch() {
    return Tasks.map(Settings.standard().withThreads(threads), BATCH, seed -> at(likelihood, seed));
  }

  private double at(Likelihood filter, long seed) {
    double value = filter.logAt(mode, Seed.of(seed));
    if (!Double.isFinite(value)) {
      throw new IllegalStateException("the filter stopped early, so its time means nothing");
    }
    return value;
  }

  private static Table sample(int copies) {
    Table once = AnchoredData.unitedStates(DataFolder.locate());
    Table all = once.emptyCopy();
    for (int copy = 0; copy < copies; copy++) {
      all.append(once);
    }
    Quarter first = Quarter.parse(AnchoredData.FROM);
    return all.replaceColumn(
        0,
        StringColumn.create(
            "quarter", IntStream.range(0, all.rowCount()).mapToObj(t -> first.plus(t).toString())));
  }
}
