/**
 * Everything that leaves as a file: an assignment's grades in each format, a course's journal, the
 * students' programs, and the archive that is offered before a student or a course is erased.
 * Erasing is here too. Start with {@link shiftlab.export.Export}.
 */
package shiftlab.export;
