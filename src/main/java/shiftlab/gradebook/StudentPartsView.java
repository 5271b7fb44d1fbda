package shiftlab.gradebook;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Teaching;
import shiftlab.grade.Grade;
import shiftlab.http.Messages;
import shiftlab.part.AttemptView;
import shiftlab.part.FurtherPart;
import shiftlab.part.PartStanding;
import shiftlab.part.defence.DefenceRoutes;
import shiftlab.part.written.OralPage;

/** One student's further parts as an instructor sees them, for {@code parts/student :: parts}. */
public record StudentPartsView(List<Section> sections) {

  /** A part, with the attempt that counts or else the last. */
  record Section(
      PartStanding standing, @Nullable AttemptView foremost, @Nullable String oralPath) {}

  /** The fragment shows nothing where no further part is switched on. */
  public static StudentPartsView of(Lab lab, Teaching at, Grade grade, Messages messages) {
    Student student = grade.student();
    AttemptView.Reader reader =
        AttemptView.Reader.forStaff(lab, at.assignment(), student, messages);
    List<Section> sections = new ArrayList<>();
    for (FurtherPart part : at.assignment().grading().furtherParts()) {
      PartStanding standing =
          PartStanding.of(lab, at.assignment(), grade, part, at.path(student), messages);
      sections.add(
          new Section(
              standing,
              standing
                  .attempts()
                  .foremost()
                  .map(attempt -> reader.read(standing, attempt.number()))
                  .orElse(null),
              oralPath(at, student, part)));
    }
    return new StudentPartsView(sections);
  }

  private static @Nullable String oralPath(Teaching at, Student student, FurtherPart part) {
    if (part == FurtherPart.DEFENCE) {
      return DefenceRoutes.deskPath(at, student);
    }
    return part.isWritten() ? OralPage.pathOf(at, student, part) : null;
  }
}
