package shiftlab.sheet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import shiftlab.http.Markup;
import shiftlab.http.Messages;
import shiftlab.marking.Half;
import shiftlab.marking.Verdict;

/**
 * Writes the HTML of a sheet around its cells: the halves, and each block's heading, help and aid.
 * It is not a template, because the worksheet is the busiest page and a template served it slowly.
 */
record SheetMarkup(Markup out, SheetView sheet) {
  void write() {
    for (SheetView.HalfView half : sheet.halves()) {
      String id = Messages.idOf(half.half());
      out.start("section", sheet.mode().hasInputs() ? "paper" : null).with("data-section", id);
      if (sheet.mode().hasHeadings() || sheet.mode().isPaper()) {
        // On paper, the student's name is the heading above.
        out.start(sheet.mode().isPaper() ? "h3" : "h2", null)
            .ending(out.message("sheet.half." + id));
      }
      if (sheet.handedInNote() != null) {
        reportNotes(sheet.handedInNote());
      }
      half.blocks().forEach(this::block);
      if (half.unearned() != null) {
        out.start("p", "notice warning").with("data-unearned", "").ending(half.unearned());
      }
      if (sheet.checkBetweenHalves()
          && half.half() == Half.RABIN_KARP
          && sheet.halves().size() > 1) {
        out.start("p", "no-print").start("button", null).ending(out.message("sheet.check")).end();
      }
      out.end();
    }
  }

  /** Says when the sheet was handed in and, if it is marked, what the signs mean. */
  private void reportNotes(String handedIn) {
    out.start("p", "help when").ending(handedIn);
    if (sheet.cells().anyMatch(cell -> cell.mark() != null)) {
      out.start("p", "help when");
      for (Verdict verdict :
          List.of(Verdict.CORRECT, Verdict.CARRIED, Verdict.WRONG, Verdict.BLANK)) {
        out.start("span", "sign named " + verdict.id())
            .ending(out.message("sheet.verdict." + verdict.id()));
      }
      out.end();
    }
  }

  private void block(BlockView block) {
    if (block.heading() != null) {
      out.start("h3", null).ending(block.heading());
    }
    block.help().forEach(help -> out.start("p", "help").ending(help));
    cells(block);
    if (block.codingOffers() != null) {
      codingOffers(block.codingOffers());
    }
    if (block.isTrace()) {
      belowTrace(block);
    }
  }

  private void cells(BlockView block) {
    SheetBlock.Shape shape = block.block().shapeIn(sheet.mode());
    // The scripts look for the cells that get verdicts in an "area".
    String style = (sheet.mode().hasInputs() && !block.isCoding() ? "area " : "") + block.style();
    out.start(
        "div",
        switch (shape) {
          case SQUARES -> "cells " + style;
          case LINES -> "sets " + style;
          case ROWS -> style;
        });
    if (block.isTrace() && block.aid() != null) {
      out.with("data-looked-up", sheet.notation().write(Labels.LOOKED_UP));
    }
    if (block.aid() != null) {
      block.aid().writeTo(out.start("div", "aid"));
      out.end();
    }
    String symbol = sheet.mode().isPaper() ? Labels.symbol(block.block(), sheet.notation()) : null;
    if (symbol != null) {
      out.start("strong", null).with("translate", "no").ending(symbol);
    }
    CellMarkup cells = new CellMarkup(out, sheet.mode());
    if (block.lead() != null) {
      cells.given(block.lead());
    }
    switch (shape) {
      case SQUARES -> block.cells().forEach(cells::square);
      case LINES -> block.cells().forEach(cells::line);
      case ROWS -> cells.tables(block.columns(), block.rows());
    }
    out.end();
    if (sheet.mode().hasInputs() && shape != SheetBlock.Shape.LINES) {
      legend(block.cells());
    }
  }

  /** Explains the verdicts' signs, since a square on a phone has no room for their words. */
  private void legend(List<CellView> cells) {
    Map<Verdict, String> words = new LinkedHashMap<>();
    for (CellView cell : cells) {
      if (cell.mark() != null) {
        words.put(cell.mark().verdict(), cell.mark().word());
      }
    }
    if (!words.isEmpty()) {
      out.start("p", "verdicts").with("aria-hidden", "true");
      words.forEach((verdict, word) -> out.start("span", "verdict " + verdict.id()).ending(word));
      out.end();
    }
  }

  /** The buttons stay hidden until a script makes them work. */
  private void codingOffers(List<CodingOffer> offers) {
    out.start("p", "help").ending(out.message("sheet.coding.own"));
    if (offers.isEmpty()) {
      return;
    }
    out.start("div", "usual-codings no-print").with("role", "group").with("hidden", "");
    out.with("aria-label", out.message("sheet.coding.usual"));
    for (CodingOffer offer : offers) {
      String id = Messages.idOf(offer.usual());
      out.start("button", null).with("type", "button").with("translate", "no");
      out.with("data-coding", id).with("data-digits", offer.digits());
      out.ending(out.message("sheet.coding." + id));
    }
    out.end();
  }

  private void belowTrace(BlockView trace) {
    if (trace.rows().isEmpty()) {
      out.start("p", null).ending(out.message("sheet.trace.empty"));
    }
    if (sheet.mode().isTyping()) {
      out.start("p", "no-print").start("button", null).with("id", "add-row");
      out.with("name", "rows").with("value", Integer.toString(trace.rows().size() + 1));
      out.with("formaction", "#add-row").ending(out.message("sheet.trace.add")).end();
    }
    Remarks.TraceNotice notice = trace.notice();
    if (notice != null) {
      out.start("p", "notice").with("id", "trace-notice");
      out.with("data-rests-on", notice.basis().fields()).ending(notice.text());
    }
  }
}
