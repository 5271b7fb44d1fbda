/**
 * Names the wrong method behind a sheet's wrong cells. Start with {@link
 * shiftlab.marking.diagnosis.Mistake}, which lists the known methods. Each has rules that recognise
 * it and a {@link shiftlab.marking.diagnosis.Habit} that makes it; {@code WeightMistakes} has the
 * shortest examples. {@link shiftlab.marking.diagnosis.Diagnoser} tries all the rules and picks the
 * best matches. A wrong cell that follows no method is called a slip.
 */
package shiftlab.marking.diagnosis;
