package shiftlab.sets;

import io.javalin.http.HttpStatus;
import java.nio.charset.StandardCharsets;
import java.util.List;
import shiftlab.account.Staff;
import shiftlab.assignment.Assignment;
import shiftlab.form.FormFields;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Paging;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.json.VariantSetJson;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.solution.Formulas;
import shiftlab.variant.Finding;
import shiftlab.variant.HealthReport;
import shiftlab.variant.TaskProfile;
import shiftlab.variant.VariantRow;
import shiftlab.variant.VariantSet;

/** The list of a course's sets, a set's own page, and what is done to a set as a whole. */
record SetPages(VariantSets sets, VariantChanges changes) {

  private record ListView(String path, List<SetSummary> sets) {}

  private record HealthView(
      AtSet at,
      SetSummary summary,
      boolean mendable,
      List<Assignment> assignments,
      int mistakes,
      Paging<Line> lines) {}

  private record Line(
      VariantRow row,
      TaskProfile profile,
      String occurrences,
      String spurious,
      List<String> warnings) {}

  void list(Visit visit, Staff staff) {
    Messages messages = visit.messages();
    List<SetSummary> offered =
        sets.offered(staff.course()).map(set -> SetSummary.of(set, messages)).toList();
    visit.show(
        Page.of(
                "sets/list",
                messages.get("sets.title"),
                new ListView(AtSet.listPath(staff), offered))
            .under(staff.trail(messages)));
  }

  /** The set's health report, which holds the answers. */
  void show(Visit visit, AtSet at) {
    Messages messages = visit.messages();
    HealthReport report = HealthReport.of(at.set().content());
    HealthView view =
        new HealthView(
            at,
            SetSummary.of(at.set(), report, messages),
            !report.with(Finding.Kind.LOOK_ALIKES).isEmpty(),
            changes.using(at.staff().course(), at.set()),
            Mistake.values().length,
            Paging.of(report.entries(), visit.query()).map(entry -> line(entry, messages)));
    visit.show(
        Page.of("sets/health", at.title(), view).under(AtSet.belowList(at.staff(), messages)));
  }

  private static Line line(HealthReport.Entry entry, Messages messages) {
    TaskProfile profile = entry.profile().orElseThrow();
    return new Line(
        entry.row(),
        profile,
        Formulas.listed(profile.occurrences(), messages),
        Formulas.listed(profile.spuriousHits(), messages),
        entry.warnings().stream()
            .map(
                finding ->
                    messages.about("sets.finding", finding.kind(), finding.details().toArray()))
            .toList());
  }

  void export(Visit visit, AtSet at) {
    VariantSet content = at.set().content();
    String name = at.set().title();
    visit.download(
        name + ".json",
        "application/json; charset=utf-8",
        VariantSetJson.write(new VariantSet(name, content.radix(), content.variants()))
            .getBytes(StandardCharsets.UTF_8));
  }

  void copy(Visit visit, AtSet at) {
    Messages messages = visit.messages();
    String title =
        at.set().source() == KnownSet.Source.HANDOUT
            ? messages.get("sets.copy.of-handout")
            : KnownSet.fitted(at.set().title(), " " + messages.get("sets.copy.ending"));
    String id =
        sets.add(at.staff().course(), title, "", at.set().content())
            .orElseThrow(
                () ->
                    new Refusal(HttpStatus.CONFLICT, "sets.too-many", VariantSets.MAX_PER_COURSE));
    visit.redirect(AtSet.listPath(at.staff()) + "/" + id, "sets.copied");
  }

  void rename(Visit visit, AtSet at) {
    at.requireEditable();
    FormFields fields = FormFields.editing(visit, "sets.field");
    String title = fields.text("title", at.set().title(), KnownSet.MAX_TITLE);
    if (fields.accepted()) {
      if (sets.rename(at.staff().course(), at.set(), title)) {
        visit.redirect(at.path(), "form.saved");
        return;
      }
      fields.reject("title", "sets.title-taken");
    }
    visit.show(
        fields
            .view("form.save")
            .page(visit.messages().get("sets.rename"), null)
            .under(at.trail(visit.messages())));
  }

  void delete(Visit visit, AtSet at) {
    at.requireEditable();
    if (!sets.deleteIfUnused(at.set())) {
      throw new Refusal(HttpStatus.CONFLICT, "sets.delete.used");
    }
    visit.redirect(AtSet.listPath(at.staff()), "sets.deleted");
  }
}
