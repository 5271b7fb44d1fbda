package shiftlab.web.gradebook;

import java.math.BigDecimal;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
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

  /** What is set, and the scale that it is typed in. */
  private record Target(
      PartGrade standing,
      String field,
      BigFraction worth,
      BigDecimal most,
      @Nullable BigDecimal now) {
    static Target ofTotal(Grade grade) {
      PartGrade whole =
          new PartGrade(Overrides.TOTAL, 0, grade.share(), false, grade.totalOverridden(), false);
      return new Target(
          whole, VALUE, Score.exact(grade.maxPoints()), grade.maxPoints(), grade.points());
    }

    /**
     * Scripts send {@code value} in units of weight, so points need another field where the two
     * differ.
     */
    static Target ofPart(PartGrade part, Grading grading, Visit visit) {
      Worth byWeight = new Worth(BigFraction.of(part.weight()));
      Worth worth = visit.isPost() && visit.form().has(VALUE) ? byWeight : grading.worth(part.id());
      return new Target(
          part,
          worth.equals(byWeight) ? VALUE : "points",
          worth.exact(),
          worth.most(),
          worth.of(part.share()));
    }

    /** The figures that were shown are rounded, and stand for the exact ones. */
    BigFraction shareOf(BigDecimal value) {
      BigFraction given = standing.overridden() ? standing.share() : null;
      if (given != null && now != null && value.compareTo(now) == 0) {
        return given;
      }
      return value.signum() > 0 && value.compareTo(most) == 0
          ? BigFraction.ONE
          : Score.exact(value).divide(worth);
    }
  }

  void answer(Visit visit, Teaching at, Student student) {
    Messages messages = visit.messages();
    Grading grading = at.assignment().grading();
    String id = visit.pathText("part");
    boolean total = id.equals(Overrides.TOTAL);
    Grade grade = lab.grades().of(at.assignment(), student);
    Target target =
        total
            ? Target.ofTotal(grade)
            : Target.ofPart(grade.part(id).orElseThrow(Refusal::notFound), grading, visit);
    Adjustments adjustments = new Adjustments(lab, at.assignment(), student, at.instructor());

    FormFields fields = FormFields.of(visit, "gradebook.override");
    fields.labelled(
        target.field(), messages.get("gradebook.override.value", messages.decimal(target.most())));
    // A double click sends the tick again when the override is already gone.
    boolean takeBack = visit.isPost() && !visit.form().text("remove").isEmpty();
    BigFraction share = null;
    if (takeBack) {
      fields.optionalText(target.field(), messages.decimalOrDash(target.now()), Change.MAX_REASON);
    } else {
      BigDecimal value =
          fields.decimal(target.field(), target.now(), BigDecimal.ZERO, target.most());
      share = target.shareOf(value);
      fields.require(
          !total || grading.scale().keeps(value),
          VALUE,
          "gradebook.override.rounded",
          messages.decimal(grading.scale().pointsFor(share)));
    }
    String reason =
        fields.text(
            "reason",
            adjustments.entry(id).map(Overrides.Entry::reason).orElse(""),
            Change.MAX_REASON);
    if (target.standing().overridden() || takeBack) {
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
            messages.outOf(target.now(), target.most()),
            target.standing(),
            total,
            messages.decimal(grading.lateFactor().movePointRight(2)));
    String title =
        total
            ? messages.get("gradebook.override.title-total")
            : messages.get("gradebook.override.title", messages.get("sheet.part." + id));
    visit.show(
        view.form()
            .on(Page.of("gradebook/override", title, view))
            .under(at.trail(messages, new Link(student.name(), back))));
  }
}
