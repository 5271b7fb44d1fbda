package shiftlab.web.sheet;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.marking.Cell;
import shiftlab.marking.Half;
import shiftlab.marking.Marks;
import shiftlab.marking.Part;
import shiftlab.marking.Verdict;
import shiftlab.marking.diagnosis.Diagnoser;
import shiftlab.marking.diagnosis.Diagnosis;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.search.KmpRun;
import shiftlab.search.Task;
import shiftlab.web.page.Messages;
import shiftlab.web.solution.PlayerView;
import shiftlab.web.solution.WorkedSteps;

/** A marked sheet beside the reference run, for staff: {@code sheet/compared :: compared(view)}. */
public record ComparedSheet(Task task, List<Finding> findings, List<Side> halves) {
  record Finding(String id, String path, String name, boolean sure, List<Row> cells) {}

  /** The first divergence is the first cell that is not correct; a blank one counts. */
  record Side(
      String id,
      String name,
      @Nullable String coding,
      List<Row> rows,
      @Nullable Divergence first,
      boolean unfinished,
      List<KmpRun.Row> trace) {}

  record Row(
      String cell,
      String label,
      String typed,
      String right,
      String verdict,
      String word,
      boolean first) {}

  record Divergence(Row row, String step, PlayerView player) {}

  public static ComparedSheet of(
      Marks marks, TypedSheet typed, Set<Part> asked, Messages messages) {
    return build(marks, typed, Diagnoser.diagnose(marks), asked.stream().map(Part::half), messages);
  }

  /** Only this mistake, and the half of the sheet where it shows. */
  public static ComparedSheet showing(
      Mistake mistake, Marks marks, TypedSheet typed, Messages messages) {
    List<Diagnosis> found =
        Diagnoser.diagnose(marks).stream()
            .filter(diagnosis -> diagnosis.mistake() == mistake)
            .toList();
    Half half =
        found.stream()
            .flatMap(diagnosis -> diagnosis.cells().stream())
            .map(Cell::half)
            .findFirst()
            .orElse(mistake.half());
    return build(marks, typed, found, Stream.of(half), messages);
  }

  /** Without the mistakes that the sheet's lines of costs name already. */
  public ComparedSheet besideCostsOf(SheetView sheet) {
    SummaryView summary = sheet.summary();
    CostsView costs = summary == null ? null : summary.costs();
    return costs == null
        ? this
        : new ComparedSheet(
            task, findings.stream().filter(finding -> !costs.has(finding.id())).toList(), halves);
  }

  private static ComparedSheet build(
      Marks marks,
      TypedSheet typed,
      List<Diagnosis> diagnoses,
      Stream<Half> halves,
      Messages messages) {
    Builder builder =
        new Builder(
            marks,
            typed,
            new RightValues(marks, new WorkedSteps(marks.solution(), messages)),
            messages);
    return new ComparedSheet(
        marks.sheet().task(),
        diagnoses.stream().map(builder::finding).toList(),
        halves.distinct().sorted().map(builder::side).toList());
  }

  private record Builder(Marks marks, TypedSheet typed, RightValues right, Messages messages) {
    Finding finding(Diagnosis diagnosis) {
      Wording wording = Wording.of(diagnosis, messages);
      return new Finding(
          diagnosis.mistake().id(),
          wording.path(),
          wording.name(),
          diagnosis.isSure(),
          diagnosis.cells().stream().limit(1).map(cell -> row(cell, false)).toList());
    }

    Side side(Half half) {
      List<Cell> cells =
          marks.verdicts().keySet().stream().filter(cell -> cell.half() == half).toList();
      Cell first =
          cells.stream()
              .filter(cell -> marks.verdicts().get(cell) != Verdict.CORRECT)
              .findFirst()
              .orElse(null);
      boolean kmp = half == Half.KMP;
      return new Side(
          Messages.idOf(half),
          messages.about("sheet.half", half),
          kmp ? null : marks.sheet().coding().toString(),
          cells.stream().map(cell -> row(cell, cell.equals(first))).toList(),
          first == null
              ? null
              : new Divergence(
                  row(first, true), right.step(first), Replay.of(first, marks, messages).player()),
          kmp && !marks.traceFinished(),
          kmp ? marks.solution().kmp().rows() : List.of());
    }

    private Row row(Cell cell, boolean first) {
      Verdict verdict = marks.verdict(cell.kind(), cell.index());
      return new Row(
          cell.name(),
          Labels.of(cell, marks, messages),
          typed.text(cell.name()),
          right.value(cell),
          verdict.id(),
          messages.about("sheet.verdict", verdict),
          first);
    }
  }
}
