/**
 * Signals are facts about a student's work that staff may want to ask about: values taken from a
 * classmate, guessing, a similar program or answer, or a student who is not on the list. They
 * change no grade, are not stored, and are never shown to students. Start with {@link
 * shiftlab.signal.Signals}. {@code SheetSignals} finds those of worksheets, {@code TextSignals}
 * those of programs and answers, and {@code SignalViews} shows them with their evidence.
 */
package shiftlab.signal;
