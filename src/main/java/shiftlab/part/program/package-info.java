/**
 * The parts that take a program: the lab's own, and the four problems. Points need a source that
 * was run or read. Either {@code ProgramRunner} runs it on a personal input, or the student uploads
 * the output and staff read the source on {@code SourcePage}. The package {@code problem} makes the
 * inputs and checks the outputs. The problems are also open to anyone as practice. Start with
 * {@link shiftlab.part.program.ProgramPart}.
 */
package shiftlab.part.program;
