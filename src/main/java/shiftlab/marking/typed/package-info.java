/**
 * Turns the text that a student typed into a {@link shiftlab.marking.Sheet}, or into a list of the
 * fields that cannot be read. Start with {@link shiftlab.marking.typed.SheetReader}. {@link
 * shiftlab.marking.typed.TypedValues} has the accepted ways to write a number or a set.
 */
package shiftlab.marking.typed;
