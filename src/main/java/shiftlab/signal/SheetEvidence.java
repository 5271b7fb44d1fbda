package shiftlab.signal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.StudentTasks;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.Half;
import shiftlab.marking.Marks;
import shiftlab.marking.Sheet;
import shiftlab.marking.Verdict;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.part.worksheet.HandedInSheet;
import shiftlab.part.worksheet.HandedInSheets;
import shiftlab.signal.SignalEvidence.Row;
import shiftlab.signal.SignalEvidence.Value;
import shiftlab.solution.Formulas;

/** Makes the tables of worksheet cells that bear a signal out. */
record SheetEvidence(HandedInSheets sheets, StudentTasks tasks) {
  /**
   * The student's values beside the classmate's and the right ones. Empty if the student's attempt
   * has gone.
   */
  Optional<SignalEvidence> ofCopying(
      Assignment assignment, Signal signal, Student student, Student other, Messages messages) {
    Marks own = marks(assignment, student, signal.attempt()).orElse(null);
    if (own == null) {
      return Optional.empty();
    }
    int theirAttempt = signal.closest().attempt();
    Marks theirs =
        marks(assignment, other, theirAttempt)
            .orElseGet(() -> StudentSheet.solved(tasks.taskOf(assignment, other)));
    List<Cell> cells = cells(signal.kind(), own, theirs);
    // Hashes can fit a classmate's coding better than what that classmate handed in.
    Sheet solved = Sheet.solved(theirs.solution());
    boolean handedIn =
        theirAttempt > 0 && agreeing(cells, own, theirs.sheet()) >= agreeing(cells, own, solved);
    List<Sheet> columns =
        List.of(own.sheet(), handedIn ? theirs.sheet() : solved, Sheet.solved(own.solution()));
    List<TypedSheet> typed =
        columns.stream().map(sheet -> TypedSheet.of(sheet.writtenIn(messages.notation()))).toList();
    List<Row> rows = new ArrayList<>();
    rows.add(
        Row.of(
            messages.get("sheet.coding"),
            columns,
            sheet -> Value.plain(sheet.coding().toString().replace(",", ""))));
    for (Cell cell : cells) {
      List<String> values = typed.stream().map(sheet -> shown(sheet, cell)).toList();
      boolean same = values.get(0).equals(values.get(1));
      rows.add(
          new Row(
              label(cell, messages),
              List.of(
                  new Value(values.get(0), same, null),
                  new Value(values.get(1), same, null),
                  Value.plain(values.get(2)))));
    }
    List<String> headings =
        List.of(
            messages.get("signal.cell"),
            messages.get("signal.whose", student.name(), signal.attempt()),
            handedIn
                ? messages.get("signal.whose", other.name(), theirAttempt)
                : messages.get("signal.right-for", other.name()),
            messages.get("signal.right-for", student.name()));
    return Optional.of(SignalEvidence.table(headings, rows, List.of()));
  }

  /** Each cell that was wrong in any of the student's attempts, with its value in all of them. */
  SignalEvidence ofGuessing(Assignment assignment, Student student, Messages messages) {
    record Marked(int number, Marks marks, TypedSheet typed) {}
    List<Marked> attempts =
        sheets
            .lastFirst(assignment, student)
            .map(
                sheet -> {
                  Marks marks = asked(assignment, sheet);
                  return new Marked(
                      sheet.attempt().number(),
                      marks,
                      TypedSheet.of(marks.sheet().writtenIn(messages.notation())));
                })
            .sorted(Comparator.comparingInt(Marked::number))
            .toList();
    List<Row> rows =
        attempts.stream()
            .flatMap(one -> one.marks().cellsThatAre(Verdict.WRONG).stream())
            .distinct()
            .sorted(Cell.ORDER_OF_WORK)
            .map(
                cell ->
                    Row.of(
                        label(cell, messages),
                        attempts,
                        one ->
                            new Value(
                                shown(one.typed(), cell), false, one.marks().verdicts().get(cell))))
            .toList();
    List<String> headings = new ArrayList<>(List.of(messages.get("signal.cell")));
    attempts.forEach(one -> headings.add(messages.get("my.attempt", one.number())));
    return SignalEvidence.table(headings, rows, List.of());
  }

  /**
   * The cells that show a signal of copying. The other sheet is the classmate's attempt, or the
   * solved sheet under their coding.
   */
  static List<Cell> cells(Signal.Kind kind, Marks own, Marks other) {
    if (!other.sheet().task().equals(own.sheet().task())) {
      return List.of();
    }
    SheetFacts facts = SheetFacts.of(own);
    SheetFacts theirs = SheetFacts.of(other);
    return kind == Signal.Kind.CLASSMATES_CODING
        ? facts.fitting(theirs).stream().mapToObj(Hashes::cellAt).toList()
        : facts.sharedWith(theirs, EnumSet.allOf(Half.class)).mapToObj(facts::cell).toList();
  }

  private Optional<Marks> marks(Assignment assignment, Student student, int attempt) {
    return sheets.find(assignment, student.id(), attempt).map(sheet -> asked(assignment, sheet));
  }

  /** The marks without a half that has been switched off since. */
  private static Marks asked(Assignment assignment, HandedInSheet sheet) {
    return sheet.marks().within(assignment.grading().scheme().halves());
  }

  private static long agreeing(List<Cell> cells, Marks own, Sheet other) {
    return cells.stream().filter(cell -> own.sheet().agreesWith(other, cell)).count();
  }

  private static String shown(TypedSheet sheet, Cell cell) {
    return sheet.fields().getOrDefault(cell.name(), "—");
  }

  /** Two sheets' rows of the trace may start at different shifts, so they go by number. */
  private static String label(Cell cell, Messages messages) {
    return switch (cell.kind()) {
      case H, P -> cell.name();
      case T -> Formulas.hashName(cell.index());
      case F -> messages.notation().cell(cell.index());
      case MATCHED, BORDER, NEXT ->
          messages.get(
              "signal.trace-cell", cell.index(), messages.get("sheet.trace." + cell.kind().id()));
      default -> messages.get("sheet.label." + cell.kind().id());
    };
  }
}
