/** Files and task transport shared by the library. Not a public interface. */
package mooring.work.internal;
