package shiftlab.web.gradebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shiftlab.course.Lab;
import shiftlab.course.assignment.Assignment;
import shiftlab.course.assignment.Grading;
import shiftlab.course.assignment.Strand;
import shiftlab.course.grade.Grade;
import shiftlab.course.grade.Overrides;
import shiftlab.course.grade.PartGrade;
import shiftlab.course.people.Student;
import shiftlab.web.assignment.ScheduleView;
import shiftlab.web.attempt.AttemptList;
import shiftlab.web.attempt.Defended;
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

  /** Only a half of the worksheet has lines, and those are overridden in its place. */
  record PartRow(PartGrade part, String earned, @Nullable String reason, List<PartRow> lines) {}

  static GradeView of(
      Lab lab, Assignment assignment, Grade grade, String attemptLink, Messages messages) {
    Student student = grade.student();
    Grading grading = assignment.grading();
    Map<String, String> reasons =
        lab.overrides().of(assignment, student).stream()
            .collect(Collectors.toMap(Overrides.Entry::part, Overrides.Entry::reason));
    BiFunction<PartGrade, List<PartRow>, PartRow> row =
        (part, lines) ->
            new PartRow(
                part,
                messages.outOf(
                    grading.worth(part.weight()), grading.afterLateness(part.share(), part.late())),
                reasons.get(part.id()),
                lines);
    List<PartRow> parts = new ArrayList<>();
    for (Strand strand : Strand.of(grading)) {
      List<PartGrade> lines = strand.ofSheet() ? grade.linesOf(strand) : List.of();
      parts.add(
          row.apply(
              grade.folded(strand),
              lines.stream().map(line -> row.apply(line, List.of())).toList()));
    }
    return new GradeView(
        grade,
        Defended.progress(grade, messages),
        messages.outOf(grade.points(), grade.maxPoints()),
        reasons.get(Overrides.TOTAL),
        parts,
        AttemptList.ofSheet(assignment, grade, attemptLink, lab.now(), messages),
        ScheduleView.of(assignment, assignment.scheduleFor(student), lab.now(), messages));
  }
}
