package shiftlab.sheet;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Markup;
import shiftlab.marking.Verdict;
import shiftlab.marking.typed.TypedSheet;

/**
 * Writes the HTML of cells, in each of their shapes: a square, a line, or a place in a table. The
 * value in it is an input or plain text, as the mode says. The scripts and the styles rely on this
 * markup.
 */
record CellMarkup(Markup out, SheetMode mode) {
  /** On paper, the trace's rows are split among so many tables side by side. */
  static final int PAPER_TABLES = 3;

  void square(CellView cell) {
    // An input has its label, so a screen reader can skip what stands above it.
    startSquare("cell", cell, mode.hasInputs() ? "true" : null);
    value(cell);
    out.end();
  }

  /** A square whose value is printed in every mode. */
  void given(CellView cell) {
    startSquare("cell leading", cell, null);
    out.start("span", "value").ending(cell.text()).end();
  }

  private void startSquare(String style, CellView cell, @Nullable String hidden) {
    out.start("div", style);
    if (cell.position() != null) {
      out.start("span", "position").with("aria-hidden", hidden).ending(cell.position());
    }
    out.start("span", "caption").with("aria-hidden", hidden).with("translate", "no");
    out.ending(cell.caption());
  }

  void line(CellView cell) {
    out.start("div", "cell set");
    if (mode.hasInputs()) {
      out.with("data-short", cell.caption().isEmpty() ? null : cell.caption());
      out.start("label", "capitalised").with("for", cell.name());
    } else {
      out.start("span", "capitalised");
    }
    out.ending(cell.label());
    value(cell);
    if (!cell.readOnly()) {
      setKeys();
    }
    out.end();
  }

  /**
   * A phone's number pad has no comma and no letters. A keyboard has, so these are no tab stops.
   */
  private void setKeys() {
    String none = out.message("solution.none");
    out.start("span", "set-keys").with("hidden", "");
    key().with("data-append", ", ").with("aria-label", out.message("sheet.sets.comma"));
    out.ending(",").text(" ");
    key().with("data-replace", none).ending(none).end();
  }

  private Markup key() {
    return out.start("button", null).with("type", "button").with("tabindex", "-1");
  }

  void tables(List<String> columns, List<BlockView.Row> rows) {
    int length = mode.isPaper() ? Math.max(1, rows.size() / PAPER_TABLES) : rows.size();
    for (int first = 0; first < rows.size(); first += length) {
      out.start("table", "trace");
      if (mode.isTyping()) {
        out.with("data-max-rows", Integer.toString(TypedSheet.MAX_TRACE_ROWS));
        out.with("data-unfinished", out.message("sheet.gap.trace"));
      }
      out.start("thead", null).start("tr", null);
      for (String column : columns) {
        out.start("th", null).with("scope", "col").ending(column);
      }
      out.end().end().start("tbody", null);
      for (int i = first; i < Math.min(first + length, rows.size()); i++) {
        row(i + 1, rows.get(i));
      }
      out.end().end();
    }
  }

  private void row(int number, BlockView.Row row) {
    out.start("tr", null);
    if (mode.isPaper()) {
      out.start("th", null).with("scope", "row").ending(Integer.toString(number));
    }
    // A start that is yet to be written would make an empty heading.
    if (mode.hasInputs() || mode.isPaper()) {
      out.start("td", "start");
    } else {
      out.start("th", "start").with("scope", "row");
    }
    out.ending(row.start());
    for (CellView cell : row.cells()) {
      out.start("td", "cell");
      value(cell);
      out.end();
    }
    out.end();
  }

  private void value(CellView cell) {
    if (mode.hasInputs()) {
      input(cell);
      return;
    }
    out.start("span", "value").with("data-verdict", cell.verdictId());
    if (!cell.text().isEmpty()) {
      out.start("span", "typed").with("translate", "no").with("data-cell", cell.name());
      out.ending(cell.text());
    }
    if (cell.mark() != null) {
      out.start("span", "sign " + cell.verdictId());
      out.start("span", "visually-hidden").ending(cell.mark().word()).end();
    }
    out.end();
  }

  private void input(CellView cell) {
    CellView.Mark mark = cell.mark();
    String said = mark == null && cell.error() == null ? null : cell.name() + "-said";
    // Staff only read a sheet, so Tab takes them from one wrong cell to the next.
    boolean skipped = mode == SheetMode.STAFF && (mark == null || mark.verdict() != Verdict.WRONG);
    out.single("input")
        .with("id", cell.name())
        .with("name", cell.name())
        .with("value", cell.text())
        .with("inputmode", cell.digitsOnly() ? "numeric" : "text")
        .with("enterkeyhint", "next")
        .with("aria-label", cell.label())
        .with("data-cell", cell.name())
        .with("data-verdict", cell.verdictId())
        .with("readonly", cell.readOnly() ? "readonly" : null)
        .with("tabindex", skipped ? "-1" : null)
        .with("aria-invalid", cell.error() == null ? null : "true")
        .with("aria-describedby", said);
    if (said != null) {
      out.start("span", "said").with("id", said);
      if (mark != null) {
        verdict(mark);
      }
      if (cell.error() != null) {
        out.text(" ").start("span", "field-error").ending(cell.error());
      }
      out.end();
    }
  }

  private void verdict(CellView.Mark mark) {
    out.start("span", "verdict " + mark.verdict().id());
    out.start("span", "word").ending(mark.word()).end();
    if (mark.right() != null) {
      out.text(" ").start("span", "right").start("span", "word").ending(out.message("sheet.right"));
      out.text(" ").start("b", null).ending(mark.right()).end();
    }
  }
}
