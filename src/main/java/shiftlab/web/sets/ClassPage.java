package shiftlab.web.sets;

import shiftlab.course.Lab;
import shiftlab.course.people.Student;
import shiftlab.web.access.Teaching;
import shiftlab.web.course.StudentFilter;
import shiftlab.web.page.Paging;
import shiftlab.web.page.Visit;

/** The students that the query asks for, a page at a time. */
record ClassPage(StudentFilter filter, Paging<Student> students) {
  static ClassPage of(Lab lab, Visit visit, Teaching at) {
    StudentFilter filter = StudentFilter.of(visit.query(), lab.grades().groups(at.assignment()));
    return new ClassPage(
        filter,
        Paging.of(
            lab.grades().students(at.assignment()).stream().filter(filter.test()).toList(),
            visit.query()));
  }
}
