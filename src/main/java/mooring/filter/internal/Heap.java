package mooring.filter.internal;

import mooring.work.InputException;

/** Refuses a filter before it runs out of memory. */
public final class Heap {
  private Heap() {}

  /** A number of particles from 1 to the limit. */
  public static int checked(int particles, int limit) {
    if (particles < 1 || particles > limit) {
      throw new InputException(
          "the particles must number from 1 to the limit of " + limit + ", not " + particles);
    }
    return particles;
  }

  /**
   * How many such filters fit in two thirds of the heap; if none, names the heap that one needs.
   */
  public static long copiesThatFit(int particles, long bytesEach) {
    long needed = bytesEach * particles;
    long room = Runtime.getRuntime().maxMemory() * 2 / 3;
    if (needed > room) {
      throw new InputException(
          particles
              + " particles need a heap of "
              + (needed * 3 / 2 >> 20)
              + " MB; use fewer, or raise -Xmx");
    }
    return room / needed;
  }
}
