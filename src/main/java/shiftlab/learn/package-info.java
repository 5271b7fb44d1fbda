/**
 * The public pages, which need no account and store nothing: the home page, the handout's variants
 * and its examples. {@link shiftlab.learn.PublicWorksheet} is the sheet that anyone may check, and
 * the place to start reading. A page that could solve a task asks {@code Holds} first, since an
 * assignment may be grading that task.
 */
package shiftlab.learn;
