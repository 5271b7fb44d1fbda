package shiftlab.moodle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import shiftlab.testing.Campus;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.platform.StandInActivity;
import shiftlab.testing.platform.StandInCourse;
import shiftlab.testing.platform.StandInRole;
import shiftlab.testing.platform.User;

/** One browser with a tab in each of two courses. */
class TwoCoursesTest {
  private final LinkedClass linked = new LinkedClass();
  private final Campus campus = linked.campus;
  private final StandInCourse other = linked.platform.course("Другий курс");
  private final User teacher = other.enrol(campus.teacher(), StandInRole.TEACHER);
  private final User anna = other.enrol(campus.student("Лис", "Анна", ""), StandInRole.STUDENT);
  private final StandInActivity first = linked.activity;
  private final StandInActivity second = campus.link(other, teacher, Map.of());
  private final Client browser = campus.browser();

  TwoCoursesTest() {
    linked
        .site
        .clock()
        .set(
            linked.site.wiring().assignments().find(2).orElseThrow().settings().schedule().opens());
  }

  @AfterEach
  void stop() {
    linked.close();
  }

  private Map<String, String> sheet(StandInActivity activity, User user, String h) {
    return Client.with(campus.open(browser, activity, user).form(), Map.of("h", h));
  }

  @Test
  void aStudentSavesAndHandsInFromBothTabs() {
    Map<String, String> one = sheet(first, anna, "11");
    Map<String, String> two = sheet(second, anna, "22");

    assertThat(browser.post("/my/1/draft", one).body()).contains("\"saved\"");
    assertThat(browser.post("/my/2/draft", two).body()).contains("\"saved\"");
    assertThat(browser.get("/my/2/sheet").form()).containsEntry("h", "22");
    assertThat(browser.submit("/my/1/sheet", Map.of()).path()).isEqualTo("/my/1/attempts/1");
    assertThat(browser.get("/my").text()).contains("Другий курс");
    assertThat(browser.withHeader("Referer", linked.site.root() + "/my/1/sheet").get("/my").text())
        .contains(linked.room.course().title());
  }

  @Test
  void aTeacherWorksInBothAndSigningOutEndsBoth() {
    campus.open(browser, first, teacher);
    campus.open(browser, second, teacher);
    assertThat(browser.submit("/courses/1/settings", Map.of("title", "Перший")).path())
        .isEqualTo("/courses/1");
    assertThat(browser.get("/assignments/2").page().select("nav.courses").text())
        .contains("Перший", "Другий курс");

    Client copy =
        campus.browser().withCookie("shiftlab_session", browser.cookies().get("shiftlab_session"));
    browser.send("/signout", Map.of());
    assertThat(copy.get("/assignments/1").path()).isEqualTo("/signin/staff");
    assertThat(copy.get("/assignments/2").path()).isEqualTo("/signin/staff");
  }

  @Test
  void someoneWhoTeachesOneCourseAndStudiesInTheOtherHasEachRoleOnlyThere() {
    other.enrol(anna, StandInRole.ASSISTANT);
    campus.open(browser, first, anna);
    campus.open(browser, second, anna);
    assertThat(browser.get("/my/1/sheet").path()).isEqualTo("/my/1/sheet");
    assertThat(browser.get("/assignments/2").status()).isEqualTo(200);
    assertThat(browser.get("/assignments/1").status()).isEqualTo(404);
  }

  @Test
  void aPasswordForOneCourseGivesNoMoreRightsInTheOther() {
    Client own =
        linked
            .site
            .as(linked.room.instructor())
            .withCookie("shiftlab_lti", browser.cookies().get("shiftlab_lti"));
    campus.open(own, first, teacher);
    campus.open(own, second, teacher);
    campus.open(own, first, teacher);
    assertThat(own.get("/courses/1/copy").path()).isEqualTo("/courses/1/copy");
    assertThat(own.get("/assignments/2").status()).isEqualTo(200);
    assertThat(own.get("/courses/2/copy").path()).isEqualTo("/signin/staff");
  }

  @Test
  void aFormFromBeforeALaunchIsSavedAfterSigningInWithAPassword() {
    browser.submit(
        "/signin/staff",
        Map.of("login", linked.room.instructor().login(), "password", Classroom.PASSWORD));
    Client.Answer form = browser.get("/courses/1/settings");
    campus.open(browser, second, teacher);

    Client.Answer held = browser.submit(form, Map.of("title", "Перший"));
    assertThat(held.text()).contains("Nothing has been saved yet");
    Client.Answer signIn =
        browser.post(held.page().select("main [formaction]").attr("formaction"), held.form());
    browser.submit(
        signIn, Map.of("login", linked.room.instructor().login(), "password", Classroom.PASSWORD));
    assertThat(linked.site.wiring().courses().get(1).title()).isEqualTo("Перший");
  }

  @Test
  void anotherUsersLaunchEndsTheFirstsSessionsAndTheirTabKeepsItsWork() {
    Map<String, String> left = sheet(first, anna, "77");
    User oleh = other.enrol(campus.student("Яр", "Олег", ""), StandInRole.STUDENT);
    campus.open(browser, second, oleh);

    Client script =
        campus
            .browser()
            .withCookie("shiftlab_session", browser.cookies().get("shiftlab_session"))
            .withCookie("shiftlab_csrf", browser.token())
            .withHeader("Accept", "application/json");
    assertThat(script.post("/my/1/draft", left).body()).contains("signed-out");
    Client.Answer held = browser.post("/my/1/sheet", left);
    assertThat(held.status()).isEqualTo(404);
    assertThat(held.text()).contains("signed in as Яр Олег", "open the activity there again");

    campus.open(browser, first, oleh);
    assertThat(browser.post("/my/1/sheet", held.form()).text()).contains("Nothing was saved");
    campus.open(browser, first, anna);
    Client.Answer resumed = browser.post("/my/1/sheet", held.form());
    assertThat(resumed.path()).as("it is shown before it is handed in").isEqualTo("/my/1/sheet");
    assertThat(resumed.form()).containsEntry("h", "77");
    assertThat(browser.get("/my/2/sheet").status()).isEqualTo(404);
  }
}
