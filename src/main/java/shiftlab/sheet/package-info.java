/**
 * Draws a worksheet, and explains the mistakes on a marked one.
 *
 * <p>Start at {@link shiftlab.sheet.SheetView}, which has a factory for each use of a sheet. {@code
 * SheetBlock} is the layout, {@code SheetMode} says how each use differs, {@code Labels} names the
 * cells, and {@code SheetMarkup} with {@code CellMarkup} writes them. In feedback, right values
 * come only from {@code RightValues}, which is not even created below the full level.
 */
package shiftlab.sheet;
