package shiftlab.sheet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.form.Gap;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.Half;
import shiftlab.marking.Marks;
import shiftlab.marking.Scheme;
import shiftlab.marking.Score;
import shiftlab.marking.SheetSection;
import shiftlab.marking.Verdict;
import shiftlab.marking.Worth;
import shiftlab.marking.cost.Deduction;

/**
 * The feedback above a sheet: the score, a note for each mistake, and what is still blank.
 *
 * @param exactScore out of 100 and before lateness, written the same in every language
 * @param score in the sheet's points, and the only figure here that has lateness taken off
 * @param headline one sentence on the whole sheet, if there is no note to show
 * @param unearned the halves whose answers earned nothing for want of work, if no note says so
 * @param otherCoding whether to ask if another coding was used on paper
 * @param carries whether any cell is carried
 * @param withholds whether full feedback keeps some right values back
 */
record SummaryView(
    String exactScore,
    Worth score,
    Worth most,
    boolean perfect,
    @Nullable String headline,
    @Nullable Lateness lateness,
    List<PartScore> sections,
    @Nullable CostsView costs,
    Set<Half> unearned,
    List<Note> notes,
    List<Blank> blanks,
    boolean otherCoding,
    boolean carries,
    boolean withholds,
    boolean earlierRules) {

  /** What one section earned of the points that it is worth. */
  record PartScore(SheetSection section, Worth earned, Worth most) {
    static PartScore of(SheetSection section, SheetState.Marked marked) {
      Scheme scheme = marked.score().scheme();
      Worth most =
          marked
              .worth()
              .piece(BigFraction.of(scheme.weight(section), Math.max(1, scheme.totalWeight())));
      return new PartScore(section, most.piece(marked.score().share(section)), most);
    }
  }

  /** What a late sheet scored by itself, and the percentage of that which it keeps. */
  record Lateness(Worth scored, BigDecimal percent) {}

  /** The first blank cell of a section. Under full feedback it may come with its worked step. */
  record Blank(
      String cell, String text, Edits.Basis basis, @Nullable String worked, Lesson lesson) {}

  /** The feedback is null at the {@code score} level. */
  static SummaryView of(
      SheetState.Marked marked, Edits edits, @Nullable CellFeedback feedback, Messages messages) {
    Set<SheetSection> asked = edits.worksheet().sections();
    Score score = marked.score();
    BigFraction total = score.exactTotal();
    List<PartScore> sections =
        Arrays.stream(SheetSection.values())
            .filter(asked::contains)
            .map(section -> PartScore.of(section, marked))
            .toList();
    boolean perfect =
        asked.stream().allMatch(section -> score.share(section).equals(BigFraction.ONE));
    boolean told = feedback != null && !marked.marks().sheet().isBlank();
    List<Deduction> deductions = told ? marked.deductions() : List.of();
    List<Note> notes =
        feedback == null ? List.of() : Notes.of(marked, deductions, feedback, edits, messages);
    Worth earned = marked.worth().piece(total.divide(100));
    BigDecimal factor = marked.lateFactor();
    boolean late = factor.compareTo(BigDecimal.ONE) != 0;
    return new SummaryView(
        Score.rounded(total).stripTrailingZeros().toPlainString(),
        earned.piece(Score.exact(factor)),
        marked.worth(),
        perfect,
        notes.isEmpty() ? messages.get(headline(perfect, late, told, feedback != null)) : null,
        late ? new Lateness(earned, factor.movePointRight(2)) : null,
        sections,
        CostsView.of(deductions, marked, messages),
        feedback == null ? marked.unsupported() : Set.of(),
        notes,
        feedback == null ? List.of() : blanks(marked.marks(), edits, feedback, messages),
        feedback != null && feedback.suggestsOtherCoding(),
        feedback != null && marked.marks().verdicts().containsValue(Verdict.CARRIED),
        feedback != null && feedback.withholdsValues(),
        marked.kept() != null);
  }

  private static String headline(boolean perfect, boolean late, boolean told, boolean hints) {
    String right = late ? "right-but-late" : "right";
    String id = perfect ? right : told ? "unfinished" : hints ? "blank" : "score";
    return "sheet.headline." + id;
  }

  private static List<Blank> blanks(
      Marks marks, Edits edits, CellFeedback feedback, Messages messages) {
    Map<SheetSection, List<Cell>> bySection = new EnumMap<>(SheetSection.class);
    for (Cell cell : marks.cellsThatAre(Verdict.BLANK)) {
      bySection.computeIfAbsent(cell.kind().section(), unused -> new ArrayList<>()).add(cell);
    }
    if (!marks.traceFinished()) {
      bySection.putIfAbsent(SheetSection.TRACE, List.of());
    }
    bySection.keySet().retainAll(edits.worksheet().sections());
    return bySection.values().stream()
        .map(
            cells ->
                cells.isEmpty()
                    ? new Blank(
                        new Cell(Cell.Kind.MATCHED, Math.max(1, marks.rowStarts().size())).name(),
                        messages.get("sheet.gap.trace"),
                        edits.traceEnd(),
                        null,
                        Lesson.of(new Cell(Cell.Kind.NEXT, 1)).in(messages.notation()))
                    : new Blank(
                        cells.get(0).name(),
                        Gap.text(
                            Labels.of(cells.get(0), marks.sheet(), messages),
                            cells.size(),
                            messages),
                        edits.basis(cells.stream().map(Cell::name).toList()),
                        feedback.worked(cells.get(0)),
                        Lesson.of(cells.get(0)).in(messages.notation())))
        .toList();
  }
}
