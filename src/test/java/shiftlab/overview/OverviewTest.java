package shiftlab.overview;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import shiftlab.account.Identity;
import shiftlab.account.Student;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.TestSite;

/** The tabs, the first pages of a course and an assignment, and the ticks of its form. */
class OverviewTest {
  private final TestSite site = new TestSite();
  private final Classroom room = new Classroom(site.wiring());
  private final Client staff = site.as(room.instructor());
  private final String settings = room.staffPath() + "/settings";

  @AfterEach
  void stop() {
    site.close();
  }

  private String next() {
    return staff.get(room.staffPath()).page().select("[data-next]").attr("data-next");
  }

  @Test
  void theNextStepFollowsTheWork() {
    staff.submit(
        settings,
        Map.of("points-comparison", "10", "weight-comparison", "0", "opens", "2027-03-02T09:00"));
    assertThat(next()).isEqualTo("students");
    Student student = room.enrol("Student", 1);
    assertThat(next()).isEqualTo("access");
    room.codeOf(student);
    assertThat(next()).isEqualTo("prepare");
    site.clock().advance(Duration.ofDays(2));
    assertThat(next()).isEqualTo("wait");
    site.as(student).submit(room.myPath() + "/parts/conclusion", Map.of("answer-0", "KMP"));
    assertThat(next()).isEqualTo("mark");
    staff.submit(room.staffPath() + "/marking/0/students/1/attempts/1", Map.of("mark", "5"));
    assertThat(next()).isEqualTo("export");
  }

  @Test
  void progressIsCountedByGroupAndForEveryone() {
    Student done = room.enrol("Done", 1);
    room.handIn(done, room.withH(done, 100));
    site.wiring().tasks().open(room.assignment(), room.enrol("Opened", 2));
    site.wiring().students().add(room.course().id(), new Identity("No group", "", 1, "", ""));

    assertThat(staff.get(room.staffPath()).page().select(".progress tbody tr").eachText())
        .containsExactly("КН-21 2 2 1 95 15 March 2027, 23:59 (UTC+02:00)", "Everyone 3 2 1 95");
  }

  @Test
  void aCourseShowsItsFirstStepsUntilTheyAreDone() {
    Document empty = staff.get(room.coursePath()).page();
    assertThat(empty.select(".checklist .done").eachAttr("data-step"))
        .containsExactly("assignment");
    assertThat(empty.select("main .primary").eachText()).containsExactly("Import a list");

    Student student = room.enrol("Student", 1);
    assertThat(staff.get(room.coursePath()).page().select("main .primary").eachText())
        .containsExactly("Access for students");

    room.codeOf(student);
    assertThat(staff.get(room.coursePath()).page().select(".checklist")).isEmpty();
  }

  @Test
  void theOpenTabIsMarkedAndTheGroupGoesAlong() {
    room.enrol("Student", 1);
    Map.of(
            "",
            "Overview",
            "/students/1/override/h",
            "Grades",
            "/print/key",
            "Paper",
            "/terms?student=1",
            "Settings")
        .forEach(
            (page, tab) ->
                assertThat(
                        staff
                            .get(room.staffPath() + page)
                            .page()
                            .select(".tabs [aria-current]")
                            .eachText())
                    .containsExactly(tab));

    assertThat(
            staff
                .get(room.staffPath() + "/gradebook?group=A%26B")
                .page()
                .select(".tabs a, .tab-pages a")
                .eachAttr("href"))
        .contains(
            room.staffPath() + "/insight?group=A%26B",
            room.staffPath() + "/export?group=A%26B",
            settings);
  }

  @Test
  void onlyStaffsTopBarLeadsToTheirCourses() {
    assertThat(staff.get("/learn").page().select(".masthead :is(.brand, nav a)").eachAttr("href"))
        .containsExactly("/courses", room.coursePath(), "/solutions", "/guide");
    assertThat(
            site.as(room.enrol("Student", 1))
                .get("/my")
                .page()
                .select(".masthead nav a")
                .eachAttr("href"))
        .contains("/learn")
        .doesNotContain(room.coursePath());
  }

  @Test
  void movingOnSavesAChangedCommentAndLeavesAColleaguesAlone() {
    Student student = room.enrol("Student", 1);
    String page = room.staffPath() + "/students/1";
    String log = room.staffPath() + "/log";
    Client.Answer opened = staff.get(page);

    assertThat(staff.submit(page, Map.of("comment", "Theirs", "go", log)).path()).isEqualTo(log);
    assertThat(staff.submit(opened, Map.of("go", log)).path()).isEqualTo(log);
    assertThat(staff.submit(opened, Map.of("comment", "Mine", "go", log)).form())
        .containsEntry("comment", "Mine");
    assertThat(site.wiring().overrides().comment(room.assignment(), student)).isEqualTo("Theirs");
    for (String elsewhere : List.of("//example.invalid", "https://example.invalid", "/a/../..")) {
      assertThat(staff.submit(page, Map.of("go", elsewhere)).path()).isEqualTo(page);
    }
  }
}
