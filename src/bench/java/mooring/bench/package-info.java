/** The benchmarks, built by the {@code bench} profile. They are no part of the API. */
package mooring.bench;
