/** The {@code mooring} command. Only its flags are a public interface, not its classes. */
package mooring.cli;
