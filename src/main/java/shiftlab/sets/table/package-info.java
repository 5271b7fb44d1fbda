/**
 * Finds the variants in a table or in text pasted from a handout. Start at {@link
 * shiftlab.sets.table.VariantSheets}. Values stay as they were typed, and the set's health report
 * later says whether they make sound tasks.
 */
package shiftlab.sets.table;
