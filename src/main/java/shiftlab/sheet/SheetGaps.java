package shiftlab.sheet;

import java.util.ArrayList;
import java.util.List;
import shiftlab.form.Gap;
import shiftlab.http.Messages;
import shiftlab.marking.typed.TypedValues;

/**
 * Finds what a sheet still lacks. It goes by the typed text alone, so it gives no right value away.
 * {@code gaps.js} does the same in the browser.
 */
final class SheetGaps {
  private final List<Gap> gaps = new ArrayList<>();
  private final Messages messages;

  private SheetGaps(Messages messages) {
    this.messages = messages;
  }

  static List<Gap> of(SheetView sheet, Messages messages) {
    SheetGaps found = new SheetGaps(messages);
    for (BlockView block : sheet.blocks().toList()) {
      if (block.isTrace()) {
        found.addTrace(block.rows(), sheet.task().lastShift());
      } else if (!block.isCoding()) {
        found.addBlanks(block.cells());
      }
    }
    return found.gaps;
  }

  /** Follows the student's own next shifts, as marking does. */
  private void addTrace(List<BlockView.Row> rows, int lastShift) {
    List<CellView> needed = new ArrayList<>();
    int start = 0;
    for (BlockView.Row row : rows) {
      needed.add(row.matched());
      if (number(row.matched().text()) != 0) {
        needed.add(row.border());
      }
      needed.add(row.next());
      int next = number(row.next().text());
      boolean onward = next > start && next <= lastShift;
      start = next;
      if (!onward) {
        break;
      }
    }
    addBlanks(needed);
    if (start <= lastShift) {
      gaps.add(new Gap(needed.get(needed.size() - 1).name(), messages.get("sheet.gap.trace")));
    }
  }

  private void addBlanks(List<CellView> cells) {
    List<CellView> blank = cells.stream().filter(cell -> cell.text().isBlank()).toList();
    if (!blank.isEmpty()) {
      gaps.add(
          new Gap(blank.get(0).name(), Gap.text(blank.get(0).label(), blank.size(), messages)));
    }
  }

  /** The typed number, or −1 if the text is anything else. */
  static int number(String typed) {
    String text = TypedValues.narrowed(typed).strip();
    return text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
  }
}
