package shiftlab.sets;

import shiftlab.account.Student;
import shiftlab.account.StudentFilter;
import shiftlab.app.Lab;
import shiftlab.assignment.Teaching;
import shiftlab.http.Paging;
import shiftlab.http.Visit;

/** The students that the query asks for, a page at a time. */
public record ClassPage(StudentFilter filter, Paging<Student> students) {
  public static ClassPage of(Lab lab, Visit visit, Teaching at) {
    StudentFilter filter = StudentFilter.of(visit.query(), lab.grades().groups(at.assignment()));
    return new ClassPage(
        filter,
        Paging.of(
            lab.grades().students(at.assignment()).stream().filter(filter.test()).toList(),
            visit.query()));
  }
}
