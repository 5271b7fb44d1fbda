package shiftlab.part.defence;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import shiftlab.account.Student;
import shiftlab.account.StudentFilter;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Teaching;
import shiftlab.http.Messages;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;

/** An instructor's request about the defence, with the group that its query has chosen. */
record Examining(Visit visit, Examiner examiner, StudentFilter filter) {

  static Examining of(Visit visit, Examiner examiner) {
    if (examiner.assignment().grading().weight(DefencePart.ID) == 0) {
      throw Refusal.notFound();
    }
    return new Examining(
        visit,
        examiner,
        StudentFilter.of(visit.query(), examiner.grades().groups(examiner.assignment())));
  }

  static String deskPath(Teaching at, Student student) {
    return at.path() + "/defence/students/" + student.id();
  }

  String deskPath(Student student) {
    return deskPath(at(), student) + filter.query(List.of());
  }

  String deskPathAfter(Student next, Student marked) {
    return deskPath(at(), next)
        + filter.query(List.of(Map.entry("after", String.valueOf(marked.id()))));
  }

  String queuePath() {
    return at().path() + "/defence" + filter.query(List.of());
  }

  String roomPath(String group) {
    return at().path() + "/defence/room" + new StudentFilter(group, "", List.of()).query(List.of());
  }

  Teaching at() {
    return examiner.at();
  }

  Assignment assignment() {
    return examiner.assignment();
  }

  Messages messages() {
    return visit.messages();
  }

  Instant now() {
    return examiner.clock().instant();
  }
}
