/**
 * The parts that take a program: the lab's own, and the four problems. A student runs their program
 * on a personal input, and uploads its output and source; {@code problem} makes the inputs and
 * checks the outputs. The problems are also open to anyone as practice. Start with {@link
 * shiftlab.part.program.ProgramPart}.
 */
package shiftlab.part.program;
