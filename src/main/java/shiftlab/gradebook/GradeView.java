package shiftlab.gradebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Grading;
import shiftlab.assignment.ScheduleView;
import shiftlab.grade.DefenceWording;
import shiftlab.grade.Grade;
import shiftlab.grade.GradeItem;
import shiftlab.grade.GradeLine;
import shiftlab.grade.Overrides;
import shiftlab.http.Messages;
import shiftlab.part.AttemptList;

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
  record PartRow(GradeLine part, String earned, @Nullable String reason, List<PartRow> lines) {}

  static GradeView of(
      Lab lab, Assignment assignment, Grade grade, String attemptLink, Messages messages) {
    Student student = grade.student();
    Grading grading = assignment.grading();
    Map<String, String> reasons =
        lab.overrides().of(assignment, student).stream()
            .collect(Collectors.toMap(Overrides.Entry::part, Overrides.Entry::reason));
    BiFunction<GradeLine, List<PartRow>, PartRow> row =
        (part, lines) ->
            new PartRow(
                part,
                messages.outOf(
                    grading.worth(part.weight()), grading.afterLateness(part.share(), part.late())),
                reasons.get(part.id()),
                lines);
    List<PartRow> parts = new ArrayList<>();
    for (GradeItem strand : GradeItem.of(grading)) {
      List<GradeLine> lines = strand.ofSheet() ? grade.linesOf(strand) : List.of();
      parts.add(
          row.apply(
              grade.folded(strand),
              lines.stream().map(line -> row.apply(line, List.of())).toList()));
    }
    return new GradeView(
        grade,
        DefenceWording.progress(grade, messages),
        messages.outOf(grade.points(), grade.maxPoints()),
        reasons.get(Overrides.TOTAL),
        parts,
        AttemptList.ofSheet(assignment, grade, attemptLink, lab.now(), messages),
        ScheduleView.of(assignment, assignment.scheduleFor(student), lab.now(), messages));
  }
}
