/**
 * What is stored of a student's work, in the same way for every part of the lab: the task that they
 * were given ({@link shiftlab.attempt.StudentTasks}), what they are still typing ({@link
 * shiftlab.attempt.Drafts}) and what they have handed in ({@link shiftlab.attempt.Attempts}). A
 * part is only an id here, and its content is opaque.
 */
package shiftlab.attempt;
