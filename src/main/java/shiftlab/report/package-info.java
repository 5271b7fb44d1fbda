/**
 * The lab report that a student prints and hands in, and the staff's copy of it with the marks.
 * This package draws the title page, the task and the marks, and each part draws its own section.
 */
package shiftlab.report;
