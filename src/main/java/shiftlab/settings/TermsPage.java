package shiftlab.settings;

import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.assignment.Teaching;
import shiftlab.grade.Grades;
import shiftlab.grade.Overrides;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.part.SeenSolutions;

/**
 * An assignment's special terms: their list, or the form for {@code ?group=} or {@code ?student=}.
 */
public record TermsPage(
    Students students,
    Grades grades,
    Overrides overrides,
    SeenSolutions seen,
    AssignmentChanges changes) {
  void answer(Visit visit, Teaching at) {
    if (!visit.isPost() && !visit.query().has("group") && !visit.query().has("student")) {
      new TermsList(students, grades, visit.arrived()).show(visit, at);
      return;
    }
    Student student =
        visit.query().has("group")
            ? null
            : students
                .find(at.course().id(), visit.query().integer("student").orElse(0))
                .orElseThrow(Refusal::notFound);
    new TermsForm(this, visit, at, student).answer();
  }
}
