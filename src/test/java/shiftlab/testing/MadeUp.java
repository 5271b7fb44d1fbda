package shiftlab.testing;

import java.util.Locale;
import shiftlab.app.Lab;
import shiftlab.demo.MadeUpCourse;

public final class MadeUp {
  private MadeUp() {}

  /** Translates the course, and gives it as it is then. */
  public static MadeUpCourse in(Locale language, Lab lab, MadeUpCourse course) {
    course.translator(lab).accept(language);
    return new MadeUpCourse(
        lab.instructors().find(course.instructor().login()).orElseThrow(),
        lab.assignments().find(course.assignment().id()).orElseThrow(),
        course.student());
  }
}
