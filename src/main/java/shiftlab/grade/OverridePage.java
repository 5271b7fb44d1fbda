package shiftlab.grade;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.AssignmentGuards;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Teaching;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.http.Visit;
import shiftlab.marking.Points;
import shiftlab.marking.Score;
import shiftlab.marking.Worth;

/** The page on which staff set one line of a grade, or its total, by hand; or take that back. */
public record OverridePage(Grades grades, Overrides overrides, Adjustments adjustments) {
  private static final String VALUE = "value";

  private record View(
      FormView form,
      Points now,
      GradeLine line,
      boolean total,
      List<Overruling.Obstacle> obstacles) {}

  /**
   * The line that is being set, and how its number is typed.
   *
   * @param worth the exact number that stands for a full share, of which {@code most} is the
   *     rounded form
   */
  private record Target(
      GradeLine line, String field, BigFraction worth, BigDecimal most, @Nullable BigDecimal now) {
    static Target ofTotal(Grade grade) {
      GradeLine whole =
          new GradeLine(
              grade.grading(),
              Overrides.TOTAL,
              0,
              grade.share(),
              false,
              grade.totalOverridden(),
              false);
      return new Target(
          whole, VALUE, Score.exact(grade.maxPoints()), grade.maxPoints(), grade.points());
    }

    /**
     * The field {@code value} is in units of weight. Where those differ from points, the form uses
     * the field {@code points}. A post with {@code value} is still read, since ignoring it would
     * store the suggested number as if it had been typed.
     */
    static Target ofLine(GradeLine line, Grading grading, Visit visit) {
      Worth byWeight = new Worth(BigFraction.of(line.weight()));
      Worth worth = visit.isPost() && visit.form().has(VALUE) ? byWeight : grading.worth(line.id());
      return new Target(
          line,
          worth.equals(byWeight) ? VALUE : "points",
          worth.exact(),
          worth.most(),
          worth.of(line.share()));
    }

    /**
     * The present value and the maximum are shown rounded, so typing either of them means the exact
     * one.
     */
    BigFraction shareOf(BigDecimal value) {
      BigFraction given = line.overridden() ? line.share() : null;
      if (given != null && now != null && value.compareTo(now) == 0) {
        return given;
      }
      return value.signum() > 0 && value.compareTo(most) == 0
          ? BigFraction.ONE
          : Score.exact(value).divide(worth);
    }
  }

  public List<Route> routes(AssignmentGuards guards) {
    return new Routes()
        .form(
            "/assignments/{assignment}/students/{student}/override/{part}",
            guards.about(this::answer))
        .list();
  }

  private void answer(Visit visit, Teaching at, Student student) {
    Messages messages = visit.messages();
    Grading grading = at.assignment().grading();
    String id = visit.pathText("part");
    boolean total = id.equals(Overrides.TOTAL);
    Grade grade = grades.of(at.assignment(), student);
    Target target =
        total
            ? Target.ofTotal(grade)
            : Target.ofLine(grade.line(id).orElseThrow(Refusal::notFound), grading, visit);

    FormFields fields = FormFields.editing(visit, "gradebook.override");
    fields.labelled(
        target.field(), messages.get("gradebook.override.value", messages.decimal(target.most())));
    // A double click sends the tick again when the override is already gone.
    boolean takeBack = visit.isPost() && !visit.form().text("remove").isEmpty();
    BigFraction share = value(fields, target, takeBack, grading, messages);
    String reason = reason(fields, overrides.find(at.assignment(), student, id));
    offerRemoval(fields, target.line().overridden(), takeBack);
    if (fields.merge().hasChanged("scale", scale(id, grading)) && !takeBack && fields.submitted()) {
      fields.problem("gradebook.override.rescaled", messages.decimal(target.most()));
    }
    Overruling overruling = adjustments.overruling(visit, at);
    if (!total) {
      overruling.overrides(student, List.of());
    }
    String title =
        total
            ? messages.get("gradebook.override.title-total")
            : messages.get("gradebook.override.title", messages.get("sheet.part." + id));
    String back = at.path(student) + GradeListing.of(visit.query(), List.of()).query();
    Preview preview = new Preview(visit, title, at.trail(messages, new Link(student.name(), back)));
    if (fields.accepted()) {
      Runnable change = () -> adjustments.override(at, student, id, share, reason);
      if (takeBack
          ? overruling.save(preview, List.of(student), change)
          : overruling.saveMark(preview, change)) {
        visit.redirect(back, takeBack ? "form.saved" : overruling.notice("form.saved"));
      }
      return;
    }
    View view =
        new View(
            fields.view("form.save"),
            new Points(target.now(), target.most()),
            target.line(),
            total,
            overruling.obstacles());
    visit.show(view.form().on(Page.of("grade/override", title, view)).under(preview.trail()));
  }

  /** A typed number means another grade once the points that it is out of have changed. */
  private static String scale(String id, Grading grading) {
    return id.equals(Overrides.TOTAL)
        ? Change.plain(grading.points())
        : Change.plain(grading.worth(id).most());
  }

  /**
   * Offers the tick that removes an override. If a colleague has removed it meanwhile, the form
   * says so before it would set it again.
   */
  private static void offerRemoval(FormFields fields, boolean overridden, boolean takeBack) {
    boolean changed = fields.merge().hasChanged("override", String.valueOf(overridden));
    if (overridden || takeBack) {
      fields.checkbox("remove", false);
    } else if (changed && fields.submitted()) {
      fields.problem("gradebook.override.gone");
    }
  }

  /**
   * Null if the override is taken back. Where there is none, the field suggests the computed value.
   */
  private static @Nullable BigFraction value(
      FormFields fields, Target target, boolean takeBack, Grading grading, Messages messages) {
    if (!target.line().overridden()) {
      fields.merge().replacing(target.field(), "");
    }
    if (takeBack) {
      fields.removedNumber(target.field(), target.now());
      return null;
    }
    BigDecimal value = fields.decimal(target.field(), target.now(), BigDecimal.ZERO, target.most());
    BigFraction share = target.shareOf(value);
    fields.require(
        !target.line().id().equals(Overrides.TOTAL) || grading.scale().keeps(value),
        VALUE,
        "gradebook.override.rounded",
        messages.decimal(grading.scale().pointsFor(share)));
    return share;
  }

  /** If a colleague has removed the override meanwhile, the reason in the form still stands. */
  private static String reason(FormFields fields, Optional<Overrides.Entry> stored) {
    if (stored.isEmpty()) {
      fields.merge().replacing("reason", "");
    }
    return fields.text("reason", stored.map(Overrides.Entry::reason).orElse(""), Change.MAX_REASON);
  }
}
