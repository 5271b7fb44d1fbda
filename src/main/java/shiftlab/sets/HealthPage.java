package shiftlab.sets;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Paging;
import shiftlab.http.Visit;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.sheet.Wording;
import shiftlab.solution.Formulas;
import shiftlab.variant.Finding;
import shiftlab.variant.HealthReport;
import shiftlab.variant.TaskProfile;
import shiftlab.variant.VariantRow;

/** The health report of a set. It holds the answers. */
record HealthPage(Lab lab) {

  private record View(
      AtSet at,
      SetSummary summary,
      @Nullable String command,
      boolean mendable,
      List<Assignment> assignments,
      int mistakes,
      Paging<Line> lines) {}

  private record Line(
      VariantRow row,
      String occurrences,
      String spurious,
      TaskProfile profile,
      List<String> exposes,
      List<String> warnings) {}

  void show(Visit visit, AtSet at) {
    Messages messages = visit.messages();
    KnownSet set = at.set();
    HealthReport report = HealthReport.of(set.content());
    View view =
        new View(
            at,
            SetSummary.of(set, report, messages),
            set.editable() && !set.origin().isEmpty() ? set.origin() : null,
            !report.with(Finding.Kind.LOOK_ALIKES).isEmpty(),
            lab.variantChanges().using(at.staff().course(), set),
            Mistake.values().length,
            Paging.of(report.entries(), visit.query()).map(entry -> line(entry, messages)));
    visit.show(
        Page.of("sets/health", at.title(), view).under(AtSet.belowList(at.staff(), messages)));
  }

  private static Line line(HealthReport.Entry entry, Messages messages) {
    TaskProfile profile = entry.profile().orElseThrow();
    return new Line(
        entry.row(),
        Formulas.listed(profile.occurrences(), messages),
        Formulas.listed(profile.spuriousHits(), messages),
        profile,
        profile.exposes().stream().map(mistake -> Wording.name(mistake, messages)).toList(),
        entry.warnings().stream()
            .map(
                finding ->
                    messages.about("sets.finding", finding.kind(), finding.details().toArray()))
            .toList());
  }
}
