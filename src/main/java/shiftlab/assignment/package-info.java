/**
 * An assignment is the lab as set for one course: its {@link shiftlab.assignment.Settings}, the
 * special terms of groups and students, and the times that follow from them. This package holds the
 * records and their SQL, and the guards of an assignment's staff pages. The forms that change an
 * assignment need grades for their previews, and so are in {@code settings}.
 */
package shiftlab.assignment;
