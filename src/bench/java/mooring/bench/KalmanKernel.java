package mooring.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One Kalman likelihood, by Mooring and by JDemetra+. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up first.
public class KalmanKernel {
  @Param("2")
  public int states;

  private TrendAndSeason model;

  @Setup
  public void setUp() {
    model = new TrendAndSeason(states);
  }

  @Benchmark
  public double mooring() {
    return model.byMooring();
  }

  @Benchmark
  public double demetra() {
    return model.byDemetra();
  }
}
