/**
 * A course's list of students: importing and editing it, giving out access codes, joining by link,
 * and merging a student who is in it twice. Start with {@link shiftlab.roster.RosterRoutes} for the
 * pages and {@link shiftlab.roster.RosterChanges} for what a change does. An import is read from
 * its file by {@code roster.list}, matched with the known students by {@code roster.matching}, and
 * shown by {@link shiftlab.roster.ListPreview}. A "row" is in a list that is being imported, and an
 * "entry" is a stored {@link shiftlab.account.Student}, of which one person may have two; the pages
 * call both a line.
 */
package shiftlab.roster;
