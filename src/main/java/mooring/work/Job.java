package mooring.work;

import java.io.Serializable;

/**
 * Independent tasks that {@link Tasks#spread} may send to other machines. Whatever a job captures
 * or returns must be serialisable or a Tablesaw table; models, priors and settings are. Those bytes
 * pass only between copies of one build, and are no format for storage. A checkpoint keeps only
 * plain data: numbers, text, dates, arrays, lists, tables, and records of the job's package.
 */
@FunctionalInterface
public interface Job<T> extends Serializable {
  /** The result of one task, which must depend on nothing but the job and the index. */
  T run(int index);
}
