package shiftlab.sheet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import shiftlab.http.Markup;
import shiftlab.sheet.SheetView.Group;
import shiftlab.sheet.SheetView.TraceRow;

/** Writes a sheet's cells, in the three shapes that they have: squares, sets and trace rows. */
final class CellMarkup {
  private CellMarkup() {}

  static void squares(Markup out, Group group) {
    out.start("div", "area cells " + group.style());
    aid(out, group.aid());
    group.cells().forEach(cell -> square(out, cell));
    out.end();
    legend(out, group.cells());
  }

  static void sets(Markup out, Group group) {
    out.start("div", "area sets");
    aid(out, group.aid());
    group.cells().forEach(cell -> set(out, cell));
    out.end();
  }

  /** What the cells below need in view. Scripts add the student's values, and move it down. */
  static void aid(Markup out, Picture picture) {
    picture.writeTo(out.start("div", "aid"));
    out.end();
  }

  /** The verdicts among the cells. A phone has room in a cell only for their signs. */
  static void legend(Markup out, List<CellView> cells) {
    Map<String, String> words = new LinkedHashMap<>();
    for (CellView cell : cells) {
      if (cell.mark() != null) {
        words.put(cell.mark().verdict(), cell.mark().word());
      }
    }
    if (!words.isEmpty()) {
      out.start("p", "verdicts").with("aria-hidden", "true");
      words.forEach((verdict, word) -> out.start("span", "verdict " + verdict).ending(word));
      out.end();
    }
  }

  static void square(Markup out, CellView cell) {
    out.start("div", "cell");
    if (cell.position() != null) {
      out.start("span", "position").with("aria-hidden", "true").ending(cell.position().toString());
    }
    out.start("span", "caption").with("aria-hidden", "true").with("translate", "no");
    entry(out.ending(cell.caption()), cell);
    out.end();
  }

  static void row(Markup out, TraceRow row) {
    out.start("tr", null).start("td", "start").ending(row.start());
    for (CellView cell : List.of(row.matched(), row.border(), row.next())) {
      entry(out.start("td", "cell"), cell);
      out.end();
    }
    out.end();
  }

  private static void set(Markup out, CellView cell) {
    out.start("div", "cell set")
        .with("data-short", cell.caption().isEmpty() ? null : cell.caption());
    out.start("label", "capitalised").with("for", cell.name()).ending(cell.label());
    entry(out, cell);
    if (!cell.readOnly()) {
      String none = out.message("solution.none");
      out.start("span", "set-keys").with("hidden", "");
      key(out).with("data-append", ", ").with("aria-label", out.message("sheet.sets.comma"));
      key(out.ending(",").text(" ")).with("data-replace", none).ending(none).end();
    }
    out.end();
  }

  /** Number pads lack these keys. A keyboard has them, so they are no tab stops. */
  private static Markup key(Markup out) {
    return out.start("button", null).with("type", "button").with("tabindex", "-1");
  }

  private static void entry(Markup out, CellView cell) {
    CellView.Mark mark = cell.mark();
    String said = mark == null && cell.error() == null ? null : cell.name() + "-said";
    out.single("input")
        .with("id", cell.name())
        .with("name", cell.name())
        .with("value", cell.text())
        .with("inputmode", "numeric")
        .with("enterkeyhint", "next")
        .with("aria-label", cell.label())
        .with("data-cell", cell.name())
        .with("data-verdict", cell.verdict())
        .with("readonly", cell.readOnly() ? "readonly" : null)
        .with("aria-invalid", cell.error() == null ? null : "true")
        .with("aria-describedby", said);
    if (said != null) {
      out.start("span", "said").with("id", said);
      if (mark != null) {
        mark(out, mark);
      }
      if (cell.error() != null) {
        out.text(" ").start("span", "field-error").ending(cell.error());
      }
      out.end();
    }
  }

  private static void mark(Markup out, CellView.Mark mark) {
    out.start("span", "verdict " + mark.verdict()).start("span", "word").ending(mark.word()).end();
    if (mark.right() != null) {
      out.text(" ").start("span", "right").start("span", "word").ending(out.message("sheet.right"));
      out.text(" ").start("b", null).ending(mark.right()).end();
    }
  }
}
