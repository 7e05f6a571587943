/** Checks for exercises: those of the course, and an instructor's own. */
package mooring.notebook.course;
