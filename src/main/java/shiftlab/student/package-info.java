/**
 * The pages on which a signed-in student finds their way: the list of their assignments, and each
 * assignment's grade and parts. The parts draw themselves, and their own pages are in {@code part}.
 */
package shiftlab.student;
