package shiftlab.part.defence;

import java.util.List;
import java.util.Map;
import shiftlab.account.Student;
import shiftlab.account.StudentFilter;
import shiftlab.assignment.Teaching;

/**
 * The addresses of the staff's pages of the defence. They carry along the group that the request
 * has chosen.
 */
record DefencePaths(Teaching at, StudentFilter filter) {
  static String desk(Teaching at, Student student) {
    return at.path() + "/defence/students/" + student.id();
  }

  String desk(Student student) {
    return desk(at, student) + filter.query(List.of());
  }

  /** The next student's desk, where the mark that has just been given is confirmed. */
  String deskAfter(Student next, Student marked) {
    return desk(at, next) + filter.query(List.of(Map.entry("after", String.valueOf(marked.id()))));
  }

  String queue() {
    return at.path() + "/defence" + filter.query(List.of());
  }

  String room() {
    return room(filter.group());
  }

  String room(String group) {
    return at.path() + "/defence/room" + new StudentFilter(group, "", List.of()).query(List.of());
  }
}
