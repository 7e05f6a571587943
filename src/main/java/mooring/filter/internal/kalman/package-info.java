/** The Kalman filter's matrices, and its short roads for small models. */
package mooring.filter.internal.kalman;
