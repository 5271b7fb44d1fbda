package shiftlab.part.defence;

import java.util.List;
import java.util.Map;
import shiftlab.account.Student;
import shiftlab.account.StudentFilter;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Teaching;
import shiftlab.http.Messages;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.part.FurtherPart;

/** An instructor's request about the defence, with the group that its query has chosen. */
record Examining(Lab lab, Visit visit, Teaching at, StudentFilter filter) {
  static Examining of(Lab lab, Visit visit, Teaching at) {
    if (!at.assignment().grading().asks(FurtherPart.DEFENCE)) {
      throw Refusal.notFound();
    }
    return new Examining(
        lab, visit, at, StudentFilter.of(visit.query(), lab.grades().groups(at.assignment())));
  }

  Assignment assignment() {
    return at.assignment();
  }

  Messages messages() {
    return visit.messages();
  }

  Examiner examiner() {
    return new Examiner(lab, assignment(), at.instructor());
  }

  String queuePath() {
    return at.path() + "/defence" + filter.query(List.of());
  }

  String roomPath(String group) {
    return at.path() + "/defence/room" + new StudentFilter(group, "", List.of()).query(List.of());
  }

  String deskPathAfter(Student next, Student marked) {
    return DefenceRoutes.deskPath(at, next)
        + filter.query(List.of(Map.entry("after", String.valueOf(marked.id()))));
  }

  String deskPath(Student student) {
    return DefenceRoutes.deskPath(at, student) + filter.query(List.of());
  }
}
