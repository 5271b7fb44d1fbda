/**
 * The staff's view of an assignment's results: the table of everyone's grades, and the page of one
 * student's work. It only shows what {@code grade}, the parts and {@code signal} work out.
 */
package shiftlab.gradebook;
