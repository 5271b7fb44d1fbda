package shiftlab.moodle;

import io.javalin.http.HttpStatus;
import java.util.Optional;
import shiftlab.account.Instructor;
import shiftlab.account.Person;
import shiftlab.account.SignedIn;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Studying;
import shiftlab.assignment.Teaching;
import shiftlab.http.Messages;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.moodle.lti.Launch;
import shiftlab.moodle.lti.Member;
import shiftlab.moodle.lti.Role;
import shiftlab.roster.SecondLines;

/**
 * Signs in whoever has launched an activity, and sends them on. It is a request of its own, because
 * the platform's post comes without the cookie of any present session.
 */
record Entrance(Lab lab, SignedIn signedIn, Arrivals arrivals) {
  void enter(Visit visit) {
    Arrivals.Arrival arrival = arrivals.at(visit);
    Launch launch = arrival.launch();
    if (Arrivals.turnsToUkrainian(visit, launch)) {
      return;
    }
    Launch.Resource resource =
        Optional.ofNullable(launch.resource()).orElseThrow(Refusal::notFound);
    if (launch.role() == Role.OTHER || launch.role() == Role.TEST_STUDENT) {
      throw new Refusal(HttpStatus.FORBIDDEN, "moodle.enter." + Messages.idOf(launch.role()));
    }
    LinkedCourses links = new LinkedCourses(lab);
    LinkedCourse link = links.find(arrival.registration(), launch.context()).orElse(null);
    Assignment assignment =
        link == null ? null : new Activities(lab).open(link, resource).orElse(null);
    if (link == null || assignment == null) {
      if (launch.role() != Role.TEACHER) {
        throw new Refusal(HttpStatus.CONFLICT, "moodle.enter.not-ready");
      }
      visit.redirect("/lti/pick/" + visit.pathText("ticket"));
      return;
    }
    arrivals.end(visit);
    links.refresh(link, launch.context());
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
        signedIn.people(visit).stream()
            .filter(Instructor.class::isInstance)
            .map(Instructor.class::cast)
            .filter(
                own -> !own.fromPlatform() && lab.courses().taughtBy(own, link.id()).isPresent())
            .findFirst()
            .orElseGet(() -> new LinkedCourses(lab).teacher(link, user));
    new LinkedStudents(lab).removeEmptyLine(link, user);
    signIn(visit, account, link, user);
    visit.redirect(new Teaching(account, assignment).path());
  }

  /** Once a sheet is handed in, or while none can be, the assignment's own page says more. */
  private void student(Visit visit, LinkedCourse link, Member user, Assignment assignment) {
    // Moodle's "Switch role to" launches a teacher as a student.
    if (new LinkedCourses(lab).teacherIds(link).contains(user.userId())) {
      throw new Refusal(HttpStatus.FORBIDDEN, "moodle.enter.switched");
    }
    Student student =
        new LinkedStudents(lab)
            .admit(link, user)
            .orElseThrow(
                () -> new Refusal(HttpStatus.CONFLICT, "roster.full", Students.MAX_IN_COURSE));
    if (student.removed()) {
      throw new Refusal(HttpStatus.FORBIDDEN, "moodle.enter.removed");
    }
    signIn(visit, student, link, user);
    if (!lab.grades().takesPart(assignment, student)) {
      throw new Refusal(HttpStatus.FORBIDDEN, "moodle.enter.other-group");
    }
    Studying at = new Studying(student, assignment);
    boolean toSheet =
        assignment.grading().hasWorksheet()
            && at.schedule().at(lab.now()).takesWork()
            && lab.grades().of(assignment, student).main().attempts().isEmpty();
    if (new SecondLines(lab).has(student)) {
      visit.announce("roster.second-line.warning");
    }
    visit.redirect(at.path() + (toSheet ? "/sheet" : ""));
  }
}
