/**
 * The lab's main part: Rabin–Karp and KMP worked by hand. {@code marking} marks a sheet and {@code
 * sheet} draws it; this package stores a student's sheets, decides how much feedback each reader
 * gets, and lets staff type in a sheet from paper. Start with {@link
 * shiftlab.part.worksheet.WorksheetPart}.
 */
package shiftlab.part.worksheet;
