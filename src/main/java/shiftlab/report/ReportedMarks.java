package shiftlab.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Scale;
import shiftlab.grade.Grade;
import shiftlab.grade.GradeLine;
import shiftlab.grade.Overrides;
import shiftlab.http.Messages;
import shiftlab.marking.Worth;
import shiftlab.part.FurtherPart;

/** The last section of the staff's copy of a lab report, in the assignment's points. */
record ReportedMarks(List<Line> lines, Line total, List<String> remarks, String comment) {
  record Line(String id, String name, String points, List<String> tags) {}

  /** {@code oral} has the ids of the parts that were defended orally. */
  static ReportedMarks of(
      Lab lab, Assignment assignment, Grade grade, Set<String> oral, Messages messages) {
    Grading grading = assignment.grading();
    List<String> remarks = new ArrayList<>();
    if (grade.awaitsDefence()) {
      remarks.add(messages.get("report.marks.undefended"));
    }
    if (grade.awaitsMark()) {
      remarks.add(messages.get("report.marks.incomplete"));
    }
    if (!grade.totalOverridden() && grade.late()) {
      String percent = messages.decimal(grading.lateFactor().movePointRight(2));
      remarks.add(messages.get("report.marks.late", percent));
    }
    if (grade.points() != null && grading.scale().rounding() != Scale.Rounding.HUNDREDTHS) {
      remarks.add(messages.about("report.marks.rounded", grading.scale().rounding()));
    }
    lab.overrides().of(assignment, grade.student()).stream()
        .filter(one -> one.part().equals(Overrides.TOTAL) || grading.weight(one.part()) > 0)
        .map(one -> messages.get("report.marks.reason", one.reason()))
        .distinct()
        .forEach(remarks::add);
    return new ReportedMarks(
        grade.parts().stream()
            .filter(part -> part.weight() > 0)
            .map(part -> line(part, grading, oral.contains(part.id()), messages))
            .toList(),
        total(grade, messages),
        remarks,
        lab.overrides().comment(assignment, grade.student()));
  }

  private static Line line(GradeLine part, Grading grading, boolean oral, Messages messages) {
    Worth worth = grading.worth(part.id());
    List<String> tags = new ArrayList<>();
    if (part.awaitsMark()) {
      tags.add(messages.get(part.share() == null ? "parts.awaits" : "parts.awaits.newer"));
    } else if (part.share() == null) {
      tags.add(
          messages.get(
              part.id().equals(FurtherPart.DEFENCE.id())
                  ? "defence.not-yet"
                  : "parts.not-handed-in"));
    }
    if (oral) {
      tags.add(messages.get("report.marks.oral"));
    }
    if (part.overridden()) {
      tags.add(messages.get("my.overridden"));
    }
    if (part.late()) {
      tags.add(messages.get("my.late"));
    }
    String points =
        part.share() == null
            ? messages.get("my.out-of", "—", messages.decimal(worth.most()))
            : messages.outOf(worth, grading.afterLateness(part.share(), part.late()));
    return new Line(part.id(), messages.get("sheet.part." + part.id()), points, tags);
  }

  private static Line total(Grade grade, Messages messages) {
    List<String> tags = new ArrayList<>();
    Boolean passed = grade.passed();
    if (passed != null) {
      tags.add(messages.get(passed ? "my.passed" : "my.not-passed"));
    }
    if (grade.totalOverridden()) {
      tags.add(messages.get("my.overridden"));
    }
    String points = messages.outOf(grade.points(), grade.maxPoints());
    return new Line(Overrides.TOTAL, messages.get("report.marks.grade"), points, tags);
  }
}
