package shiftlab.sheet;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.Half;
import shiftlab.marking.Marks;
import shiftlab.marking.SheetSection;
import shiftlab.marking.Verdict;
import shiftlab.marking.diagnosis.Diagnoser;
import shiftlab.marking.diagnosis.Diagnosis;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.search.KmpRun;
import shiftlab.search.Task;
import shiftlab.solution.PlayerView;
import shiftlab.solution.WorkedSteps;

/**
 * What staff are shown around a marked sheet, by {@code sheet/compared}: its mistakes, and where it
 * leaves the reference run.
 */
public record ComparedSheet(Task task, List<Finding> findings, List<Side> halves) {
  record Finding(String id, String path, String name, boolean sure, List<Row> cells) {}

  /** The first divergence is the first cell that is not correct; a blank one counts. */
  record Side(
      String id,
      String name,
      @Nullable Divergence first,
      boolean unfinished,
      List<KmpRun.Row> trace) {}

  record Row(String cell, String label) {}

  record Divergence(Row row, String step, PlayerView player) {}

  public static ComparedSheet of(Marks marks, Set<SheetSection> asked, Messages messages) {
    return build(
        marks, Diagnoser.diagnose(marks), asked.stream().map(SheetSection::half), messages);
  }

  /** Only this mistake, and the half of the sheet where it shows. */
  public static ComparedSheet showing(Mistake mistake, Marks marks, Messages messages) {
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
    return build(marks, found, Stream.of(half), messages);
  }

  /** The sheet without any half that this leaves out. */
  public SheetView trim(SheetView sheet) {
    return new SheetView(
        task,
        sheet.mode(),
        sheet.halves().stream()
            .filter(
                half ->
                    halves.stream().anyMatch(side -> side.id().equals(Messages.idOf(half.half()))))
            .toList(),
        null,
        sheet.traceNotice(),
        sheet.summary());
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
      Marks marks, List<Diagnosis> diagnoses, Stream<Half> halves, Messages messages) {
    Builder builder =
        new Builder(
            marks, new RightValues(marks, new WorkedSteps(marks.solution(), messages)), messages);
    return new ComparedSheet(
        marks.sheet().task(),
        diagnoses.stream().map(builder::finding).toList(),
        halves.distinct().sorted().map(builder::side).toList());
  }

  private record Builder(Marks marks, RightValues right, Messages messages) {
    Finding finding(Diagnosis diagnosis) {
      Wording wording = Wording.of(diagnosis, messages);
      return new Finding(
          diagnosis.mistake().id(),
          wording.path(),
          wording.name(),
          diagnosis.isSure(),
          diagnosis.cells().stream().limit(1).map(this::row).toList());
    }

    Side side(Half half) {
      Divergence first =
          marks.verdicts().keySet().stream()
              .filter(cell -> cell.half() == half && marks.verdicts().get(cell) != Verdict.CORRECT)
              .findFirst()
              .map(
                  cell ->
                      new Divergence(
                          row(cell), right.step(cell), Replay.of(cell, marks, messages).player()))
              .orElse(null);
      boolean kmp = half == Half.KMP;
      return new Side(
          Messages.idOf(half),
          messages.about("sheet.half", half),
          first,
          kmp && !marks.traceFinished(),
          kmp ? marks.solution().kmp().rows() : List.of());
    }

    private Row row(Cell cell) {
      return new Row(cell.name(), Labels.of(cell, marks.sheet(), messages));
    }
  }
}
