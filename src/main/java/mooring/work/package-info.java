/** Seeded streams, independent tasks, progress, cancelling and safe writes. */
package mooring.work;
