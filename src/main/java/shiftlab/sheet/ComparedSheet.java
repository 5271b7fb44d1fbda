package shiftlab.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.Half;
import shiftlab.marking.Marks;
import shiftlab.marking.Verdict;
import shiftlab.marking.diagnosis.Diagnosis;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.search.KmpRun;

/**
 * A marked sheet as staff see it, for the fragment {@code sheet/compared}: its mistakes, the sheet
 * with the right values, and the right run from where the student left it.
 *
 * @param findings the mistakes that no line of the costs names
 */
public record ComparedSheet(
    SheetView sheet,
    @Nullable CostsView costs,
    List<Finding> findings,
    List<RightRun> runs,
    boolean earlierRules) {

  /** A mistake, and the first cell where it shows. One about missing rows has no cell. */
  record Finding(
      Diagnosis diagnosis, Wording wording, @Nullable String cell, @Nullable String label) {}

  /**
   * The right run of a half in which the student's differs.
   *
   * @param replay opened at the first cell that is not correct; a blank one counts
   * @param step how that cell is rightly worked out
   * @param unfinished whether the student's trace stops short
   * @param trace empty in the Rabin–Karp half
   * @param border the heading of that trace's third column
   */
  record RightRun(
      Half half,
      @Nullable Replay replay,
      @Nullable String step,
      boolean unfinished,
      List<KmpRun.Row> trace,
      String border) {}

  /** The whole sheet, with what each mistake cost. */
  public static ComparedSheet of(
      SheetTask worksheet, TypedSheet typed, SheetState.Marked marked, Messages ofPage) {
    Messages messages = ofPage.writing(worksheet.notation());
    CostsView costs =
        marked.marks().sheet().isBlank()
            ? null
            : CostsView.of(marked.deductions(), marked, messages);
    List<Diagnosis> uncharged =
        marked.assessment().findings().diagnoses().stream()
            .filter(diagnosis -> costs == null || !costs.has(diagnosis.mistake().id()))
            .toList();
    return new ComparedSheet(
        SheetView.readOnly(SheetMode.STAFF, worksheet, typed, marked, messages),
        costs,
        findings(uncharged, marked.marks(), messages),
        runs(worksheet, marked.marks(), messages),
        marked.kept() != null);
  }

  /** As an example of one mistake: only that mistake, and the half of the sheet where it shows. */
  public static ComparedSheet showing(
      Mistake mistake,
      SheetTask worksheet,
      TypedSheet typed,
      SheetState.Marked marked,
      Messages ofPage) {
    Messages messages = ofPage.writing(worksheet.notation());
    List<Diagnosis> found =
        marked.assessment().findings().diagnoses().stream()
            .filter(diagnosis -> diagnosis.mistake() == mistake)
            .toList();
    SheetTask half =
        worksheet.only(
            found.stream()
                .flatMap(diagnosis -> diagnosis.cells().stream())
                .map(Cell::half)
                .findFirst()
                .orElse(mistake.half()));
    return new ComparedSheet(
        SheetView.readOnly(SheetMode.STAFF, half, typed, marked, messages),
        null,
        findings(found, marked.marks(), messages),
        runs(half, marked.marks(), messages),
        false);
  }

  private static List<Finding> findings(List<Diagnosis> diagnoses, Marks marks, Messages messages) {
    List<Finding> findings = new ArrayList<>();
    for (Diagnosis diagnosis : diagnoses) {
      Optional<Cell> first = diagnosis.cells().stream().findFirst();
      findings.add(
          new Finding(
              diagnosis,
              Wording.of(diagnosis, messages),
              first.map(Cell::name).orElse(null),
              first.map(cell -> Labels.of(cell, marks.sheet(), messages)).orElse(null)));
    }
    return findings;
  }

  private static List<RightRun> runs(SheetTask worksheet, Marks marks, Messages messages) {
    return Arrays.stream(Half.values())
        .filter(worksheet::asks)
        .map(half -> run(half, marks, messages))
        .filter(run -> run.replay() != null || run.unfinished())
        .toList();
  }

  private static RightRun run(Half half, Marks marks, Messages messages) {
    Optional<Cell> first =
        marks.verdicts().keySet().stream()
            .filter(cell -> cell.half() == half && marks.verdicts().get(cell) != Verdict.CORRECT)
            .findFirst();
    boolean kmp = half == Half.KMP;
    return new RightRun(
        half,
        first.map(cell -> Replay.of(cell, marks, messages)).orElse(null),
        first.map(RightValues.of(marks, messages)::step).orElse(null),
        kmp && !marks.traceFinished(),
        kmp ? marks.solution().kmp().rows() : List.of(),
        messages.get("sheet.trace.border"));
  }
}
