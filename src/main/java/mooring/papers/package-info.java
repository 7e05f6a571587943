/**
 * Replications. A {@link mooring.papers.Paper} turns a {@link mooring.papers.Replication} into
 * exhibits, each with the scores that set our numbers beside the published ones.
 */
package mooring.papers;
