/**
 * Explains the right solution of a task, in two ways. {@link shiftlab.solution.SolutionView} is the
 * whole solution written out, from the sentences of {@code WorkedSteps} and the pictures of {@code
 * Strip}. {@link shiftlab.solution.PlayerView} plays a run step by step, as a narrator has told it
 * to a {@code Recording}. Everything but {@code Formulas} and {@code Strip} shows right values, so
 * callers must check who may see them.
 */
package shiftlab.solution;
