package shiftlab.part;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.account.Identity;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Settings;
import shiftlab.attempt.Receipt;
import shiftlab.attempt.ServedTask;
import shiftlab.http.Language;
import shiftlab.http.Messages;
import shiftlab.search.Task;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.Sheets;
import shiftlab.variant.VariantSet;

/** What is revealed, for every kind of part, while work can still follow. */
class DisclosureTest extends PartsFixture {
  private static final String WORKED = "[data-worked], [data-replay]";

  private final String solution = room.myPath() + "/solution";
  private final String terms = room.staffPath() + "/terms?student=" + student.id();
  private final String groupTerms =
      room.staffPath()
          + "/terms?group="
          + URLEncoder.encode(Classroom.GROUP, StandardCharsets.UTF_8);

  private Document feedback(int attempt) {
    return me.get(room.myPath() + "/attempts/" + attempt).page();
  }

  private Assignment resit(Map<String, String> settings) {
    staff.submit(
        room.coursePath() + "/new-assignment", Client.with(settings, Map.of("title", "Resit")));
    return site.wiring().assignments().of(room.course().id()).get(1);
  }

  private boolean warns(String page) {
    return !staff.get(page).page().select("[data-informed]").isEmpty();
  }

  @Test
  void fullFeedbackWithholdsBlankCellsUntilNoAttemptRemains() {
    set(Map.of("feedback", "full", "attempts", "2", "weight-comparison", "0"));
    room.handIn(student, Map.of("h", "100"));

    assertThat(feedback(1).select(".right").text())
        .isEqualTo("right: " + room.right(student).get("h"));
    assertThat(feedback(1).select(WORKED).eachText()).singleElement().asString().contains("h = ");
    assertThat(feedback(1).select("[data-withheld]")).hasSize(1);

    room.handIn(student, Map.of("h", "101"));

    assertThat(feedback(1).select("[data-replay]")).hasSize(1);
    assertThat(feedback(1).select("[data-worked]").text()).contains("p = ");
    assertThat(feedback(1).select("[id=t.3-said] .right").text())
        .isEqualTo("right: " + room.right(student).get("t.3"));
    assertThat(feedback(1).select("[data-withheld]")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"t.1", "p", "h"})
  void noWorkedStepQuotesABlankCell(String blank) {
    set(Map.of("feedback", "full", "weight-comparison", "0"));
    room.handIn(student, Client.with(room.right(student), Map.of("t.2", "100", blank, "")));
    room.handIn(student, Client.with(room.right(student), Map.of("t.2", "100")));

    assertThat(feedback(1).select(".right")).isNotEmpty();
    assertThat(feedback(1).select(WORKED)).isEmpty();
    assertThat(feedback(2).select("[data-replay]")).hasSize(1);
  }

  @Test
  void theRowsThatATraceLacksAreWithheldToo() {
    set(Map.of("feedback", "full", "weight-comparison", "0"));
    Map<String, String> sheet = room.withH(student, 100);
    sheet.keySet().removeIf(name -> name.matches("trace\\.[2-9].*"));
    room.handIn(student, sheet);

    assertThat(feedback(1).select("[data-replay]")).isEmpty();
  }

  @Test
  void aResitOfTheSameTasksHoldsBackEveryPartThatItGrades() {
    set(Map.of("feedback", "full"));
    room.handIn(student, Map.of("h", "100"));
    me.submit(path("comparison"), Map.of("naive", "1", "rabin-karp", "1", "kmp", "1"));
    me.submit(path("questions"), Map.of("answer-3", "three"));
    close();
    Supplier<List<Boolean>> shown =
        () ->
            List.of(
                me.get(solution).status() == 200,
                !feedback(1).select("[data-replay]").isEmpty(),
                me.get(path("comparison") + "/attempts/1").text().contains("The right count"),
                me.get(path("questions")).text().contains("Compare hashes in place of strings"),
                me.get(path("bracelet"))
                    .text()
                    .contains(Messages.in(Language.EN).get("problem.solution.title")));
    assertThat(shown.get()).containsOnly(true);

    Assignment resit =
        resit(
            Map.of(
                "set", Settings.Tasks.HANDOUT, "points-questions", "10", "points-bracelet", "10"));

    assertThat(shown.get()).containsOnly(false);
    assertThat(me.get(room.myPath()).text()).contains("the worked solution is hidden until");
    assertThat(staff.get(room.staffPath()).page().select("[data-resit]").text()).contains("Resit");
    site.clock().set(resit.lastClosing().plusSeconds(60));
    assertThat(shown.get()).containsOnly(true);
  }

  @Test
  void aResitOrACopyGetsGeneratedVariantsOnceTheSolutionsWereShown() {
    String copy = room.staffPath() + "/copy";
    resit(Map.of());
    staff.submit(copy, Map.of("title", "Early copy"));
    close();
    staff.submit(room.coursePath() + "/new-assignment", Map.of("title", "Late resit"));
    staff.submit(copy, Map.of("title", "Late copy"));

    assertThat(site.wiring().assignments().of(room.course().id()))
        .extracting(one -> one.settings().tasks().setId())
        .containsExactly("lab5", "lab5", "lab5", "personal", "personal");
  }

  @Test
  void aResitOfOtherTasksHoldsNothingBack() {
    close();
    resit(Map.of("set", Settings.Tasks.PERSONAL));

    assertThat(me.get(solution).status()).isEqualTo(200);
    assertThat(staff.get(room.staffPath()).page().select("[data-resit]")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"student", "group"})
  void theExtensionOfThoseWhoAreRemovedKeepsNothingClosed(String whose) {
    Student gone =
        site.wiring().students().add(room.course().id(), new Identity("Gone", "X", 1, "", ""));
    staff.submit(
        room.staffPath() + "/terms?" + (whose.equals("group") ? "group=X" : "student=" + gone.id()),
        Map.of("days", "30"));
    site.clock().set(room.assignment().settings().schedule().closes().plusSeconds(60));
    room.handIn(gone, room.right(gone));
    List<String> pages = List.of(solution, "/explore?text=qzqzqzy&pattern=qzy");
    assertThat(pages).allMatch(page -> me.get(page).status() == 403);

    site.wiring().students().setRemoved(gone, true);

    assertThat(pages).allMatch(page -> me.get(page).status() == 200);
    assertThat(room.grade(gone).late()).isFalse();
  }

  @Test
  void moreTimeAfterTheSolutionComesWithAWarningAndAnUnseenTask() {
    room.handIn(student, room.withH(student, 100));
    assertThat(List.of(terms, groupTerms, room.staffPath() + "/settings")).noneMatch(this::warns);
    close();
    assertThat(
            List.of(
                terms,
                groupTerms,
                room.staffPath() + "/settings",
                room.coursePath() + "/new-assignment"))
        .allMatch(this::warns);

    Client.Answer form = staff.get(terms);
    twiceAtOnce(
        () ->
            assertThat(staff.submit(form, Map.of("days", "2", "unseen", "on")).path())
                .isEqualTo(room.staffPath()));

    ServedTask task = site.wiring().tasks().taskOf(room.assignment(), student);
    assertThat(task.variant()).isEqualTo(31);
    assertThat(VariantSet.handout().variants()).noneMatch(one -> one.isLike(task.task()));
    assertThat(me.get(room.myPath() + "/sheet").text()).contains("given you a new variant");
    assertThat(staff.get(room.staffPath() + "/students/" + student.id()).text())
        .contains("now has variant 31");
    assertThat(room.handIn(student, room.right(student)).kind()).isEqualTo(Receipt.Kind.ACCEPTED);
    assertThat(me.get(room.myPath() + "/sheet").page().select("[data-new-task]")).isEmpty();
    assertThat(warns(terms)).isFalse();
  }

  @Test
  void theWarningOutlastsTheExtensionThatHidTheSolutions() {
    close();
    assertThat(staff.send(terms, Map.of("days", "2", "new-task", "")).text())
        .contains("The task stays the same");
    assertThat(me.get(solution).status()).isEqualTo(403);
    assertThat(staff.get(room.staffPath()).text())
        .contains("for the last of them: 24 March 2027, 23:59");

    assertThat(warns(room.staffPath() + "/terms?student=" + classmate.id())).isTrue();
    staff.submit(groupTerms, Map.of("days", "2", "unseen", "on"));

    assertThat(Stream.of(student, classmate).map(one -> room.solution(one).task()))
        .doesNotHaveDuplicates()
        .doesNotContain(Sheets.variant(1), Sheets.variant(2));
    assertThat(warns(groupTerms)).isFalse();
  }

  @Test
  void dealingAgainDoesNotBringBackATaskWhoseSolutionWasShown() {
    close();
    staff.submit(terms, Map.of("days", "2", "unseen", "on"));
    Task unseen = room.solution(student).task();

    set(Map.of("redeal", "on"));

    assertThat(room.solution(student).task()).isEqualTo(unseen).isNotEqualTo(Sheets.variant(1));
  }

  @Test
  void releasedSolutionsMustBeHiddenBeforeANewTaskIsOffered() {
    set(Map.of("solutions", "on-release"));
    staff.send(room.staffPath() + "/release", Map.of("released", "true"));
    assertThat(staff.get(terms).text())
        .contains("Hide the solutions")
        .doesNotContain("nobody has seen");

    staff.send(room.staffPath() + "/release", Map.of("released", "false"));

    assertThat(staff.get(terms).text()).contains("could already see", "nobody has seen");
  }

  @Test
  void anExtraAttemptAfterFullFeedbackIsWarnedOfToo() {
    set(Map.of("feedback", "full", "attempts", "1"));
    assertThat(warns(terms)).isFalse();

    room.handIn(student, Map.of("h", "100"));

    assertThat(List.of(terms, room.staffPath() + "/settings")).allMatch(this::warns);
  }
}
