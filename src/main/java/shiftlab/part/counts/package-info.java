/**
 * The comparison of the three searches, whose id is {@code comparison}: the student counts how many
 * letters each compares on their own task. A count that follows from a wrong worksheet is carried,
 * not wrong. Start with {@link shiftlab.part.counts.CountsPart}.
 */
package shiftlab.part.counts;
