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
import shiftlab.marking.Marks;
import shiftlab.marking.Scheme;
import shiftlab.marking.Score;
import shiftlab.marking.SheetSection;
import shiftlab.marking.Verdict;
import shiftlab.marking.Worth;
import shiftlab.marking.cost.Deduction;

/**
 * The feedback above a sheet: the score, a note for each mistake, and what is still blank. Only
 * {@code score} has lateness taken off.
 */
record SummaryView(
    String exactScore,
    String score,
    String most,
    boolean perfect,
    @Nullable String headline,
    @Nullable String lateness,
    List<PartScore> parts,
    @Nullable CostsView costs,
    List<String> unearned,
    List<Note> notes,
    List<Blank> blanks,
    boolean otherCoding,
    boolean carries,
    boolean withholds) {

  record PartScore(String id, String name, String earned, String most) {
    static PartScore of(SheetSection part, SheetState.Marked marked, Messages messages) {
      Scheme scheme = marked.score().scheme();
      Worth worth =
          marked
              .worth()
              .piece(BigFraction.of(scheme.weight(part), Math.max(1, scheme.totalWeight())));
      return new PartScore(
          part.id(),
          messages.get("sheet.part." + part.id()),
          messages.decimal(worth.piece(marked.score().share(part)).most()),
          messages.decimal(worth.most()));
    }
  }

  /** The first blank cell of a part. Full feedback may show its step. */
  record Blank(String cell, String text, Edits.Basis basis, @Nullable String worked) {}

  /** The feedback is null at the {@code score} level. */
  static SummaryView of(
      SheetState.Marked marked, Edits edits, @Nullable CellFeedback feedback, Messages messages) {
    Set<SheetSection> asked = edits.worksheet().parts();
    Score score = marked.score();
    BigFraction total = score.exactTotal();
    List<PartScore> parts =
        Arrays.stream(SheetSection.values())
            .filter(asked::contains)
            .map(part -> PartScore.of(part, marked, messages))
            .toList();
    boolean perfect = asked.stream().allMatch(part -> score.share(part).equals(BigFraction.ONE));
    boolean told = feedback != null && !marked.marks().sheet().isBlank();
    List<Deduction> deductions = told ? marked.assessment().deductions() : List.of();
    List<Note> notes =
        feedback == null ? List.of() : Notes.of(marked, deductions, feedback, edits, messages);
    Worth earned = marked.worth().piece(total.divide(100));
    String lateness = lateness(marked.lateFactor(), earned, messages);
    return new SummaryView(
        Score.rounded(total).stripTrailingZeros().toPlainString(),
        messages.decimal(earned.piece(Score.exact(marked.lateFactor())).most()),
        messages.decimal(marked.worth().most()),
        perfect,
        notes.isEmpty()
            ? messages.get(headline(perfect, lateness != null, told, feedback != null))
            : null,
        lateness,
        parts,
        CostsView.of(deductions, marked, messages),
        feedback != null
            ? List.of()
            : marked.assessment().unsupported().stream()
                .map(half -> messages.about("sheet.unearned", half))
                .toList(),
        notes,
        feedback == null ? List.of() : blanks(marked.marks(), edits, feedback, messages),
        feedback != null && feedback.suggestsOtherCoding(),
        feedback != null && marked.marks().verdicts().containsValue(Verdict.CARRIED),
        feedback != null && feedback.withholdsValues());
  }

  private static @Nullable String lateness(BigDecimal factor, Worth earned, Messages messages) {
    return factor.compareTo(BigDecimal.ONE) == 0
        ? null
        : messages.get(
            "sheet.lateness",
            messages.decimal(earned.most()),
            messages.decimal(factor.movePointRight(2)));
  }

  private static String headline(boolean perfect, boolean late, boolean told, boolean hints) {
    String right = late ? "right-but-late" : "right";
    String id = perfect ? right : told ? "unfinished" : hints ? "blank" : "score";
    return "sheet.headline." + id;
  }

  private static List<Blank> blanks(
      Marks marks, Edits edits, CellFeedback feedback, Messages messages) {
    Map<SheetSection, List<Cell>> byPart = new EnumMap<>(SheetSection.class);
    for (Cell cell : marks.cellsThatAre(Verdict.BLANK)) {
      byPart.computeIfAbsent(cell.kind().part(), unused -> new ArrayList<>()).add(cell);
    }
    if (!marks.traceFinished()) {
      byPart.putIfAbsent(SheetSection.TRACE, List.of());
    }
    byPart.keySet().retainAll(edits.worksheet().parts());
    return byPart.values().stream()
        .map(
            cells ->
                cells.isEmpty()
                    ? new Blank(
                        new Cell(Cell.Kind.MATCHED, Math.max(1, marks.rowStarts().size())).name(),
                        messages.get("sheet.gap.trace"),
                        edits.traceEnd(),
                        null)
                    : new Blank(
                        cells.get(0).name(),
                        Gap.text(Labels.of(cells.get(0), marks, messages), cells.size(), messages),
                        edits.basis(cells.stream().map(Cell::name).toList()),
                        feedback.worked(cells.get(0))))
        .toList();
  }
}
