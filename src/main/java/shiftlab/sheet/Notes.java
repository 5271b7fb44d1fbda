package shiftlab.sheet;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Half;
import shiftlab.marking.Marks;
import shiftlab.marking.Verdict;
import shiftlab.marking.cost.Deduction;
import shiftlab.marking.diagnosis.Diagnosis;
import shiftlab.marking.diagnosis.Findings;

/**
 * Gathers a marked sheet's wrong cells into one note for each mistake, in the order of the work.
 */
final class Notes {
  private final SheetState.Marked marked;
  private final Marks marks;
  private final Findings findings;
  private final List<Deduction> deductions;
  private final CellFeedback feedback;
  private final Edits edits;
  private final Messages messages;
  private final Set<Half> replayed = EnumSet.noneOf(Half.class);

  /** The cells of one note. A fault with neither a diagnosis nor an unknown method is a slip. */
  private record Fault(
      @Nullable Diagnosis diagnosis,
      boolean unknownMethod,
      List<Cell> cells,
      List<Diagnosis> others) {
    Fault(@Nullable Diagnosis diagnosis, boolean unknownMethod) {
      this(diagnosis, unknownMethod, new ArrayList<>(), new ArrayList<>());
    }
  }

  private Notes(
      SheetState.Marked marked,
      List<Deduction> deductions,
      CellFeedback feedback,
      Edits edits,
      Messages messages) {
    this.marked = marked;
    marks = marked.marks();
    findings = marked.assessment().findings();
    this.deductions = deductions;
    this.feedback = feedback;
    this.edits = edits;
    this.messages = messages;
  }

  static List<Note> of(
      SheetState.Marked marked,
      List<Deduction> deductions,
      CellFeedback feedback,
      Edits edits,
      Messages messages) {
    Notes maker = new Notes(marked, deductions, feedback, edits, messages);
    List<Note> notes = new ArrayList<>();
    maker.faults().forEach(fault -> notes.add(maker.note(notes.size() + 1, fault)));
    return notes;
  }

  /** A carried cell joins the last mistake before it, since it is redone when that is corrected. */
  private List<Fault> faults() {
    Map<Cell, Fault> owners = owners();
    List<Fault> faults = new ArrayList<>();
    Fault last = null;
    for (Map.Entry<Cell, Verdict> judged : marks.verdicts().entrySet()) {
      Cell cell = judged.getKey();
      if (judged.getValue() == Verdict.WRONG || owners.containsKey(cell)) {
        last = owners.computeIfAbsent(cell, unused -> new Fault(null, false));
        if (last.cells().isEmpty()) {
          faults.add(last);
        }
        last.cells().add(cell);
      } else if (judged.getValue() == Verdict.CARRIED
          && last != null
          && last.cells().get(0).half() == cell.half()) {
        last.cells().add(cell);
      }
    }
    for (Diagnosis diagnosis : findings.diagnoses()) {
      if (faults.stream().noneMatch(fault -> diagnosis.equals(fault.diagnosis()))) {
        addWithoutOwnCells(diagnosis, owners, faults);
      }
    }
    return faults;
  }

  /**
   * The fault of each wrong cell that is more than a slip. The naive search also has its first move
   * that should have skipped, even if that follows from a wrong count.
   */
  private Map<Cell, Fault> owners() {
    Map<Diagnosis, Fault> named = new HashMap<>();
    Map<Cell, Fault> owners = new HashMap<>();
    findings
        .byCell()
        .forEach(
            (cell, diagnosis) ->
                owners.put(
                    cell, named.computeIfAbsent(diagnosis, unused -> new Fault(diagnosis, false))));
    OptionalInt missedSkip = marks.firstMissedSkip();
    findings
        .naiveTrace()
        .filter(naive -> missedSkip.isPresent())
        .ifPresent(
            naive ->
                owners.put(
                    new Cell(Kind.NEXT, missedSkip.getAsInt()),
                    named.computeIfAbsent(naive, unused -> new Fault(naive, false))));
    for (List<Cell> series : findings.unknownMethods()) {
      Fault unknown = new Fault(null, true);
      series.forEach(cell -> owners.put(cell, unknown));
    }
    return owners;
  }

  /**
   * Places a diagnosis that explains no cell best. If another explains its cells better, it is
   * mentioned in that one's note. Otherwise it is about rows that the trace lacks, and gets a note
   * at the first of them.
   */
  private void addWithoutOwnCells(
      Diagnosis diagnosis, Map<Cell, Fault> owners, List<Fault> faults) {
    Fault owner = diagnosis.cells().isEmpty() ? null : owners.get(diagnosis.cells().get(0));
    if (owner != null) {
      owner.others().add(diagnosis);
      return;
    }
    Fault stopped = new Fault(diagnosis, false);
    stopped.cells().add(new Cell(Kind.MATCHED, marks.rowStarts().size() + 1));
    faults.add(stopped);
  }

  private Note note(int number, Fault fault) {
    Diagnosis diagnosis = fault.diagnosis();
    Cell first = fault.cells().get(0);
    return new Note(
        number,
        diagnosis != null
            ? Wording.of(diagnosis, messages).name(diagnosis.confidence())
            : messages.get(fault.unknownMethod() ? "sheet.cost.unknown-method" : "sheet.note.slip"),
        diagnosis == null ? null : Note.Finding.of(diagnosis, messages),
        fault.unknownMethod(),
        fault.others().stream().map(other -> Note.Finding.of(other, messages)).toList(),
        deductions.stream()
            .filter(deduction -> isFor(deduction, fault))
            .map(deduction -> marked.cost(deduction, messages))
            .findFirst()
            .orElse(null),
        step(first),
        fault.cells().stream().skip(1).map(Cell::name).toList(),
        (diagnosis == null ? Lesson.of(first) : Lesson.of(diagnosis.mistake(), first))
            .in(messages.notation()));
  }

  private static boolean isFor(Deduction deduction, Fault fault) {
    Diagnosis charged = deduction.diagnosis();
    Diagnosis own = fault.diagnosis();
    return (charged != null && own != null)
        ? charged.mistake() == own.mistake()
        : deduction.reason() != Deduction.Reason.NO_WORK
            && deduction.cells().contains(fault.cells().get(0));
  }

  private Picture picture(Cell cell) {
    Picture own = Picture.of(cell, marks, messages);
    return cell.kind() == Kind.BORDER && edits.worksheet().tableGiven()
        ? own.withGivenTable(marks.sheet().task(), messages.notation())
        : own;
  }

  private Note.Step step(Cell cell) {
    boolean written = marks.verdicts().containsKey(cell);
    return new Note.Step(
        cell.name(),
        Labels.of(cell, marks.sheet(), messages),
        edits.marked().text(cell.name()),
        CellText.inputMode(cell, messages.notation()),
        written ? picture(cell) : null,
        written
            ? new RedoSteps(marks.sheet(), marks.rowStarts(), messages).step(cell)
            : messages.get("sheet.trace.unfinished", marks.sheet().task().lastShift()),
        edits.behindStep(cell),
        written ? feedback.worked(cell) : null,
        written && replayed.add(cell.half()) ? feedback.replay(cell) : null);
  }
}
