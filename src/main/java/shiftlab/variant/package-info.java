/**
 * Where tasks come from. A {@link shiftlab.variant.VariantSet} is the handout's, one that {@link
 * shiftlab.variant.VariantGenerator} made, or an instructor's own that has passed its {@link
 * shiftlab.variant.HealthReport}; start there. {@link shiftlab.variant.PracticeSize} draws tasks
 * for practice, and {@link shiftlab.variant.Quiz} the questions of a defence. Never change what a
 * seed generates, because students may already hold that task.
 */
package shiftlab.variant;
