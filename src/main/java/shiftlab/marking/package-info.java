/**
 * Marks a worksheet. A {@link shiftlab.marking.Sheet} holds a student's values, {@link
 * shiftlab.marking.Marks} gives each cell a {@link shiftlab.marking.Verdict}, and a {@link
 * shiftlab.marking.Scheme} turns those into a {@link shiftlab.marking.Score}; start with {@code
 * Marks}. A sheet passes through the sub-packages in one direction: {@code typed} reads it before
 * the marking, and afterwards {@code diagnosis} names its mistakes and {@code cost} charges for
 * them.
 */
package shiftlab.marking;
