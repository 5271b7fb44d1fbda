package shiftlab.part.defence;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.account.Student;
import shiftlab.assignment.Schedule;
import shiftlab.roster.RosterEdits;
import shiftlab.testing.Client;
import shiftlab.variant.Quiz;

class QuizAtHomeTest extends DefenceFixture {
  @BeforeEach
  void setAQuiz() {
    staff().submit(room.staffPath() + "/settings", Map.of("quiz", "on", "attempts", "2"));
  }

  private Client.Answer start(Student student) {
    return site.as(student).send(mine + "/begin", Map.of());
  }

  private Client.Answer take(Student student, int... right) {
    start(student);
    return site.as(student).submit(mine, right(student, right));
  }

  private void passTheDeadline() {
    site.clock().set(assignment().settings().schedule().due().plus(Duration.ofMinutes(1)));
  }

  @Test
  void eachAttemptHasNewQuestionsAndIsExplainedAtOnce() {
    assertThat(site.as(olena).get("/my").page().select("[data-called]").text())
        .isEqualTo("The quiz is open: Lab 5");
    start(olena);
    assertThat(start(olena).page().select(".quiz-step")).hasSize(6);
    Quiz first = sitting(olena).quiz();
    save(olena, right(olena, 0, 1, 2));
    assertThat(earned(olena)).isEmpty();

    Document result = site.as(olena).submit(mine, wrong(olena, 3)).page();
    assertThat(result.select("[data-verdict=wrong], [data-verdict=blank]"))
        .hasSize(3)
        .allMatch(
            step ->
                !step.select("[data-right]").isEmpty() && !step.select("[data-theory]").isEmpty());
    assertThat(earned(olena)).isEqualTo("25");
    assertThat(grade(olena).incomplete()).isTrue();
    assertThat(save(olena, right(olena, 3, 4)).body()).contains("closed");

    take(olena, 0, 1, 3, 4, 5);
    assertThat(sitting(olena).quiz()).isNotEqualTo(first);
    assertThat(grade(olena).hasDefended()).isTrue();
    assertThat(earned(olena)).isEqualTo("41.67");
  }

  @Test
  void aRightValueInAWrongAnswerIsNotCorrectedHoweverItWasTyped() {
    start(olena);
    Map<String, String> table = right(olena, 3);
    table.replaceAll((name, text) -> text + ". ");
    table.put(table.keySet().iterator().next(), "99");

    Document result = site.as(olena).submit(mine, table).page();

    assertThat(result.select("[data-verdict=wrong] [data-right]")).hasSize(1);
    assertThat(result.select("[data-verdict=wrong] .tag.success")).hasSize(2);
    assertThat(result.select("[data-verdict=blank] .tag.success")).isEmpty();
  }

  @Test
  void itKeepsToTheAttemptsAndDatesOfTheAssignment() {
    take(olena, 0);
    take(olena, 1);
    assertThat(start(olena).text()).contains("cannot take the quiz again");
    assertThat(defender(olena).next()).isEqualTo(3);

    passTheDeadline();
    take(taras, 0, 1, 2, 3, 4, 5);
    assertThat(grade(taras).line("defence").orElseThrow().points().earned())
        .isEqualByComparingTo("26.67");
    assertThat(grade(taras).hasDefended()).isTrue();

    site.clock().set(assignment().lastClosing().plus(Duration.ofMinutes(1)));
    assertThat(start(iryna).text()).contains("The quiz is closed");
    site.clock().set(assignment().settings().schedule().opens().minusSeconds(1));
    assertThat(start(iryna).status()).isEqualTo(403);
    assertThat(defender(iryna).last()).isEmpty();
  }

  @Test
  void savedAnswersAreHandedInAtTheDeadlineAndAnEmptyGoUsesNoAttempt() {
    start(olena);
    start(taras);
    Quiz unanswered = sitting(taras).quiz();
    site.clock().set(assignment().settings().schedule().due().plusSeconds(59));
    save(olena, right(olena, 0, 1, 3, 4));
    passTheDeadline();

    assertThat(grade(olena).hasDefended()).isTrue();
    assertThat(grade(olena).late()).isFalse();
    assertThat(site.as(taras).get(mine).page().select("[data-right]")).isEmpty();
    assertThat(grade(taras).attemptsAt("defence")).isZero();
    take(taras, 0);
    assertThat(sitting(taras).quiz()).isEqualTo(unanswered);
    assertThat(grade(taras).attemptsAt("defence")).isOne();
  }

  @Test
  void aGoUnderWayFollowsExtraDaysAndAnEarlierClosing() {
    start(olena);
    start(taras);
    save(taras, right(taras, 0));
    Instant ends = defender(olena).last().orElseThrow().at();

    staff()
        .submit(
            room.staffPath() + "/terms?student=" + olena.id(),
            Map.of("days", "2", "reason", "Ill"));
    assertThat(defender(olena).last().orElseThrow().at()).isEqualTo(ends.plus(Duration.ofDays(2)));

    pass(10);
    Instant past = site.clock().instant().minus(Duration.ofMinutes(5));
    room.change(old -> old.with(new Schedule(old.schedule().opens(), past, past)));
    assertThat(save(taras, right(taras, 1)).body()).contains("closed");
    assertThat(earned(taras)).isEqualTo("8.33");
    assertThat(grade(taras).late()).isFalse();
  }

  @Test
  void aQuizAloneIsNotPassedOnPointsFromOneAlgorithm() {
    room.change(old -> old.with(old.grading().with(Map.of("defence", 50), false)));
    staff().submit(room.staffPath() + "/settings", Map.of("pass-mark", "50"));

    assertThat(take(olena, 0, 1, 2, 3).text()).contains("Not passed. Right answers: 4 of 6.");
    assertThat(grade(olena).hasFailed()).isTrue();
    take(olena, 0, 1, 3, 4);
    assertThat(grade(olena).hasPassed()).isTrue();
    assertThat(grade(olena).listed().attempts()).hasSize(2);
    assertThat(
            staff()
                .get(room.staffPath())
                .page()
                .select("a[href*=paper], a[href*=print], a[href*=insight]"))
        .isEmpty();
    assertThat(staff().get(room.staffPath() + "/students/" + olena.id() + "/paper").status())
        .isEqualTo(404);
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "uk"})
  void noPageSpeaksOfADefence(String language) {
    take(olena, 0, 1, 3, 4);
    take(taras, 0);
    start(iryna);
    staff().submit(desk(olena), Map.of("mark", "8"));
    String one = room.staffPath() + "/students/" + taras.id();
    Pattern defence = Pattern.compile("(?iu)defen[cd]|захи[сщ]");

    for (Student student : List.of(olena, taras, iryna)) {
      for (String page :
          List.of("/my", room.myPath(), room.myPath() + "/report", mine, mine + "/attempts/1")) {
        assertThat(site.as(student).get(page + "?lang=" + language).text())
            .as(page)
            .doesNotContainPattern(defence);
      }
    }
    Stream.concat(
            Stream.of(
                    "",
                    "/gradebook",
                    "/defence",
                    "/defence/students/" + olena.id(),
                    "/export",
                    "/log",
                    "/insight",
                    "/settings")
                .map(page -> room.staffPath() + page),
            Stream.of(
                one, one + "/report", one + "/override/defence", room.coursePath() + "/journal"))
        .forEach(
            page -> {
              Client.Answer answer = staff().get(page + "?lang=" + language);
              assertThat(answer.status()).as(page).isEqualTo(200);
              assertThat(answer.text()).as(page).doesNotContainPattern(defence);
            });
    assertThat(staff().get(roomPage).status()).isEqualTo(404);
  }

  @Test
  void aQuizAloneHasNoReportAndHoldsBackOnlyTheExplorer() {
    room.change(old -> old.with(old.grading().with(Map.of("defence", 50), false)));
    take(olena, 0, 1, 2, 3, 4, 5);
    String one = room.staffPath() + "/students/" + olena.id();

    assertThat(grade(olena).points()).isEqualByComparingTo("100");
    assertThat(site.as(olena).get(room.myPath()).page().select("a[href$=report]")).isEmpty();
    assertThat(staff().get(one).page().select("a[href$=report]")).isEmpty();
    assertThat(site.as(olena).get(room.myPath() + "/report").status()).isEqualTo(404);
    assertThat(site.guest().get("/variants/1").page().select("[data-paused]")).isEmpty();
    assertThat(site.guest().get("/explore?text=abab&pattern=ab&prime=7&radix=10").status())
        .isEqualTo(403);
  }

  @Test
  void aGoAtHomeDoesNotLockAnExplorerThatIsAllowed() {
    staff().submit(room.staffPath() + "/settings", Map.of("explorer", "on"));
    start(olena);

    assertThat(site.guest().get("/explore?text=abab&pattern=ab&prime=7&radix=10").status())
        .isEqualTo(200);
  }

  @Test
  void afterAMergerTheGoUnderWayGoesOn() {
    start(olena);
    save(olena, right(olena, 0, 1));
    pass(1);
    take(iryna, 0);

    new RosterEdits(site.wiring(), room).absorb(iryna, olena);
    site.as(iryna).submit(mine, right(iryna, 3, 4));

    assertThat(earned(iryna)).isEqualTo("33.33");
    assertThat(grade(iryna).hasDefended()).isTrue();
  }
}
