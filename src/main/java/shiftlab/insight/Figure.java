package shiftlab.insight;

import java.util.List;

/** A chart with its numbers in a table. The first cell of each row is its heading. */
record Figure(String id, Chart chart, boolean twoSeries, List<String> headings, List<Row> rows) {
  record Row(String heading, List<String> cells) {}
}
