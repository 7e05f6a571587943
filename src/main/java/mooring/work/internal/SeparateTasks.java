package mooring.work.internal;

/**
 * A job whose tasks each rest on a part of it, so that a checkpoint outlives changes to the rest.
 */
public interface SeparateTasks {
  /** All that one task's result depends on. */
  Object inputsOf(int index);
}
