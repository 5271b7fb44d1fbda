package shiftlab.web.gradebook;

import java.math.BigDecimal;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import shiftlab.course.Adjustments;
import shiftlab.course.Lab;
import shiftlab.course.assignment.Grading;
import shiftlab.course.grade.Change;
import shiftlab.course.grade.Grade;
import shiftlab.course.grade.Overrides;
import shiftlab.course.grade.PartGrade;
import shiftlab.course.people.Student;
import shiftlab.marking.Score;
import shiftlab.marking.Worth;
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
  private static final String VALUE = "value";

  private record View(
      FormView form, String now, PartGrade standing, boolean total, String lateShare) {}

  void answer(Visit visit, Teaching at, Student student) {
    Messages messages = visit.messages();
    Grading grading = at.assignment().grading();
    String id = visit.pathText("part");
    boolean total = id.equals(Overrides.TOTAL);
    Grade grade = lab.grades().of(at.assignment(), student);
    PartGrade standing =
        total
            ? new PartGrade(id, 0, grade.share(), false, grade.totalOverridden(), false)
            : grade.part(id).orElseThrow(Refusal::notFound);
    // Scripts send a part's value in units of its weight, so points need another field where the
    // two differ.
    Worth ofValue =
        new Worth(total ? Score.exact(grading.points()) : BigFraction.of(standing.weight()));
    Worth worth =
        total || (visit.isPost() && visit.form().has(VALUE)) ? ofValue : grading.worth(id);
    String field = worth.equals(ofValue) ? VALUE : "points";
    BigDecimal most = total ? grading.points() : worth.most();
    BigDecimal now = total ? grade.points() : worth.of(standing.share());

    FormFields fields = FormFields.of(visit, "gradebook.override");
    fields.labelled(field, messages.get("gradebook.override.value", messages.decimal(most)));
    // A double click sends the tick again when the override is already gone.
    boolean takeBack = visit.isPost() && !visit.form().text("remove").isEmpty();
    BigFraction share = null;
    if (takeBack) {
      fields.optionalText(field, messages.decimalOrDash(now), Change.MAX_REASON);
    } else {
      BigDecimal value = fields.decimal(field, now, BigDecimal.ZERO, most);
      share =
          value.signum() > 0 && value.compareTo(most) == 0
              ? BigFraction.ONE
              : Score.exact(value).divide(worth.exact());
      fields.require(
          !total || grading.scale().keeps(value),
          field,
          "gradebook.override.rounded",
          messages.decimal(grading.scale().pointsFor(share)));
    }
    Adjustments adjustments = new Adjustments(lab, at.assignment(), student, at.instructor());
    String reason =
        fields.text(
            "reason",
            adjustments.entry(id).map(Overrides.Entry::reason).orElse(""),
            Change.MAX_REASON);
    if (standing.overridden() || takeBack) {
      fields.checkbox("remove", false);
    }
    fields.refuseIfStale(adjustments.version(id), Adjustments.version(share, reason));
    String back = at.path(student) + Listing.of(visit.query(), List.of()).query();
    if (fields.accepted()) {
      adjustments.overrideShare(id, share, reason);
      visit.redirect(back, "form.saved");
      return;
    }
    View view =
        new View(
            fields.view("form.save"),
            messages.outOf(now, most),
            standing,
            total,
            messages.decimal(grading.lateFactor().movePointRight(2)));
    String title =
        messages.get(
            "gradebook.override.title",
            messages.get(total ? "gradebook.total" : "sheet.part." + id));
    visit.show(
        view.form()
            .on(Page.of("gradebook/override", title, view))
            .under(at.trail(messages, new Link(student.name(), back))));
  }
}
