package shiftlab.sheet;

import java.util.StringJoiner;
import shiftlab.http.Markup;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;

/** Runs a solved sheet's cells together into two lines, so that a whole group's key fits a page. */
record KeyMarkup(Markup out, SheetView sheet) {
  void write() {
    out.start("p", null);
    for (CellView cell : sheet.block(SheetBlock.CONSTANTS).cells()) {
      open(cell.name()).ending(cell.caption() + " = " + cell.text()).text(" ");
    }
    series("t", "t", SheetBlock.HASHES);
    out.start("span", null).ending(labelled(Kind.HITS)).text(" ");
    out.start("span", null).ending(labelled(Kind.SPURIOUS)).text(" ");
    // Both searches find the same shifts, so the answer is given once.
    out.start("strong", null).text(labelled(Kind.KMP_SHIFTS) + "; " + labelled(Kind.POSITIONS));
    out.end().end().start("p", null);
    series("f", sheet.notation().name(), SheetBlock.TABLE);
    open("trace");
    for (BlockView.Row row : sheet.block(SheetBlock.TRACE).rows()) {
      StringJoiner step = new StringJoiner(", ", "(", ")").add(row.start());
      row.cells().forEach(cell -> step.add(cell.text()));
      out.start("span", "unbroken").ending(step.toString()).text(" ");
    }
    out.end().end();
  }

  /** A hash that equals p is a hit, and stands out. */
  private void series(String id, String symbol, SheetBlock block) {
    String hit = block == SheetBlock.HASHES ? text(Kind.P) : null;
    open(id).text(symbol + " =");
    CellView lead = sheet.block(block).lead();
    if (lead != null) {
      out.text(" " + lead.text());
    }
    for (CellView cell : sheet.block(block).cells()) {
      out.text(" ");
      if (cell.text().equals(hit)) {
        out.start("b", null).ending(cell.text());
      } else {
        out.text(cell.text());
      }
    }
    out.end().text(" ");
  }

  private Markup open(String id) {
    return out.start("span", null).with("data-" + id, "");
  }

  private String labelled(Kind kind) {
    return out.message("sheet.short." + kind.id()) + ": " + text(kind);
  }

  private String text(Kind kind) {
    String name = Cell.of(kind).name();
    return sheet.cells().filter(cell -> cell.name().equals(name)).findFirst().orElseThrow().text();
  }
}
