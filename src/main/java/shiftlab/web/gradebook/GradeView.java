package shiftlab.web.gradebook;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shiftlab.course.Lab;
import shiftlab.course.assignment.Assignment;
import shiftlab.course.assignment.Schedule;
import shiftlab.course.grade.Grade;
import shiftlab.course.grade.Overrides;
import shiftlab.course.grade.PartGrade;
import shiftlab.course.grade.Progress;
import shiftlab.course.people.Student;
import shiftlab.web.assignment.ScheduleView;
import shiftlab.web.attempt.AttemptList;
import shiftlab.web.page.Messages;

/**
 * How a student's grade is made up: its parts, the overrides with their reasons, and the attempts.
 */
record GradeView(
    Grade grade,
    String progress,
    String points,
    @Nullable String totalReason,
    List<PartRow> parts,
    AttemptList attempts,
    ScheduleView schedule) {
  record PartRow(PartGrade part, String earned, @Nullable String reason) {}

  static GradeView of(
      Lab lab, Assignment assignment, Grade grade, String attemptLink, Messages messages) {
    Student student = grade.student();
    Schedule schedule = assignment.scheduleFor(student);
    Map<String, String> reasons =
        lab.overrides().of(assignment, student).stream()
            .collect(Collectors.toMap(Overrides.Entry::part, Overrides.Entry::reason));
    return new GradeView(
        grade,
        messages.about("gradebook.progress", Progress.of(grade)),
        messages.outOf(grade.points(), grade.maxPoints()),
        reasons.get(Overrides.TOTAL),
        grade.parts().stream()
            .map(
                part ->
                    new PartRow(
                        part,
                        messages.outOf(part.earned(), BigDecimal.valueOf(part.weight())),
                        reasons.get(part.id())))
            .toList(),
        AttemptList.ofSheet(assignment, grade, attemptLink, lab.now(), messages),
        ScheduleView.of(assignment, schedule, lab.now(), messages));
  }
}
