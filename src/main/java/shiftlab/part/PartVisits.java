package shiftlab.part;

import io.javalin.http.HttpStatus;
import java.util.function.Consumer;
import shiftlab.account.Student;
import shiftlab.assignment.AssignmentGuards;
import shiftlab.assignment.Studying;
import shiftlab.assignment.Teaching;
import shiftlab.attempt.StudentTasks;
import shiftlab.grade.Grades;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;

/** Makes each {@link PartVisit}, and guards the handlers that take one. */
public record PartVisits(
    StudentGuard students,
    AssignmentGuards staff,
    Parts parts,
    Grades grades,
    StudentTasks tasks,
    HandIn handIn,
    Holds holds) {

  /**
   * For the student's own page of a part. Work that is sent for a part just switched off is
   * refused, but comes back as typed.
   */
  public Consumer<Visit> own(Part part, Consumer<PartVisit> handler) {
    return students.studying(
        (visit, at) -> {
          if (!visit.isPost() && !part.isAskedBy(at.assignment().grading())) {
            String why = "my.no-" + part.id();
            throw visit.messages().plain(why).isPresent()
                ? new Refusal(HttpStatus.NOT_FOUND, why)
                : Refusal.notFound();
          }
          if (part.followsSchedule(at.assignment().grading())) {
            at.requireOpened(visit.arrived(), visit.messages());
          }
          handler.accept(inOwnNotation(new PartVisit(this, visit, at, part, null)));
        });
  }

  /** For a student's page of the whole assignment. The visit is about the main part. */
  public Consumer<Visit> own(Consumer<PartVisit> handler) {
    return students.studying((visit, at) -> handler.accept(inOwnNotation(of(visit, at))));
  }

  /** For a caller that has checked who is asking. */
  public PartVisit of(Visit visit, Studying at) {
    return new PartVisit(this, visit, at, parts.main(), null);
  }

  /** For a caller that has checked who is asking. */
  public PartVisit of(Visit visit, Teaching at, Student student, String part) {
    return new PartVisit(
        this, visit, new Studying(student, at.assignment()), parts.byId(part).orElseThrow(), at);
  }

  /** For staff, who may read a part that is switched off. The path names a {@code {student}}. */
  public Consumer<Visit> byStaff(Part part, Consumer<PartVisit> handler) {
    return staff.about(
        (visit, at, student) -> handler.accept(inOwnNotation(of(visit, at, student, part.id()))));
  }

  /** A page about one student's work is in the notation that was frozen with their task. */
  private PartVisit inOwnNotation(PartVisit work) {
    work.writeIn(tasks.notationOf(work.assignment(), work.student()));
    return work;
  }
}
