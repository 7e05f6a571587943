/**
 * The exhibits of Aruoba (2020), "Term structures of inflation expectations and real interest
 * rates".
 */
package mooring.papers.curve;
