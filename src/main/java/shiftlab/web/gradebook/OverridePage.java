package shiftlab.web.gradebook;

import java.math.BigDecimal;
import java.util.List;
import shiftlab.course.Adjustments;
import shiftlab.course.Lab;
import shiftlab.course.grade.Change;
import shiftlab.course.grade.Overrides;
import shiftlab.course.people.Student;
import shiftlab.web.access.Teaching;
import shiftlab.web.form.FormFields;
import shiftlab.web.form.FormView;
import shiftlab.web.page.Link;
import shiftlab.web.page.Messages;
import shiftlab.web.page.Page;
import shiftlab.web.page.Refusal;
import shiftlab.web.page.Visit;

/** Sets one part of a grade, or the total, by hand; or takes that back. */
record OverridePage(Lab lab) {

  private record View(
      FormView form, String now, Adjustments.Standing standing, boolean total, String lateShare) {}

  void answer(Visit visit, Teaching at, Student student) {
    Messages messages = visit.messages();
    String part = visit.pathText("part");
    Adjustments adjustments = new Adjustments(lab, at.assignment(), student, at.instructor());
    Adjustments.Standing standing = adjustments.standing(part).orElseThrow(Refusal::notFound);
    FormFields fields = FormFields.of(visit, "gradebook.override");
    // A double click sends the tick again when the override is already gone.
    boolean takeBack =
        (standing.overridden() || (visit.isPost() && visit.form().has("remove")))
            && fields.checkbox("remove", false);
    fields.labelled(
        "value", messages.get("gradebook.override.value", messages.decimal(standing.most())));
    BigDecimal value = null;
    if (takeBack) {
      fields.optionalText("value", Figures.of(standing.earned(), messages), Change.MAX_REASON);
    } else {
      value = fields.decimal("value", standing.earned(), BigDecimal.ZERO, standing.most());
    }
    String reason =
        fields.text(
            "reason",
            adjustments.entry(part).map(Overrides.Entry::reason).orElse(""),
            Change.MAX_REASON);
    fields.refuseIfStale(
        adjustments.version(part), Adjustments.version(standing.shareOf(value), reason));
    String back = at.path(student) + Listing.of(visit.query(), List.of()).query();
    if (fields.accepted()) {
      adjustments.override(part, value, reason);
      visit.redirect(back, "form.saved");
      return;
    }
    boolean total = part.equals(Overrides.TOTAL);
    View view =
        new View(
            fields.view("form.save"),
            messages.outOf(standing.earned(), standing.most()),
            standing,
            total,
            messages.decimal(at.assignment().grading().lateFactor().movePointRight(2)));
    String title =
        messages.get(
            "gradebook.override.title",
            messages.get(total ? "gradebook.total" : "sheet.part." + part));
    visit.show(
        view.form()
            .on(Page.of("gradebook/override", title, view))
            .under(at.trail(messages, new Link(student.name(), back))));
  }
}
