/**
 * The parts that are answered in words and marked by a person: the conclusion and the control
 * questions. Each version of an answer is stored with its mark, so that a mark stays with the text
 * that earned it. The staff's pages for marking, for oral marks and for editing the questions are
 * here too. Start with {@link shiftlab.part.written.WrittenPart}.
 */
package shiftlab.part.written;
