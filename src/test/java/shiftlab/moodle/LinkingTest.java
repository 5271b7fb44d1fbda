package shiftlab.moodle;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.account.Student;
import shiftlab.app.Wiring;
import shiftlab.security.Secrets;
import shiftlab.testing.Campus;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.platform.StandInActivity;
import shiftlab.testing.platform.StandInCourse;
import shiftlab.testing.platform.StandInRole;
import shiftlab.testing.platform.User;

/** Which course and assignment an activity opens, and what its teachers get. */
class LinkingTest {
  private final LinkedClass linked = new LinkedClass();
  private final Campus campus = linked.campus;
  private final Wiring wiring = linked.site.wiring();
  private final User teacher = campus.teacher();

  @AfterEach
  void stop() {
    linked.close();
  }

  private StandInCourse secondCourse() {
    StandInCourse course = linked.platform.course("Другий курс");
    course.enrol(teacher, StandInRole.TEACHER);
    return course;
  }

  @ParameterizedTest
  @CsvSource({"10, 10", "100, 100", "'7,5', 100", "250, 100"})
  void aNewAssignmentComesWithAColumnThatMoodleTakes(String points, int maximum) {
    StandInActivity made =
        campus.link(
            campus.course(),
            teacher,
            Map.of("assignment", "new", "title", "<b>Друга", "points", points));
    assertThat(made.title()).isEqualTo("<b>Друга");
    assertThat(made.maximum()).isEqualByComparingTo("" + maximum);
    assertThat(campus.open(made, teacher).path()).isEqualTo("/assignments/2");
    assertThat(wiring.assignments().find(2).orElseThrow().grading().points())
        .isEqualByComparingTo(points.replace(',', '.'));
  }

  @Test
  void aDoubleClickMakesOneCourseAndOneAssignment() {
    Client browser = campus.browser();
    Client.Answer picker = campus.picker(browser, secondCourse(), teacher);
    browser.submit(picker, Map.of());
    assertThat(browser.submit(picker, Map.of()).body()).contains("name=\"JWT\"");
    assertThat(linked.column("SELECT title FROM course"))
        .containsExactly("Алгоритми", "Другий курс");
    assertThat(wiring.assignments().all()).hasSize(2);
  }

  @Test
  void anotherCoursesAssignmentCannotBePickedOrGuessed() {
    StandInCourse second = secondCourse();
    campus.link(second, teacher, Map.of("title", "Own"));
    Client browser = campus.browser();
    assertThat(
            browser
                .submit(campus.picker(browser, second, teacher), Map.of("assignment", "1"))
                .status())
        .isEqualTo(422);
    StandInActivity guessed = second.addActivity("Guess", Map.of("assignment", "1"), 100);
    assertThat(campus.open(guessed, teacher).text()).contains("Own").doesNotContain("Lab 5");
  }

  @Test
  void aCopiedCourseWritesNothingIntoTheOldAssignmentAndIsOfferedACopy() {
    linked.staff.send(linked.room.staffPath() + "/settings", Map.of("attempts", "7"));
    linked.site.clock().advance(Duration.ofDays(363));
    StandInCourse next = campus.course().copy("Алгоритми 2028");
    StandInActivity copied = next.activities().get(0);
    next.enrol(teacher, StandInRole.TEACHER);
    User anna = next.enrol("Анна", "Лис", "anna@example.test", StandInRole.STUDENT);
    assertThat(campus.open(copied, anna).text()).contains("not ready");

    Client browser = campus.browser();
    Client.Answer offer = campus.open(browser, copied, teacher);
    assertThat(offer.text()).contains("Copy the assignment", "Lab 5");
    assertThat(offer.form()).containsEntry("opens", "2028-02-28T12:00");
    assertThat(campus.browser().submit(offer, Map.of()).status())
        .as("in another browser")
        .isEqualTo(410);
    assertThat(browser.submit(offer, Map.of("opens", "2028-02-01T12:00")).path())
        .isEqualTo("/assignments/2");
    assertThat(wiring.assignments().find(2).orElseThrow().settings().rules().attempts())
        .isEqualTo(7);

    campus.signedIn(copied, anna).send("/my/2/sheet", Map.of("h", "100"));
    Campus.awaitGrade(copied, anna, "0");
    assertThat(linked.students()).isEmpty();
    assertThat(linked.activity.received(anna)).isEmpty();
    assertThat(browser.get(linked.room.staffPath()).status()).isEqualTo(404);
  }

  @Test
  void aCourseIsConnectedOnlyByItsOwnInstructorAndOnlyOnce() {
    StandInCourse second = secondCourse();
    String offer =
        campus
            .picker(campus.browser(), second, teacher)
            .page()
            .select("[data-unconnected] a")
            .attr("href");
    assertThat(campus.browser().get(offer).path()).isEqualTo("/signin/staff");
    assertThat(campus.signedIn(linked.activity, teacher).get(offer).path())
        .isEqualTo("/signin/staff");
    assertThat(campus.browser().get(offer.replace("connect", "pick")).status()).isEqualTo(410);
    assertThat(linked.staff.get(offer).text()).contains("already connected");
    Client other = linked.site.as(new Classroom(wiring, "other").instructor());
    assertThat(other.submit(offer, Map.of("course", "1")).status()).isEqualTo(422);
    assertThat(linked.column("SELECT course_id FROM lti_course")).containsExactly("1");
  }

  @Test
  void aTeacherGetsTheLinkedCourseAndNoOtherWhateverTheirEmail() {
    Classroom theirs = new Classroom(wiring, teacher.email());
    campus.link(secondCourse(), teacher, Map.of());
    Client browser = campus.signedIn(linked.activity, teacher);

    assertThat(browser.get("/courses").page().select(".tiles a").eachAttr("href"))
        .containsExactly(linked.room.coursePath());
    assertThat(browser.get(theirs.coursePath()).status()).isEqualTo(404);
    assertThat(browser.get("/courses/3").status()).isEqualTo(404);
    for (String path :
        List.of("/new-course", "/account", "/platforms", "/new-platform", "/courses/1/copy")) {
      assertThat(browser.get(path).text()).as(path).contains("password of your own");
      assertThat(browser.send(path, Map.of("title", "Mine")).status()).as(path).isEqualTo(403);
    }
    assertThat(browser.get("/courses/1/settings").page().select("[href$=/remove]")).isEmpty();
    assertThat(linked.staff.get("/courses/1/settings").page().select("[href$=/remove]").eachText())
        .containsExactly("Leave the course", "Remove from the course");
    assertThat(browser.send("/courses/1/staff/1/remove", Map.of()).status()).isEqualTo(403);
    assertThat(
            browser.send("/invite/" + wiring.courses().invite(theirs.course()), Map.of()).status())
        .isEqualTo(422);
    assertThat(wiring.instructors().all()).hasSize(2);
    String login = linked.column("SELECT login FROM instructor WHERE password_hash = ''").get(0);
    assertThat(wiring.instructors().authenticate(login, "")).isEmpty();
  }

  @Test
  void aTeacherEndsACourseOnlyIfNoColleagueHasAPassword() {
    Client guest = campus.signedIn(linked.activity, teacher);
    for (String path :
        List.of("/courses/1/disconnect", "/courses/1/erase", "/courses/1/invitations")) {
      assertThat(guest.send(path, Map.of()).text()).contains("signs in with a password");
    }
    Client owner = campus.signedIn(campus.link(secondCourse(), teacher, Map.of()), teacher);
    assertThat(owner.get("/courses/2/erase").status()).isEqualTo(200);
    assertThat(owner.send("/courses/2/disconnect", Map.of()).text()).contains("is disconnected");
  }

  @Test
  void aDisconnectedCourseIsConnectedAgainFromItsActivity() {
    User anna = campus.student("Лис", "Анна", "anna@example.test");
    Student line = linked.lineOf(anna);
    linked.staff.send("/courses/1/disconnect", Map.of());
    Client browser = campus.browser();
    Client.Answer picker = campus.open(browser, linked.activity, teacher);
    assertThat(picker.text()).contains("has been disconnected");

    linked.staff.submit(
        picker.page().select("[data-unconnected] a").attr("href"), Map.of("course", "1"));

    assertThat(browser.get(picker.path()).path()).isEqualTo("/assignments/1");
    assertThat(linked.lineOf(anna)).isEqualTo(line);
  }

  @Test
  void anInstructorOfTheCourseStaysInTheirOwnAccount() {
    Client own = linked.staff.withCookie("shiftlab_lti", Secrets.token());
    assertThat(campus.open(own, linked.activity, teacher).path()).isEqualTo("/assignments/1");
    assertThat(own.get("/platforms").path()).isEqualTo("/platforms");
  }

  @Test
  void linkingGoesOnWithoutCookiesOnlyIfThePlatformSentTheForm() {
    Client safari = linked.site.guest().withHeader("Origin", linked.platform.root());
    assertThat(campus.picker(safari, campus.course(), teacher).text())
        .contains("Choose the assignment");
    Client misled = linked.site.guest().withHeader("Origin", "https://other.example.test");
    assertThat(campus.picker(misled, campus.course(), teacher).status()).isEqualTo(403);
  }

  @Test
  void aMissingContentSelectionAddressIsExplained() {
    Client browser = campus.browser();
    Map<String, String> login =
        Client.with(
            linked.platform.linkingLogin(campus.course(), teacher),
            Map.of("target_link_uri", linked.site.root() + "/lti/launch"));
    assertThat(browser.post("/lti/launch", Campus.authorised(browser, login)).text())
        .contains(linked.site.root() + "/lti/link");
  }

  @Test
  void theAnswerGoesOnlyToThePlatform() {
    linked.platform.tamper(
        claims ->
            claims.put(
                "https://purl.imsglobal.org/spec/lti-dl/claim/deep_linking_settings",
                Map.of("deep_link_return_url", "https://other.example.test/return")));
    assertThat(campus.picker(campus.browser(), campus.course(), teacher).text())
        .contains("not among its registered");
  }

  @Test
  void removingThePlatformKeepsAllWorkAndLeavesNoCourseWithoutStaff() {
    StandInCourse second = secondCourse();
    StandInActivity made = campus.link(second, teacher, Map.of());
    Client theirs = campus.signedIn(made, teacher);
    campus
        .signedIn(made, second.enrol("Анна", "Лис", "", StandInRole.STUDENT))
        .send("/my/2/sheet", Map.of("h", "1"));

    linked.staff.send("/platforms/1/remove", Map.of());

    assertThat(linked.staff.get("/assignments/2/gradebook").text()).contains("Лис Анна");
    assertThat(linked.column("SELECT attempt FROM part_attempt")).hasSize(1);
    assertThat(theirs.get("/courses/2").path()).isEqualTo("/signin/staff");
    assertThat(linked.column("SELECT login FROM instructor")).containsExactly("teacher");
    assertThat(campus.browser().post("/lti/login", linked.platform.login(made, teacher)).status())
        .isEqualTo(403);
  }

  @Test
  void erasingACourseErasesItsLinksAndItsTeachersFromThePlatform() {
    linked.override(linked.lineOf(campus.student("Лис", "Анна", "")), "5");
    linked.awaitRow("sent", "Лис");
    wiring.erasure().erase(linked.room.course());
    for (String table :
        List.of("lti_course", "lti_teacher", "lti_student", "lti_activity", "lti_score")) {
      assertThat(linked.column("SELECT 1 FROM " + table)).as(table).isEmpty();
    }
    assertThat(linked.column("SELECT login FROM instructor")).containsExactly("teacher");
  }
}
