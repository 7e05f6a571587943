package mooring.work;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The results of a list of tasks, as they come in from any thread, counted on a progress bar. */
final class Tally<T> {
  private final int count;
  private final Progress progress;
  private final SortedMap<Integer, T> results = new TreeMap<>();

  Tally(int count, Progress progress) {
    this.count = count;
    this.progress = progress;
  }

  synchronized void add(T result, int index) {
    results.put(index, result);
    progress.update((double) results.size() / count, results.size() + " of " + count);
  }

  /** The indices that have no result yet. */
  synchronized int[] unfinished() {
    return IntStream.range(0, count).filter(index -> !results.containsKey(index)).toArray();
  }

  synchronized List<T> inOrder() {
    return new ArrayList<>(results.values());
  }
}
