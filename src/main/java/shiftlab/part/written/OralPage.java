package shiftlab.part.written;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Teaching;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.grade.Change;
import shiftlab.grade.Overruling;
import shiftlab.grade.Preview;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.part.AttemptView;
import shiftlab.part.FurtherPart;
import shiftlab.part.PartWork;

/** Enters or removes the mark from an oral defence, which stands for a whole written part. */
public record OralPage(Lab lab) {

  private record View(
      FormView form,
      boolean removable,
      List<AttemptView.Written> answers,
      List<Overruling.Obstacle> obstacles) {}

  public static String pathOf(Teaching at, Student student, FurtherPart part) {
    return at.path() + "/oral?student=" + student.id() + "&part=" + part.id();
  }

  public void answer(Visit visit, Teaching at) {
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
    FormFields fields = FormFields.editing(visit, "parts.oral");
    boolean removes = fields.submitted() && visit.form().has("remove");
    BigDecimal mark = read(fields, work.oralMark(part), removes);
    String reason = fields.optionalText("reason", "", Change.MAX_REASON);
    Overruling overruling = new Overruling(lab, visit, at).overrides(student, List.of(part.id()));
    Preview preview =
        new Preview(
            visit,
            messages.get("parts.oral.title", student.name(), QuestionWording.of(part, messages)),
            at.trail(
                messages,
                new Link(messages.get("parts.marking"), MarkingQueue.pathOf(assignment))));
    if (fields.accepted()) {
      Runnable change =
          () ->
              new HandMarks(lab, assignment, at.instructor())
                  .markOrally(student, part, mark, reason);
      if (removes
          ? overruling.save(preview, List.of(student), change)
          : overruling.saveMark(preview, change)) {
        String removed = overruling.remains() ? "form.saved" : "parts.oral.removed";
        visit.redirect(
            MarkingQueue.pathOf(assignment),
            removes ? removed : overruling.notice("parts.oral.saved"));
      }
      return;
    }
    View view =
        new View(
            fields.view("form.save"),
            work.oralMark(part) != null,
            AttemptView.Reader.forStaff(lab, assignment, student, messages)
                .answers(part, work.attemptsAt(part).size()),
            overruling.obstacles());
    visit.show(view.form().on(Page.of("parts/oral", preview.title(), view)).under(preview.trail()));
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
