package shiftlab.sheet;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Marks;
import shiftlab.marking.SheetSection;
import shiftlab.marking.Verdict;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.part.worksheet.HandedInSheet;
import shiftlab.search.Task;
import shiftlab.solution.Formulas;

/** A worksheet in a lab report: the student's own text, cell by cell. */
public record ReportedSheet(@Nullable RabinKarp rabinKarp, @Nullable Kmp kmp, List<Sign> legend) {
  record Sign(String id, String word) {}

  /** A cell of the prefix table also has its letter of the pattern. */
  record Value(
      String name, String caption, @Nullable String letter, String text, @Nullable Sign sign) {}

  record RabinKarp(List<Value> constants, List<Value> hashes, List<Value> answers) {}

  record Kmp(List<Value> table, List<Step> trace, List<Value> answers) {}

  record Step(String start, List<Value> values) {}

  /** Only a {@code marked} one has verdicts. */
  public static ReportedSheet of(
      HandedInSheet sheet, Set<SheetSection> asked, boolean marked, Messages messages) {
    return of(sheet.served().task(), sheet.typed(), marked ? sheet.marks() : null, asked, messages);
  }

  /** Without marks it has no verdicts. */
  public static ReportedSheet of(
      Task task,
      TypedSheet typed,
      @Nullable Marks marks,
      Set<SheetSection> asked,
      Messages messages) {
    Cells cells = new Cells(task, typed, marks, messages);
    return new ReportedSheet(
        asked.contains(SheetSection.HASHES) ? cells.rabinKarp() : null,
        asked.contains(SheetSection.TRACE) ? cells.kmp() : null,
        marks != null
            ? Stream.of(Verdict.CORRECT, Verdict.CARRIED, Verdict.WRONG, Verdict.BLANK)
                .map(cells::sign)
                .toList()
            : List.of());
  }

  private record Cells(Task task, TypedSheet typed, @Nullable Marks marks, Messages messages) {
    RabinKarp rabinKarp() {
      return new RabinKarp(
          labelled(Kind.H, Kind.P),
          IntStream.rangeClosed(0, task.lastShift())
              .mapToObj(shift -> value(new Cell(Kind.T, shift), Formulas.hashName(shift)))
              .toList(),
          labelled(Kind.HITS, Kind.SPURIOUS, Kind.RK_SHIFTS));
    }

    Kmp kmp() {
      return new Kmp(
          IntStream.rangeClosed(1, task.m())
              .mapToObj(i -> value(new Cell(Kind.F, i), String.valueOf(i)))
              .toList(),
          // Rows that were never written would tell how long the right trace is.
          IntStream.rangeClosed(1, Math.min(typed.traceRows(), TypedSheet.MAX_TRACE_ROWS))
              .mapToObj(this::step)
              .toList(),
          labelled(Kind.KMP_SHIFTS, Kind.POSITIONS));
    }

    private Step step(int row) {
      return new Step(
          row == 1 ? "0" : text(new Cell(Kind.NEXT, row - 1)),
          Stream.of(Kind.MATCHED, Kind.BORDER, Kind.NEXT)
              .map(kind -> value(new Cell(kind, row), ""))
              .toList());
    }

    private List<Value> labelled(Kind... kinds) {
      return Stream.of(kinds)
          .map(kind -> value(Cell.of(kind), messages.get("sheet.label." + kind.id())))
          .toList();
    }

    private Value value(Cell cell, String caption) {
      Verdict verdict = marks == null ? null : marks.verdicts().get(cell);
      String letter = cell.kind() == Kind.F ? task.pattern().letter(cell.index()) : null;
      return new Value(
          cell.name(), caption, letter, text(cell), verdict == null ? null : sign(verdict));
    }

    private String text(Cell cell) {
      String text = typed.text(cell.name()).strip();
      return text.isEmpty() ? "—" : text;
    }

    Sign sign(Verdict verdict) {
      return new Sign(verdict.id(), messages.about("sheet.verdict", verdict));
    }
  }
}
