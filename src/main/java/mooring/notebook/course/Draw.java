package mooring.notebook.course;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mooring.work.Seed;

/** Random inputs with three decimals, so that a student can type them again exactly. */
final class Draw {
  private Draw() {}

  /** One number from a stream of its own. */
  static double number(Seed seed, String name, double low, double high) {
    return series(seed, name, 1, low, high)[0];
  }

  /** Uniform numbers from a stream of their own. */
  static double[] series(Seed seed, String name, int length, double low, double high) {
    return seed.child(name)
        .uniforms()
        .doubles(length, low, high)
        .map(value -> Math.rint(1000 * value) / 1000)
        .toArray();
  }

  /** A whole number from {@code low} to {@code high}, both included. */
  static int count(Seed seed, String name, int low, int high) {
    return seed.child(name).uniforms().nextInt(low, high + 1);
  }

  /** The values of a function at 0, 1, ... */
  static double[] each(int length, IntToDoubleFunction value) {
    return IntStream.range(0, length).mapToDouble(value).toArray();
  }
}
