/**
 * Decides which rows of an imported list are students whom the course has already, so that their
 * work stays theirs. It has no pages and stores nothing. Start with {@link
 * shiftlab.roster.matching.RosterPlanner}, which turns the rows into a {@link
 * shiftlab.roster.matching.RosterPlan}. {@link shiftlab.roster.matching.PersonName} says when two
 * names can be one.
 */
package shiftlab.roster.matching;
