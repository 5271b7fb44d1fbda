/**
 * Turns a file or pasted text into rows of cells, whatever the rows are about, and writes CSV.
 * Start at {@link shiftlab.table.TableReader}, which picks the reader for a file's format and gives
 * a {@link shiftlab.table.TableFile}. The office formats are read as streams and within limits,
 * because a whole document in memory would not fit in the server's small heap.
 */
package shiftlab.table;
