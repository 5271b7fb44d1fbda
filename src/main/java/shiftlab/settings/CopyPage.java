package shiftlab.settings;

import io.javalin.http.HttpStatus;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import shiftlab.account.Course;
import shiftlab.account.Courses;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Schedule;
import shiftlab.assignment.ScheduleFields;
import shiftlab.assignment.Settings;
import shiftlab.assignment.Teaching;
import shiftlab.form.Field;
import shiftlab.form.FormFields;
import shiftlab.http.Messages;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.sets.VariantSets;

/**
 * Copies an assignment, under new dates, into any course of the instructor's that is not archived.
 */
public record CopyPage(Courses courses, Copies copies) {
  void answer(Visit visit, Teaching at) {
    Messages messages = visit.messages();
    Assignment source = at.assignment();
    FormFields fields = FormFields.of(visit, "assignment.copy");
    List<Field.Choice> taught =
        courses.current(at.instructor()).stream()
            .map(course -> new Field.Choice(String.valueOf(course.id()), course.title()))
            .toList();
    if (taught.isEmpty()) {
      throw new Refusal(HttpStatus.CONFLICT, "course.archived.no-target");
    }
    String first =
        at.course().archived() ? taught.get(0).value() : String.valueOf(at.course().id());
    Course target = courses.get(Integer.parseInt(fields.select("course", first, taught)));
    String title =
        fields
            .labelled("title", messages.get("assignment.field.title"))
            .text("title", source.title(), Settings.MAX_TITLE);
    Schedule old = source.settings().schedule();
    ZoneId zone = at.course().zone();
    Schedule schedule =
        ScheduleFields.from(
            fields,
            old.moved(Copies.daysUntilAgain(old.opens(), visit.arrived()), zone),
            zone,
            messages);
    if (fields.accepted()) {
      Optional<Assignment> copy = copies.ofAssignment(source, target, title, schedule);
      if (copy.isPresent()) {
        visit.redirect(new Teaching(at.instructor(), copy.get()).path(), "assignment.copy.done");
        return;
      }
      fields.reject("course", "assignment.copy.no-room", VariantSets.MAX_PER_COURSE);
    }
    visit.show(
        fields
            .view("assignment.copy.submit")
            .page(messages.get("assignment.copy"), messages.get("assignment.copy.lead"))
            .under(at.trail(messages)));
  }
}
