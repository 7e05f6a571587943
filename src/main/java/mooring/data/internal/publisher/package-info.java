/** Each publisher's files and layouts. */
package mooring.data.internal.publisher;
