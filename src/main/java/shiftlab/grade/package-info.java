/**
 * How attempts become a grade, and how staff correct one. No grade is stored: {@link
 * shiftlab.grade.Grades} works it out from the attempts, the overrides and the settings whenever it
 * is needed, and knows the parts of the lab only as {@link shiftlab.grade.GradedPart}. Overrides,
 * comments and the log of changes are here with their pages, and so is the preview of a change that
 * would lower a grade.
 */
package shiftlab.grade;
