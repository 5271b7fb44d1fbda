package shiftlab.sheet;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.marking.Marks;
import shiftlab.marking.cost.Deduction;
import shiftlab.marking.diagnosis.Diagnosis;
import shiftlab.marking.diagnosis.MistakeKind;

/** Where a sheet's points went, for the fragment {@code sheet/costs}. */
record CostsView(List<Line> lines) {
  /**
   * One mistake, or another reason for losing points.
   *
   * @param id the mistake's, or else the reason's
   * @param cell the first one at fault
   * @param path the page that explains the mistake
   * @param kind present if the mistake was charged once, however many cells it touched
   * @param points in the sheet's points
   * @param exactPoints out of 100, written the same in every language
   */
  record Line(
      String id,
      String title,
      @Nullable String cell,
      @Nullable String path,
      @Nullable MistakeKind kind,
      String detail,
      String points,
      String exactPoints) {}

  /** Null for a sheet that lost nothing. */
  static @Nullable CostsView of(
      List<Deduction> deductions, SheetState.Marked marked, Messages messages) {
    List<Line> lines = deductions.stream().map(each -> line(each, marked, messages)).toList();
    return lines.isEmpty() ? null : new CostsView(lines);
  }

  boolean chargedOnce() {
    return lines.stream().anyMatch(line -> line.kind() != null);
  }

  boolean has(String id) {
    return lines.stream().anyMatch(line -> line.id().equals(id));
  }

  private static Line line(Deduction deduction, SheetState.Marked marked, Messages messages) {
    Diagnosis diagnosis = deduction.diagnosis();
    return new Line(
        diagnosis == null ? deduction.reason().id() : diagnosis.mistake().id(),
        title(deduction, marked.marks(), messages),
        deduction.cells().isEmpty() ? null : deduction.cells().get(0).name(),
        diagnosis == null ? null : Wording.of(diagnosis, messages).path(),
        deduction.kind(),
        deduction.reason() == Deduction.Reason.NO_WORK
            ? messages.about("sheet.unearned", deduction.sections().get(0).half())
            : deduction.sections().stream()
                .map(section -> messages.get("sheet.part." + section.id()))
                .collect(Collectors.joining(" · ")),
        marked.cost(deduction, messages),
        deduction.points().stripTrailingZeros().toPlainString());
  }

  private static String title(Deduction deduction, Marks marks, Messages messages) {
    Diagnosis diagnosis = deduction.diagnosis();
    if (diagnosis != null) {
      return Wording.of(diagnosis, messages).name(diagnosis.confidence());
    }
    return deduction.reason() == Deduction.Reason.SLIP
        ? messages.get(
            "sheet.cost.slip", Labels.of(deduction.cells().get(0), marks.sheet(), messages))
        : messages.about("sheet.cost", deduction.reason());
  }
}
