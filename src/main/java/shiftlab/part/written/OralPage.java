package shiftlab.part.written;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Teaching;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.grade.Adjustments;
import shiftlab.grade.Change;
import shiftlab.grade.Overruling;
import shiftlab.grade.Preview;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.part.Disclosure;
import shiftlab.part.MarkingList;
import shiftlab.part.PartVisit;
import shiftlab.part.PartVisits;

/** Enters or removes the mark for a spoken answer, which stands for a whole written part. */
record OralPage(
    PartVisits visits,
    Students students,
    Questions questions,
    Answers answers,
    HandMarks marks,
    Adjustments adjustments) {

  private record View(
      Student student,
      @Nullable ConclusionCounts counts,
      FormView form,
      boolean removable,
      List<ShownAnswer> answers,
      List<Overruling.Obstacle> obstacles) {}

  void answer(Visit visit, Teaching at) {
    Messages messages = visit.messages();
    Assignment assignment = at.assignment();
    Student student =
        students
            .find(at.course().id(), visit.query().integer("student").orElse(0))
            .orElseThrow(Refusal::notFound);
    String part = visit.query().text("part");
    if (!WrittenPart.idsIn(assignment.grading()).contains(part)) {
      throw Refusal.notFound();
    }
    PartVisit work = visits.of(visit, at, student, part);
    BigDecimal stored = marks.oralMark(assignment, student, part);
    FormFields fields = FormFields.editing(visit, "parts.oral");
    boolean removes = fields.submitted() && visit.form().has("remove");
    BigDecimal mark = read(fields, stored, removes);
    String reason = fields.optionalText("reason", "", Change.MAX_REASON);
    Overruling overruling = adjustments.overruling(visit, at).overrides(student, List.of(part));
    Preview preview =
        new Preview(
            visit,
            messages.get("parts.oral.title", student.name(), messages.get("sheet.part." + part)),
            at.trail(
                messages,
                new Link(messages.get("parts.marking"), MarkingList.pathOfAll(assignment))));
    if (fields.accepted()) {
      Runnable change = () -> marks.markOrally(at, student, part, mark, reason);
      if (removes
          ? overruling.save(preview, List.of(student), change)
          : overruling.saveMark(preview, change)) {
        String removed = overruling.remains() ? "form.saved" : "parts.oral.removed";
        visit.redirect(
            MarkingList.pathOfAll(assignment),
            removes ? removed : overruling.notice("parts.oral.saved"));
      }
      return;
    }
    View view =
        new View(
            student,
            part.equals(WrittenPart.CONCLUSION)
                ? ConclusionCounts.of(visits.parts(), assignment, student)
                : null,
            fields.view("form.save"),
            stored != null,
            ShownAnswer.inAttempt(
                work, work.standing().next() - 1, Disclosure.ALL, questions, answers),
            overruling.obstacles());
    visit.show(
        view.form().on(Page.of("part/written/oral", preview.title(), view)).under(preview.trail()));
  }

  private static @Nullable BigDecimal read(
      FormFields fields, @Nullable BigDecimal stored, boolean removes) {
    if (!removes) {
      return fields.decimal("mark", stored, BigDecimal.ZERO, Answer.TOP_MARK);
    }
    fields.removedNumber("mark", stored);
    return null;
  }
}
