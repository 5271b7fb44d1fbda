package shiftlab.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import shiftlab.account.Course;
import shiftlab.account.Student;
import shiftlab.app.Wiring;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Schedule;
import shiftlab.part.written.Question;
import shiftlab.part.written.Questions;
import shiftlab.roster.PeopleFixture;
import shiftlab.sets.KnownSet;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.variant.VariantSet;

class CopyingTest extends PeopleFixture {
  private static final Question OWN_QUESTION = new Question(2, "Why a prime?", "Fewer collisions.");

  private final Wiring wiring = site.wiring();

  @BeforeEach
  void fill() {
    Student student = room.enrol("Лис Анна", 1);
    String set = wiring.sets().add(room.course(), "Ours", "", VariantSet.handout()).orElseThrow();
    wiring.sets().add(room.course(), "Spare", "", VariantSet.handout());
    staff.send(
        room.staffPath() + "/settings",
        Map.of(
            "set",
            set,
            "points-rabin-karp",
            "5",
            "points-kmp",
            "5",
            "points-questions",
            "2",
            "groups",
            "КН-21"));
    new Questions(wiring.database()).set(room.assignment(), OWN_QUESTION);
    passTheDeadlineWithExtraDaysFor("КН-21");
    handsIn(student);
  }

  private List<Course> courses() {
    return wiring.courses().taughtBy(room.instructor());
  }

  private void assertCopied(Assignment copy) {
    assertThat(copy.grading()).isEqualTo(room.assignment().grading());
    assertThat(copy.settings().rules()).isEqualTo(room.assignment().settings().rules());
    assertThat(new Questions(wiring.database()).all(copy)).contains(OWN_QUESTION);
    assertThat(
            wiring
                .sets()
                .find(copy.course(), copy.settings().tasks().setId())
                .orElseThrow()
                .title())
        .isEqualTo("Ours");
    assertThat(copy.allowances()).isEmpty();
    assertThat(wiring.attempts().of(copy)).isEmpty();
  }

  @Test
  void aCourseIsCopiedOnceWithoutItsPeopleAndOutlivesTheOriginal() {
    Client.Answer form = staff.get(room.coursePath() + "/copy");
    assertThat(form.form()).containsEntry("first-day", "2028-02-28");
    assertThat(staff.submit(form, Map.of("title", "Алгоритми")).text())
        .contains("already have a course with this title");
    Map<String, String> next = Map.of("title", "Алгоритми 2027", "first-day", "2027-10-20");
    staff.submit(form, next);
    staff.submit(form, next);

    assertThat(courses()).hasSize(2);
    Course course = courses().get(0);
    Assignment copy = wiring.assignments().of(course.id()).get(0);
    assertCopied(copy);
    assertThat(copy.settings().groups()).isEmpty();
    assertThat(wiring.students().all(course.id())).isEmpty();
    // The clocks go back in between, and the times on the wall stay.
    assertThat(copy.settings().schedule())
        .isEqualTo(
            new Schedule(
                Instant.parse("2027-10-20T09:00:00Z"),
                Instant.parse("2027-11-03T21:59:00Z"),
                Instant.parse("2027-11-10T21:59:00Z")));
    wiring.erasure().erase(room.course());
    assertThat(wiring.sets().offered(course))
        .extracting(KnownSet::title)
        .containsExactly("lab5", "Ours", "Spare");
  }

  @Test
  void anAssignmentIsCopiedOnceIntoItsOwnCourseOrAnotherOfTheInstructors() {
    Course other = wiring.courses().create(room.instructor(), "Other", room.course().zone(), false);
    Course foreign = new Classroom(wiring, "stranger").course();
    Client.Answer form = staff.get(room.staffPath() + "/copy");
    assertThat(form.form())
        .containsEntry("opens", "2027-03-22T12:00")
        .containsEntry("due", "2027-04-05T23:59");

    for (Course target : List.of(room.course(), room.course(), other, other, foreign)) {
      staff.submit(form, Map.of("course", "" + target.id()));
    }

    assertThat(
            Stream.of(room.course(), other, foreign)
                .map(course -> wiring.assignments().of(course.id()).size()))
        .containsExactly(2, 1, 1);
    Assignment atHome = wiring.assignments().of(room.course().id()).get(1);
    assertCopied(atHome);
    assertThat(atHome.settings().groups()).containsExactly("КН-21");
    assertCopied(wiring.assignments().of(other.id()).get(0));
  }

  @Test
  void aTakenTitleIsRefusedButADoubleClickIsNot() {
    Client.Answer form = staff.get("/new-course");
    assertThat(staff.submit(form, Map.of("title", "алгоритми")).status()).isEqualTo(422);

    String made = staff.submit(form, Map.of("title", "Графи")).path();
    assertThat(staff.submit(form, Map.of("title", "Графи")).path())
        .isEqualTo(made)
        .startsWith("/courses/");
    assertThat(staff.submit(made + "/settings", Map.of("title", "Алгоритми")).status())
        .isEqualTo(422);
    assertThat(courses()).extracting(Course::title).containsExactly("Графи", "Алгоритми");
  }
}
