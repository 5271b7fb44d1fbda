/**
 * The programming exercises: the handout's two searches and four further problems. Start with
 * {@link shiftlab.problem.Exercise}, which draws a student's {@link shiftlab.problem.CaseFile} from
 * a seed; that checks the output and gives a {@link shiftlab.problem.OutputReport}. Each exercise
 * has a {@code Puzzle}, which reads, solves and judges one case, and a {@code CaseMaker}, which
 * draws its cases. Never change what a seed generates, because students may already hold that
 * input.
 */
package shiftlab.problem;
