/**
 * The defence, at which a student shows that the work is theirs. They either answer a short quiz on
 * their phone while a {@link shiftlab.part.defence.Room} is open, which is called a go, or are
 * asked and marked at the instructor's desk. {@link shiftlab.part.defence.Defender} has the
 * student's side of the rules and {@link shiftlab.part.defence.Examiner} the staff's; {@link
 * shiftlab.part.defence.DefencePart} joins them to the rest.
 */
package shiftlab.part.defence;
