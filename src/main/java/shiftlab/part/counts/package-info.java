/**
 * The comparison of the three searches: the student counts how many letters each compares on their
 * own task. A count that follows from a wrong worksheet is carried, not wrong. This is the smallest
 * kind of part, and so the one to copy for a new kind; start with {@link
 * shiftlab.part.counts.CountsPart}.
 */
package shiftlab.part.counts;
