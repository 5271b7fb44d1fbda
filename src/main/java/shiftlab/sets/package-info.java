/**
 * The variant sets that a course can use, and the staff's pages that generate, import, check, edit
 * and print them and show their worked solutions. {@link shiftlab.sets.VariantSets} stores them,
 * and {@link shiftlab.sets.SetRoutes} lists the pages. A change to a set that students already work
 * on goes through {@link shiftlab.sets.VariantChanges}. What makes a variant sound is in {@code
 * variant}.
 */
package shiftlab.sets;
