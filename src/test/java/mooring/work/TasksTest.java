package mooring.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TasksTest {
  private static final Settings THREE = Settings.standard().withThreads(3);

  @Property(tries = 30, seed = "1")
  void threadsDoNotChangeResults(@ForAll long seed, @ForAll @IntRange(min = 2, max = 6) int many) {
    assertThat(draws(seed, many)).isEqualTo(draws(seed, 1));
  }

  @Property(tries = 20, seed = "2")
  void childStreamsAreDistinct(@ForAll long seed) {
    LongStream firstDraws =
        LongStream.range(0, 900)
            .map(i -> Seed.of(seed).child(i / 30).child(i % 30).uniforms().nextLong());
    assertThat(firstDraws.distinct().count()).isEqualTo(900);
  }

  @Test
  void aFailureReachesTheCaller() {
    assertThatThrownBy(
            () ->
                Tasks.forEach(
                    THREE,
                    100,
                    i -> {
                      if (i == 7) {
                        throw new InputException("seven");
                      }
                    }))
        .hasMessage("seven");
  }

  @Test
  void anInterruptStopsEveryWorker() throws InterruptedException {
    CountDownLatch started = new CountDownLatch(3);
    AtomicInteger running = new AtomicInteger();
    FutureTask<Void> job =
        new FutureTask<>(() -> Tasks.forEach(THREE, 99, i -> spin(started, running)), null);
    Thread caller = new Thread(job);
    caller.start();
    started.await();
    caller.interrupt();
    assertThatThrownBy(job::get).hasCauseInstanceOf(CancellationException.class);
    assertThat(running).hasValue(0);
  }

  private static void spin(CountDownLatch started, AtomicInteger running) {
    running.incrementAndGet();
    started.countDown();
    try {
      while (true) {
        Tasks.stopIfInterrupted();
      }
    } finally {
      running.decrementAndGet();
    }
  }

  private static List<Double> draws(long seed, int threads) {
    Settings settings = Settings.standard().withThreads(threads);
    return Tasks.map(settings, 40, i -> Seed.of(seed).child(i).normals().sample());
  }
}
