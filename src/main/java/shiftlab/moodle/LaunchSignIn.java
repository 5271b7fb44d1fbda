package shiftlab.moodle;

import io.javalin.http.HttpStatus;
import java.time.Clock;
import java.util.Optional;
import shiftlab.account.Courses;
import shiftlab.account.Instructor;
import shiftlab.account.Person;
import shiftlab.account.SignedIn;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Studying;
import shiftlab.assignment.Teaching;
import shiftlab.grade.Grades;
import shiftlab.http.Messages;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.moodle.lti.Launch;
import shiftlab.moodle.lti.Member;
import shiftlab.moodle.lti.Role;
import shiftlab.roster.Duplicates;

/**
 * The last step of a launch: it signs the person in and sends them to the assignment. It is a
 * request of its own, because the platform's post comes without the cookie of any present session.
 */
record LaunchSignIn(
    PendingLaunches launches,
    SignedIn signedIn,
    Courses courses,
    LinkedCourses linkedCourses,
    LinkedStudents linkedStudents,
    Activities activities,
    Grades grades,
    Duplicates duplicates,
    Clock clock) {
  void enter(Visit visit) {
    PendingLaunches.Pending pending = launches.at(visit);
    Launch launch = pending.launch();
    if (PendingLaunches.turnsToUkrainian(visit, launch)) {
      return;
    }
    Launch.Resource resource =
        Optional.ofNullable(launch.resource()).orElseThrow(Refusal::notFound);
    if (launch.role() == Role.OTHER || launch.role() == Role.TEST_STUDENT) {
      throw new Refusal(HttpStatus.FORBIDDEN, "moodle.enter." + Messages.idOf(launch.role()));
    }
    LinkedCourse link = linkedCourses.find(pending.registration(), launch.context()).orElse(null);
    Assignment assignment = link == null ? null : activities.open(link, resource).orElse(null);
    if (link == null || assignment == null) {
      if (launch.role() != Role.TEACHER) {
        throw new Refusal(HttpStatus.CONFLICT, "moodle.enter.not-ready");
      }
      visit.redirect("/lti/pick/" + visit.pathText("ticket"));
      return;
    }
    launches.end(visit);
    linkedCourses.refresh(link, launch.context());
    if (launch.role() == Role.TEACHER) {
      teacher(visit, link, launch.user(), assignment);
    } else {
      student(visit, link, launch.user(), assignment);
    }
  }

  private void signIn(Visit visit, Person person, LinkedCourse link, Member user) {
    signedIn.launch(visit, person, link.registration().platform().clientId() + " " + user.userId());
  }

  /** An instructor of the course who is signed in with a password stays so. */
  private void teacher(Visit visit, LinkedCourse link, Member user, Assignment assignment) {
    Instructor account =
        signedIn
            .people(visit, Instructor.class)
            .filter(own -> !own.fromPlatform() && courses.taughtBy(own, link.id()).isPresent())
            .findFirst()
            .orElseGet(() -> linkedCourses.teacher(link, user));
    linkedStudents.deleteIfUnused(link, user);
    signIn(visit, account, link, user);
    visit.redirect(new Teaching(account, assignment).path());
  }

  /**
   * Goes straight to the worksheet, unless one has been handed in or none is due. The assignment's
   * own page then says more.
   */
  private void student(Visit visit, LinkedCourse link, Member user, Assignment assignment) {
    // Moodle's "Switch role to" launches a teacher as a student.
    if (linkedCourses.teacherIds(link).contains(user.userId())) {
      throw new Refusal(HttpStatus.FORBIDDEN, "moodle.enter.switched");
    }
    if (link.course().archived() && !linkedStudents.byUser(link.id()).containsKey(user.userId())) {
      throw new Refusal(HttpStatus.FORBIDDEN, "course.archived.no-entry");
    }
    Student student =
        linkedStudents
            .admit(link, user)
            .orElseThrow(
                () -> new Refusal(HttpStatus.CONFLICT, "roster.full", Students.MAX_IN_COURSE));
    if (student.removed()) {
      throw new Refusal(HttpStatus.FORBIDDEN, "moodle.enter.removed");
    }
    signIn(visit, student, link, user);
    if (!grades.takesPart(assignment, student)) {
      throw new Refusal(HttpStatus.FORBIDDEN, "moodle.enter.other-group");
    }
    Studying at = new Studying(student, assignment);
    boolean toSheet =
        assignment.grading().hasWorksheet()
            && !assignment.excuses(student)
            && at.schedule().at(clock.instant()).takesWork()
            && grades.of(assignment, student).main().attempts().isEmpty();
    if (duplicates.isSecondEntry(student)) {
      visit.announce("roster.second-line.warning");
    }
    visit.redirect(at.path() + (toSheet ? "/sheet" : ""));
  }
}
