/** Carvalho, Eusepi, Moench and Preston (2023): anchored inflation expectations. */
package mooring.model.anchored;
