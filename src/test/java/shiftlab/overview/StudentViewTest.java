package shiftlab.overview;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.account.Instructor;
import shiftlab.account.Student;
import shiftlab.app.Wiring;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.ServedTask;
import shiftlab.marking.Sheet;
import shiftlab.problem.Exercise;
import shiftlab.problem.FaultyPrograms;
import shiftlab.search.Solution;
import shiftlab.search.Task;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.Sheets;
import shiftlab.testing.Sql;
import shiftlab.testing.TestSite;
import shiftlab.variant.Variant;
import shiftlab.variant.VariantSet;

/** Staff work an assignment through as a student, and it leaves no trace. */
class StudentViewTest {

  private final TestSite site = new TestSite();
  private final Wiring wiring = site.wiring();
  private final Classroom room = new Classroom(wiring);
  private final Client staff = site.as(room.instructor());
  private final String start = room.staffPath() + "/student-view";

  @AfterEach
  void stop() {
    site.close();
  }

  private String begin() {
    return staff.send(start, Map.of()).path();
  }

  private void set(Map<String, String> settings) {
    assertThat(staff.submit(room.staffPath() + "/settings", settings).path())
        .isEqualTo(room.staffPath());
  }

  private Assignment copyAt(String path) {
    return wiring
        .assignments()
        .find(Integer.parseInt(path.substring("/my/".length())))
        .orElseThrow();
  }

  private Client.Answer handInSheet(String mine, Map<String, String> slips) {
    Assignment copy = copyAt(mine);
    ServedTask served =
        wiring.tasks().taskOf(copy, wiring.students().all(copy.course().id()).get(0));
    Map<String, String> right =
        Sheets.fields(Sheet.solved(Solution.of(served.task(), served.coding())));
    return staff.submit(mine + "/sheet", Client.with(right, slips));
  }

  private Client.Answer takeDefence(String mine) {
    assertThat(staff.send(start + "/room", Map.of()).path()).isEqualTo(mine + "/parts/defence");
    return staff.send(mine + "/parts/defence/begin", Map.of());
  }

  private Map<String, List<List<String>>> everyRow() {
    Path file = site.folder().database();
    return Sql.tables(file).stream()
        .collect(
            Collectors.toMap(table -> table, table -> Sql.rows(file, "SELECT * FROM " + table)));
  }

  private static String banner(Client.Answer page) {
    return page.page().select(".banner").text();
  }

  @Test
  void theWholeLabIsWorkedBeforeItOpensAndLeavesNoRow() {
    room.enrol("Справжня Олена", 1);
    room.weigh(10, "program", "comparison", "conclusion", "questions", "defence");
    set(Map.of("opens", "2027-03-08T09:00"));
    var before = everyRow();
    String export = staff.get(room.staffPath() + "/export/json").body();

    String mine = begin();
    assertThat(handInSheet(mine, Map.of()).path()).isEqualTo(mine + "/attempts/1");
    Exercise exercise = Exercise.KMP;
    String program = mine + "/parts/program";
    String output = FaultyPrograms.rightOutput(exercise, staff.get(program + "/input").body());
    staff.upload(
        program,
        staff.get(program).form(),
        Map.of("output", output.getBytes(UTF_8), "source", "print(1)".getBytes(UTF_8)));
    staff.submit(mine + "/parts/comparison", Map.of("naive", "1", "rabin-karp", "2", "kmp", "3"));
    staff.submit(mine + "/parts/conclusion", Map.of("answer-0", "A made-up conclusion"));
    staff.submit(mine + "/parts/questions", Map.of("answer-1", "A made-up answer"));
    Client.Answer questions = takeDefence(mine);
    Map<String, String> answers =
        questions.page().select(".quiz-step input").eachAttr("name").stream()
            .collect(Collectors.toMap(name -> name, name -> "1"));
    assertThat(staff.submit(questions, answers).text()).contains("Right answers:");

    for (String page :
        List.of(
            "",
            "/sheet",
            "/attempts/1",
            "/parts/program/attempts/1",
            "/parts/comparison/attempts/1",
            "/parts/conclusion/attempts/1",
            "/parts/questions/attempts/1",
            "/parts/defence/attempts/1",
            "/report")) {
      Client.Answer shown = staff.get(mine + page);
      assertThat(shown.status()).as(page).isEqualTo(200);
      assertThat(banner(shown))
          .as(page)
          .contains("viewing this as a student", "dates are moved", "Start again", "Leave");
    }
    assertThat(staff.get("/my").page().select(".tiles a").eachAttr("href")).containsExactly(mine);
    assertThat(staff.get(room.staffPath() + "/export/json").body()).isEqualTo(export);
    assertThat(staff.get("/courses").page().select(".tiles a").eachAttr("href"))
        .containsExactly(room.coursePath());

    assertThat(staff.send(start + "/leave", Map.of()).path()).isEqualTo(room.staffPath());
    assertThat(everyRow()).isEqualTo(before);
  }

  @Test
  void startingAgainGivesAFreshStudentWithTheChosenNumber() {
    String first = begin();
    handInSheet(first, Map.of());
    assertThat(room.enrol("Справжня Олена", 1).id()).isEqualTo(1);
    String second = staff.send(start, Map.of("number", "4")).path();
    assertThat(staff.get(second + "/attempts/1").status()).isEqualTo(404);
    assertThat(staff.get(second + "/sheet").text())
        .contains(VariantSet.handout().find(4).orElseThrow().task().text().toString());
    assertThat(staff.get(first).text()).contains("that view has ended");

    assertThat(staff.send(start, Map.of("number", "0")).text()).contains("from 1 to 9999");
    assertThat(staff.get(second).path()).isEqualTo(second);
  }

  @Test
  void itHasThePresentQuestionsAndVariantsAndSaysWhenTheyChange() {
    room.weigh(10, "questions");
    Task task = VariantSet.handout().find(7).orElseThrow().task();
    String own =
        wiring
            .sets()
            .add(room.course(), "Own", "", new VariantSet("", 10, List.of(new Variant(1, task))))
            .orElseThrow();
    room.change(old -> old.with(old.tasks().from(own)).forGroups(List.of("КН-22")));
    String mine = begin();
    assertThat(staff.get(mine + "/sheet").text()).contains(task.text().toString());
    assertThat(banner(staff.get(mine))).doesNotContain("has changed", "dates are moved");

    staff.submit(room.staffPath() + "/questions", Map.of("question-1", "Why shift at all?"));
    assertThat(banner(staff.get(mine))).contains("has changed");
    Client.Answer renewed = staff.get(begin() + "/parts/questions");
    assertThat(renewed.text()).contains("Why shift at all?");
    assertThat(banner(renewed)).doesNotContain("has changed");
  }

  @Test
  void aClosedAssignmentIsWorkedOnTimeAndHoldsNothingBack() {
    room.weigh(10, "defence");
    Student real = room.enrol("Справжня Олена", 1);
    site.clock().advance(Duration.ofDays(60));
    String mine = begin();
    handInSheet(mine, Map.of());
    assertThat(takeDefence(mine).page().select(".quiz-step")).hasSize(6);

    Assignment copy = copyAt(mine);
    assertThat(wiring.grades().of(copy).get(0).line("h").orElseThrow().late()).isFalse();
    assertThat(wiring.holds().on(room.solution(real).task())).isEmpty();
    assertThat(wiring.holds().isAnyDefenceUnderWay()).isFalse();
    assertThat(wiring.holds().onExplorer()).isEmpty();
    assertThat(site.as(real).get(room.myPath() + "/solution").status()).isEqualTo(200);
    assertThat(wiring.assignments().all()).containsExactly(room.assignment());
    assertThat(wiring.courses().all()).containsExactly(room.course());
  }

  @Test
  void releasedSolutionsShowAsTheyDoForStudents() {
    set(Map.of("solutions", "on-release"));
    assertThat(staff.get(begin() + "/solution").status()).isEqualTo(403);
    staff.send(room.staffPath() + "/release", Map.of("released", "true"));
    assertThat(staff.get(begin() + "/solution").status()).isEqualTo(200);
  }

  @Test
  void itWaitsForOtherCoursesButNotForTheAssignmentThatItTries() {
    Assignment copy = copyAt(begin());
    assertThat(wiring.holds().holders(copy)).isEmpty();
    Classroom other = new Classroom(wiring, "stranger");
    assertThat(wiring.holds().holders(copy)).containsExactly(other.assignment());
  }

  @Test
  void nobodyElseAndNoOtherSessionGetsIn() {
    String mine = begin();
    Instructor colleague = new Classroom(wiring, "colleague").instructor();
    wiring.courses().addStaff(room.course().id(), colleague);
    for (Client other : List.of(site.guest(), site.as(colleague), site.as(room.instructor()))) {
      assertThat(other.get(mine + "/sheet").path()).isEqualTo("/signin");
    }
    assertThat(site.as(room.enrol("Справжня Олена", 1)).get(mine).status()).isEqualTo(404);
    assertThat(staff.get("/assignments/" + copyAt(mine).id()).status()).isEqualTo(404);
    assertThat(staff.get(room.myPath()).path()).isEqualTo("/signin");
  }

  @Test
  void aRealStudentInTheSameBrowserKeepsTheirOwnPages() {
    Student real = room.enrol("Справжня Олена", 1);
    String sessions =
        wiring.sessions().start(real, Duration.ofDays(1))
            + "."
            + wiring.sessions().start(room.instructor(), Duration.ofDays(1));
    Client both =
        site.guest().withCookie("shiftlab_session", sessions).withCookie("shiftlab_csrf", "token");
    String mine = both.send(start, Map.of()).path();

    both.send(mine + "/sheet", Map.of("h", "111", "action", "save"));
    both.send(room.myPath() + "/sheet", Map.of("h", "222", "action", "save"));

    assertThat(room.draft(real)).containsEntry("h", "222");
    assertThat(both.get(mine + "/sheet").form()).containsEntry("h", "111");
    assertThat(banner(both.get(room.myPath()))).isEmpty();
    assertThat(both.get("/my").text()).contains(real.name());
    assertThat(both.withHeader("Referer", site.root() + mine).get("/my").text())
        .contains("Sample Student");
    assertThat(banner(both.get(room.myPath()))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sign-out", "expiry", "password", "removal", "deletion", "erasure"})
  void itGoesWithTheSessionTheStaffPlaceOrTheAssignment(String end) {
    Instructor colleague = new Classroom(wiring, "colleague").instructor();
    wiring.courses().addStaff(room.course().id(), colleague);
    Client player = site.as(colleague);
    String sheet = player.send(start, Map.of()).path() + "/sheet";
    player.submit(sheet, Map.of("h", "1", "action", "save"));
    assertThat(Sql.rows(site.folder().database(), "SELECT * FROM part_draft")).hasSize(1);

    switch (end) {
      case "sign-out" -> player.send("/signout", Map.of());
      case "expiry" -> {
        site.clock().advance(Duration.ofDays(401));
        site.as(room.instructor());
      }
      case "password" -> wiring.instructors().resetPassword(colleague);
      case "removal" ->
          staff.send(room.coursePath() + "/staff/" + colleague.id() + "/remove", Map.of());
      case "deletion" ->
          assertThat(staff.send(room.staffPath() + "/delete", Map.of()).text())
              .contains("is deleted");
      default -> wiring.erasure().erase(room.course());
    }

    assertThat(player.get(sheet).path()).isEqualTo("/signin");
    assertThat(
            Sql.rows(
                site.folder().database(),
                "SELECT id FROM student UNION ALL SELECT student_id FROM part_draft UNION ALL SELECT id FROM course WHERE id < 0"))
        .isEmpty();
    Sql.assertSound(site.folder().database());
  }
}
