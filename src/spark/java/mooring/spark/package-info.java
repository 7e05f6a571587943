/** The bridge to Apache Spark, built by the {@code spark} profile. It is no part of the API. */
package mooring.spark;
