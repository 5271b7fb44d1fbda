package shiftlab.sheet;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.marking.Marks;
import shiftlab.marking.cost.Deduction;
import shiftlab.marking.diagnosis.Diagnosis;

/** Where a sheet's points went, one line a mistake: {@code sheet/costs :: costs(view, staff)}. */
record CostsView(List<Line> lines, boolean chargedOnce) {
  /**
   * The id is the mistake's, or else the reason's. {@code cell} is the first one at fault, and
   * {@code path} leads to the mistake's page.
   */
  record Line(
      String id,
      String title,
      @Nullable String cell,
      @Nullable String path,
      @Nullable String kind,
      String detail,
      String points,
      String exactPoints) {}

  /** Null for a sheet that lost nothing. */
  static @Nullable CostsView of(
      List<Deduction> deductions, SheetState.Marked marked, Messages messages) {
    List<Line> lines = deductions.stream().map(each -> line(each, marked, messages)).toList();
    return lines.isEmpty()
        ? null
        : new CostsView(lines, lines.stream().anyMatch(line -> line.kind() != null));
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
        deduction.kind() == null ? null : messages.about("sheet.cost.kind", deduction.kind()),
        deduction.reason() == Deduction.Reason.NO_WORK
            ? messages.about("sheet.unearned", deduction.parts().get(0).half())
            : deduction.parts().stream()
                .map(part -> messages.get("sheet.part." + part.id()))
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
        ? messages.get("sheet.cost.slip", Labels.of(deduction.cells().get(0), marks, messages))
        : messages.about("sheet.cost", deduction.reason());
  }
}
