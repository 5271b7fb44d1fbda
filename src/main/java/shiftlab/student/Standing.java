package shiftlab.student;

import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Schedule;
import shiftlab.assignment.ScheduleView;
import shiftlab.assignment.Studying;
import shiftlab.grade.Grade;
import shiftlab.http.Messages;
import shiftlab.part.AttemptList;
import shiftlab.part.FurtherPart;

/** What a student is told of where they stand in an assignment. */
public record Standing(
    String path,
    String title,
    ScheduleView schedule,
    boolean hasWorksheet,
    boolean started,
    @Nullable String points,
    Grade grade,
    AttemptList attempts) {
  public static Standing of(Lab lab, Studying at, Messages messages) {
    Assignment assignment = at.assignment();
    Schedule schedule = at.schedule();
    Instant now = lab.now();
    Grade grade = lab.grades().of(assignment, at.student());
    BigDecimal points = grade.points();
    return new Standing(
        at.path(),
        assignment.title(),
        ScheduleView.of(assignment, schedule, now, messages),
        assignment.grading().hasWorksheet(),
        schedule.at(now) != Schedule.Phase.SCHEDULED,
        points == null ? null : messages.outOf(points, grade.maxPoints()),
        grade,
        AttemptList.ofSheet(assignment, grade, at.path() + "/attempts/", now, messages));
  }

  /** How many further parts hold no work and no mark. */
  long partsToHandIn() {
    return grade.parts().stream()
        .filter(
            part ->
                FurtherPart.byId(part.id())
                        .filter(found -> found != FurtherPart.DEFENCE)
                        .isPresent()
                    && part.share() == null
                    && !part.awaitsMark())
        .count();
  }
}
