/**
 * Finds the students in a table that somebody else made, with its titles, footers and notes. {@link
 * shiftlab.roster.list.RosterList#in} finds the lists of a file and what their columns hold, and
 * {@link shiftlab.roster.list.RosterReading#of} then reads their rows. No row is dropped silently:
 * each becomes a student, a problem, or a note that says why it was left out. Nothing here knows
 * the course or the database.
 */
package shiftlab.roster.list;
