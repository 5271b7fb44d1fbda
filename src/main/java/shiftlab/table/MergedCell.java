package shiftlab.table;

/** A cell that spans rows. Its value stands in its first row and its leftmost column. */
record MergedCell(int column, int firstRow, int lastRow) {}
