/**
 * Practice on generated tasks: as a worksheet, guided one cell at a time, or aimed at one mistake.
 * Start at {@link shiftlab.learn.practice.PracticeRoutes}. Nothing is stored, since the address
 * holds both the task and the student's progress.
 */
package shiftlab.learn.practice;
