/**
 * What {@code mooring} and {@code mooring.cmd} run: it builds what is stale, then starts the
 * command in a JVM with the right flags. It uses only the JDK and never opens the jar, which it may
 * have to replace. It keeps to Java 11, so that it can tell an old JDK what is needed.
 */
package mooring.launcher;
