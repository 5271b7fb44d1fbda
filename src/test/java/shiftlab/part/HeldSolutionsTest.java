package shiftlab.part;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.account.Student;
import shiftlab.assignment.Settings;
import shiftlab.http.Language;
import shiftlab.http.Messages;
import shiftlab.search.Task;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.Sheets;
import shiftlab.variant.HandoutExamples;
import shiftlab.variant.PracticeSize;
import shiftlab.variant.Variant;
import shiftlab.variant.VariantSet;

/** What waits while another course on the server is grading it, and what does not. */
class HeldSolutionsTest extends PartsFixture {
  private static final String EXPLORE = "/explore?text=qzqzqzy&pattern=qzy";
  private static final String MODEL_ANSWER = "Compare hashes in place of strings";

  private final String solution = room.myPath() + "/solution";
  private Classroom other;

  /** This course's assignment has closed, and another course's is open. */
  private void anotherCourseGrades(Map<String, String> settings) {
    close();
    other = new Classroom(site.wiring(), "stranger");
    change(Client.with(settings, Map.of("title", "Private title")));
  }

  private void anotherCourseGrades(Task task) {
    anotherCourseGrades(Map.of());
    VariantSet set = new VariantSet("", 10, List.of(new Variant(1, task)));
    change(Map.of("set", site.wiring().sets().add(other.course(), "Own", "", set).orElseThrow()));
  }

  private void change(Map<String, String> settings) {
    Client stranger = site.as(other.instructor());
    assertThat(stranger.submit(other.staffPath() + "/settings", settings).path())
        .isEqualTo(other.staffPath());
  }

  private String until() {
    return "until "
        + Messages.in(Language.EN).time(other.assignment().lastClosing(), other.course().zone());
  }

  private String pause(String path) {
    return site.guest().get(path).page().select("[data-paused]").text();
  }

  private static Map<String, String> only(String part) {
    return Map.of(
        "points-rabin-karp",
        "",
        "points-kmp",
        "",
        "points-" + part,
        "10",
        "weight-conclusion",
        "0");
  }

  @Test
  void aSolutionWaitsForAnotherCourseAndItsLastExtension() {
    anotherCourseGrades(Map.of());
    Student late = other.enrol("Пізня Марта", 1);
    site.as(other.instructor())
        .submit(other.staffPath() + "/terms?student=" + late.id(), Map.of("days", "9"));

    assertThat(me.get(solution).status()).isEqualTo(403);
    assertThat(List.of(me.get(solution), me.get(room.myPath()), staff.get(room.staffPath())))
        .allSatisfy(page -> assertThat(page.text()).contains(until()).doesNotContain("Private"));

    site.clock().set(other.assignment().lastClosing().plusSeconds(60));
    assertThat(me.get(solution).status()).isEqualTo(200);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aTaskWithOneLetterCorrectedHoldsTheOriginalBack(boolean inText) {
    Task task = Sheets.variant(1);
    String text = task.text().toString();
    String pattern = task.pattern().toString();
    anotherCourseGrades(
        inText
            ? Task.of("c" + text.substring(1), pattern, 13)
            : Task.of(text, "c" + pattern.substring(1), 13));

    assertThat(pause("/variants/1")).contains(until());
    assertThat(site.guest().send("/variants/1", Map.of("f.1", "0")).body())
        .doesNotContain("data-verdict");
    assertThat(me.get(solution).status()).isEqualTo(403);
    assertThat(pause("/variants/2")).isEmpty();
    assertThat(site.as(classmate).get(solution).status()).isEqualTo(200);
  }

  @Test
  void aTaskThatAStudentStillHasIsHeldAfterTheSetHasChanged() {
    Task task = Sheets.variant(1);
    anotherCourseGrades(Task.of(task.text() + "a", task.pattern().toString(), 13));
    site.as(other.enrol("Рання Софія", 1)).get(other.myPath() + "/sheet");
    change(Map.of("set", Settings.Tasks.PERSONAL));

    assertThat(pause("/variants/1")).contains(until());
    assertThat(me.get(solution).status()).isEqualTo(403);
  }

  @Test
  void anExampleWaitsWhileItIsGraded() {
    anotherCourseGrades(HandoutExamples.kmp().task());

    assertThat(site.guest().get("/examples/kmp").text()).contains(until());
    assertThat(pause("/examples/kmp/try")).contains(until());
    assertThat(site.guest().get("/examples/rabin-karp").status()).isEqualTo(200);
  }

  @Test
  void aPracticeTaskWaitsWhileItIsGraded() {
    anotherCourseGrades(PracticeSize.MEDIUM.task(7));

    assertThat(pause("/practice/7")).contains(until());
    assertThat(site.guest().get("/guided/7").text()).contains(until());
    assertThat(pause("/practice/8")).isEmpty();
  }

  @Test
  void modelAnswersWaitForAnotherCourseButTheSearchDoesNot() {
    me.submit(path("questions"), Map.of("answer-3", "three"));
    close();
    assertThat(me.get(path("questions")).text()).contains(MODEL_ANSWER);

    anotherCourseGrades(only("questions"));

    assertThat(me.get(path("questions")).text()).doesNotContain(MODEL_ANSWER);
    assertThat(me.get(room.myPath()).text()).contains(until());
    assertThat(site.guest().get("/learn/questions").text()).contains(until());
    assertThat(me.get(solution).status()).isEqualTo(200);
  }

  @Test
  void anAssignmentWithoutASearchHoldsNoSearchBack() {
    anotherCourseGrades(only("bracelet"));

    assertThat(pause("/variants/1")).isEmpty();
    assertThat(site.guest().get(EXPLORE).status()).isEqualTo(200);
    assertThat(site.guest().get("/problems/bracelet").text()).contains(until());

    change(Map.of("points-program", "10"));

    assertThat(pause("/variants/1")).isEmpty();
    assertThat(site.guest().get(EXPLORE).text()).contains(until());
  }
}
