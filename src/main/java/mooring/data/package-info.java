/**
 * Publishers' and users' files as Tablesaw tables.
 *
 * <p>A <em>dated table</em> has a text column {@code quarter} ("1955Q4") or {@code month}
 * ("2023-06") first, then columns of doubles with NaN for a missing value. If it holds simulated
 * data it also has the text column {@code simulated}.
 */
package mooring.data;
