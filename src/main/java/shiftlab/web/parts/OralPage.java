package shiftlab.web.parts;

import java.math.BigDecimal;
import java.util.List;
import shiftlab.course.HandMarks;
import shiftlab.course.Lab;
import shiftlab.course.assignment.Assignment;
import shiftlab.course.assignment.FurtherPart;
import shiftlab.course.grade.Change;
import shiftlab.course.part.Answer;
import shiftlab.course.part.PartWork;
import shiftlab.course.people.Student;
import shiftlab.web.access.Teaching;
import shiftlab.web.form.FormFields;
import shiftlab.web.form.FormView;
import shiftlab.web.page.Link;
import shiftlab.web.page.Messages;
import shiftlab.web.page.Page;
import shiftlab.web.page.Refusal;
import shiftlab.web.page.Visit;

/** Enters or removes the mark from an oral defence, which stands for a whole written part. */
record OralPage(Lab lab) {

  private record View(FormView form, boolean removable, List<AttemptView.Written> answers) {}

  static String pathOf(Teaching at, Student student, FurtherPart part) {
    return at.path() + "/oral?student=" + student.id() + "&part=" + part.id();
  }

  void answer(Visit visit, Teaching at) {
    Messages messages = visit.messages();
    Assignment assignment = at.assignment();
    Student student =
        lab.students()
            .find(at.course().id(), visit.query().integer("student").orElse(0))
            .orElseThrow(Refusal::notFound);
    FurtherPart part =
        FurtherPart.byId(visit.query().text("part"))
            .filter(assignment.grading().writtenParts()::contains)
            .orElseThrow(Refusal::notFound);
    PartWork work = lab.parts().work(assignment, student);
    FormFields fields = FormFields.of(visit, "parts.oral");
    boolean removes = fields.submitted() && visit.form().has("remove");
    BigDecimal mark = null;
    if (removes) {
      fields.optionalText("mark", Change.plain(work.oralMark(part)), Change.MAX_REASON);
    } else {
      mark = fields.decimal("mark", work.oralMark(part), BigDecimal.ZERO, Answer.TOP_MARK);
    }
    fields.refuseIfStale(Change.plain(work.oralMark(part)), Change.plain(mark));
    String reason = fields.optionalText("reason", "", Change.MAX_REASON);
    if (fields.accepted()) {
      new HandMarks(lab, assignment, at.instructor()).markOrally(student, part, mark, reason);
      visit.redirect(
          MarkingQueue.pathOf(assignment), removes ? "parts.oral.removed" : "parts.oral.saved");
      return;
    }
    View view =
        new View(
            fields.view("form.save"),
            work.oralMark(part) != null,
            AttemptView.Reader.forStaff(lab, assignment, student, messages)
                .answers(part, work.attemptsAt(part).size()));
    visit.show(
        view.form()
            .on(
                Page.of(
                    "parts/oral",
                    messages.get("parts.oral.title", student.name(), PartNames.of(part, messages)),
                    view))
            .under(
                at.trail(
                    messages,
                    new Link(messages.get("parts.marking"), MarkingQueue.pathOf(assignment)))));
  }
}
