package shiftlab.sheet;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.form.Gap;
import shiftlab.http.Messages;
import shiftlab.marking.typed.TypedValues;

/** Finds what a sheet still lacks, without a look at the right values. */
final class SheetGaps {
  private final List<Gap> gaps = new ArrayList<>();
  private final Messages messages;

  private SheetGaps(Messages messages) {
    this.messages = messages;
  }

  static List<Gap> of(SheetView sheet, Messages messages) {
    SheetGaps found = new SheetGaps(messages);
    SheetView.RabinKarpHalf rabinKarp = sheet.rabinKarp();
    if (rabinKarp != null) {
      found.addBlanks(rabinKarp.constants());
      found.addBlanks(rabinKarp.hashes());
      found.addBlanks(rabinKarp.answers());
    }
    SheetView.KmpHalf kmp = sheet.kmp();
    if (kmp != null) {
      found.addBlanks(kmp.table());
      SheetView.Trace trace = kmp.trace();
      if (trace != null) {
        found.addTrace(trace.rows(), sheet.task().lastShift());
      }
      found.addBlanks(kmp.answers());
    }
    return found.gaps;
  }

  /** Follows the student's own next shifts, as marking does. */
  private void addTrace(List<SheetView.TraceRow> rows, int lastShift) {
    List<CellView> needed = new ArrayList<>();
    int start = 0;
    for (SheetView.TraceRow row : rows) {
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

  private void addBlanks(SheetView.@Nullable Group group) {
    if (group != null) {
      addBlanks(group.cells());
    }
  }

  private void addBlanks(List<CellView> cells) {
    List<CellView> blank = cells.stream().filter(cell -> cell.text().isBlank()).toList();
    if (!blank.isEmpty()) {
      gaps.add(
          new Gap(blank.get(0).name(), Gap.text(blank.get(0).label(), blank.size(), messages)));
    }
  }

  /** −1 for anything but a plain number. */
  static int number(String typed) {
    String text = TypedValues.narrowed(typed).strip();
    return text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
  }
}
