package shiftlab.part.defence;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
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
import shiftlab.attempt.Edit;
import shiftlab.http.Language;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.search.Notation;
import shiftlab.sheet.Wording;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.variant.Quiz;

class RoomTest extends DefenceFixture {
  private void act(String button, Student student) {
    assertThat(staff().send(roomPage, Map.of(button, "" + student.id())).status()).isEqualTo(200);
  }

  private String seatOf(Student student) {
    return staff()
        .get(roomPage)
        .page()
        .select("[data-part=seat-" + student.id() + "] .progress-of")
        .text();
  }

  @Test
  void itIsOffByDefault() {
    Classroom other = new Classroom(site.wiring(), "other");
    Student student = other.enrol("Інший Іван", 1);
    assertThat(site.as(other.instructor()).get(other.staffPath() + "/defence").status())
        .isEqualTo(404);
    assertThat(site.as(student).get(other.myPath() + "/parts/defence").status()).isEqualTo(404);
    assertThat(site.as(student).send(other.myPath() + "/parts/defence/begin", Map.of()).status())
        .isEqualTo(404);
    assertThat(other.grade(student).defence()).isNull();
  }

  @Test
  void onlyTheGroupGetsInAndOnlyWithTheCodeWhileTheRoomIsOpen() {
    Student outsider =
        site.wiring()
            .students()
            .add(room.course().id(), new Identity("Чужа Марія", "КН-22", 1, "", ""));
    assertThat(site.as(olena).get(mine).text()).contains("not open now");
    openRoom();
    String code = code();
    staff().send(roomPage, Map.of("group", Classroom.GROUP, "minutes", "30"));
    assertThat(code()).isEqualTo(code);
    assertThat(site.as(olena).get("/my").page().select("[data-called]")).hasSize(1);
    assertThat(site.as(olena).get(mine).page().select("#form, .quiz-step")).isEmpty();

    Client.Answer refused = site.as(olena).send(mine + "/begin", Map.of("code", "abcd"));
    assertThat(refused.status()).isEqualTo(422);
    assertThat(refused.text()).contains("code is wrong");
    begin(outsider);
    assertThat(defender(outsider).last()).isEmpty();

    site.as(olena)
        .send(
            mine + "/begin", Map.of("code", " " + code.substring(0, 2) + " " + code.substring(2)));
    assertThat(begin(olena).page().select(".quiz-step")).hasSize(6);
    assertThat(defender(olena).next()).isEqualTo(2);
    pass(10);
    begin(taras);
    assertThat(defender(taras).last()).isEmpty();
  }

  @Test
  void theCodeCannotBeFoundByTryingAndMoreTimeNeedsNone() {
    openRoom();
    for (int guess = 0; guess < 10; guess++) {
      site.as(olena).send(mine + "/begin", Map.of("code", "x" + guess));
    }
    assertThat(begin(olena).text()).contains("Too many wrong codes");
    act("more", olena);
    assertThat(site.as(olena).send(mine + "/begin", Map.of()).page().select(".quiz-step"))
        .hasSize(6);
  }

  @Test
  void everyoneHasTheirOwnTaskAndANamedMistakeGetsItsQuestion() {
    openRoom();
    begin(olena);
    assertThat(begin(taras).text())
        .doesNotContain(Wording.name(Mistake.OUTGOING_KEPT, Messages.in(Language.EN)));
    assertThat(sitting(olena).quiz().text()).isNotEqualTo(sitting(taras).quiz().text());
    assertThat(sitting(taras).quiz().steps())
        .extracting(Quiz.Step::exposes)
        .containsOnlyOnce("outgoing-kept");
  }

  @Test
  void nothingThatAStudentCanOpenTellsRightFromWrongUntilTheEnd() {
    openRoom();
    begin(olena);
    List<String> pages =
        List.of(
            "/my", room.myPath(), room.myPath() + "/report", mine + "/attempts/1", mine + "/state");
    Supplier<List<String>> seen =
        () -> pages.stream().map(page -> site.as(olena).get(page).text()).toList();
    save(olena, wrong(olena, 0, 1, 2, 3, 4, 5));
    List<String> whenWrong = seen.get();
    save(olena, right(olena, 0, 1, 2, 3, 4, 5));
    assertThat(seen.get()).isEqualTo(whenWrong);

    Client.Answer finished = site.as(olena).submit(mine, Map.of());
    assertThat(finished.path()).isEqualTo(mine);
    assertThat(finished.page().select("[data-finished]")).hasSize(1);
    assertThat(finished.page().select("[data-verdict], [data-score]")).isEmpty();
    assertThat(save(olena, wrong(olena, 0)).body()).contains("closed");
    assertThat(grade(olena).incomplete()).isTrue();
    assertThat(seatOf(olena)).contains("finished");

    pass(10);
    assertThat(site.as(olena).get(mine).page().select("[data-verdict=right]")).hasSize(6);
    assertThat(grade(olena).score()).isEqualByComparingTo("100");
    assertThat(grade(olena).incomplete()).isFalse();
  }

  @Test
  void savedAnswersSurviveARestartAndCountWithoutFinishingButLaterOnesDoNot() {
    openRoom();
    begin(olena);
    save(olena, right(olena, 0, 2, 5));
    site.restart();
    pass(9);
    assertThat(site.as(olena).get(mine).form()).containsAllEntriesOf(right(olena, 0, 2, 5));
    save(olena, right(olena, 3));
    assertThat(seatOf(olena)).isEqualTo("answering: 4/6");
    pass(1);
    Client.Answer late =
        site.as(olena).send(mine, Client.with(right(olena, 4), Map.of("action", "save")));
    assertThat(late.status()).isEqualTo(403);
    assertThat(late.form()).containsAllEntriesOf(right(olena, 4));
    assertThat(earned(olena)).isEqualTo("33.33");
    assertThat(grade(olena).hasDefended()).isTrue();
    assertThat(begin(olena).page().select("[data-draft]")).isEmpty();
  }

  @Test
  void moreTimeAfterTheEndOpensOnlyTheStepsWhoseAnswersWereNotTold() {
    openRoom();
    begin(olena);
    save(olena, Client.with(wrong(olena, 0), right(olena, 1)));
    save(olena, Map.ofEntries(right(olena, 3).entrySet().iterator().next()));
    pass(12);
    Document result = site.as(olena).get(mine).page();
    assertThat(result.select("[data-verdict=wrong] [data-right]")).hasSize(1);
    assertThat(result.select("[data-verdict=blank]")).hasSize(4);
    assertThat(result.select("[data-verdict=blank] .key")).isEmpty();

    act("more", olena);
    save(olena, right(olena, 0, 2, 3, 4, 5));
    pass(5);
    assertThat(earned(olena)).isEqualTo("41.67");
  }

  @Test
  void moreTimeForAllOpensTheRoomAgainAndClosingEndsEveryGo() {
    openRoom();
    begin(olena);
    begin(taras);
    site.as(taras).submit(mine, right(taras, 0, 1, 2));
    pass(11);
    staff().send(roomPage, Map.of("extend", ""));
    begin(iryna);
    act("more", iryna);
    assertThat(Stream.of(olena, taras, iryna).map(student -> defender(student).seat().state()))
        .containsExactly(Seat.State.WORKING, Seat.State.OVER, Seat.State.WORKING);
    save(iryna, right(iryna, 0));

    staff().send(roomPage, Map.of("close", ""));
    assertThat(save(iryna, right(iryna, 1)).body()).contains("closed");
    assertThat(Stream.of(olena, taras, iryna).map(this::earned)).containsExactly("", "25", "8.33");
  }

  @Test
  void anotherGoHasNewQuestionsAndCanLowerTheResultOnlyWhereTheLastCounts() {
    openRoom();
    Client.Answer firstPage = begin(olena);
    Quiz first = sitting(olena).quiz();
    Map<String, String> firstAnswers = right(olena, 0, 1);
    save(olena, firstAnswers);
    pass(10);
    act("again", olena);
    site.as(olena).send(mine + "/begin", Map.of());
    assertThat(sitting(olena).quiz()).isNotEqualTo(first);
    assertThat(
            site.as(olena)
                .send(mine, Client.with(firstAnswers, Map.of("task", firstPage.form().get("task"))))
                .text())
        .contains("earlier go");
    pass(10);
    assertThat(earned(olena)).isEqualTo("16.67");

    act("again", olena);
    site.as(olena).send(mine + "/begin", Map.of());
    save(olena, right(olena, 4));
    pass(10);
    assertThat(earned(olena)).isEqualTo("16.67");
    Client staff = staff();
    Client.Answer preview = staff.submit(room.staffPath() + "/settings", Map.of("counted", "last"));
    staff.submit(preview, Map.of("apply", preview.page().select("[name=apply]").val()));
    assertThat(earned(olena)).isEqualTo("8.33");
  }

  @Test
  void whatAPhonesKeyboardAddsToARightAnswerDoesNotMakeItWrong() {
    openRoom();
    for (Student student : List.of(olena, iryna)) {
      begin(student);
      Map<String, String> answers = right(student, 0, 1, 2, 3, 4, 5);
      answers.replaceAll(
          (name, text) ->
              student == olena ? text.replace(", ", ". ") + ". " : text.replace(", ", " і ") + ",");
      save(student, answers);
    }
    begin(taras);
    Map<String, String> fraction = right(taras, 0);
    fraction.replaceAll((name, text) -> text + ".5");
    save(taras, fraction);
    pass(10);
    assertThat(Stream.of(olena, iryna, taras).map(this::earned)).containsExactly("50", "50", "0");
  }

  @ParameterizedTest
  @ValueSource(strings = {".", ",,", " ; ", "і", ", та "})
  void theNumbersOfASetMayBeJoinedInAnyWay(String joint) {
    Cell spurious = new Cell(Cell.Kind.SPURIOUS, 0);
    Quiz.Step step = new Quiz.Step(List.of(spurious), null);
    Quiz quiz = new Quiz("nznznznzrnnznznnnz", "nznznnnz", 11, List.of(step), 0);
    Edit typed = Classroom.numbered(Map.of(0, String.join(joint, "3", "5", "7")));

    assertThat(Sitting.of(quiz, Notation.HANDOUT, Instant.EPOCH, 0).with(typed).isRight(step))
        .isTrue();
  }

  @Test
  void whoeverIsInARoomIsNotCalledToTheDeskAndTheirGoIsNotShownAsHandedIn() {
    openRoom();
    begin(olena);
    save(olena, right(olena, 0, 1, 3, 4));
    pass(10);
    staff().send(roomPage, Map.of("extend", ""));

    assertThat(staff().get(queue).page().select(".waits th a").eachText())
        .containsExactly(taras.name(), iryna.name());
    assertThat(staff().get(desk(olena)).page().select(".known summary").text()).startsWith("Until");
    assertThat(staff().get(room.staffPath() + "/students/" + olena.id()).text())
        .contains("still going on");
    pass(5);
    assertThat(grade(olena).hasDefended()).isTrue();
    assertThat(staff().get(roomPage).page().select("[data-passed=true]").text())
        .isEqualTo("✓ 4 of 6");
  }

  @Test
  void aLaterRoomIsForThoseWhoHaveNotPassedAndIsNeverLate() {
    openRoom();
    begin(olena);
    begin(taras);
    save(olena, right(olena, 0, 1, 3, 4));
    save(taras, right(taras, 0, 1));
    site.clock().set(assignment().lastClosing().plus(Duration.ofDays(3)));
    openRoom();
    assertThat(staff().get(roomPage).page().select("[data-seat] b").eachText())
        .containsExactly(taras.name(), iryna.name());
    begin(olena);
    assertThat(defender(olena).next()).isEqualTo(2);
    begin(taras);
    save(taras, right(taras, 0, 1, 2, 3, 4));
    pass(10);
    assertThat(earned(taras)).isEqualTo("41.67");
    assertThat(grade(taras).late()).isFalse();
  }

  @Test
  void eachAlgorithmMustBePassedWhateverThePoints() {
    openRoom();
    Stream.of(olena, taras, iryna).forEach(this::begin);
    save(olena, right(olena, 0, 1, 2, 5));
    save(taras, right(taras, 2, 3, 4, 5));
    save(iryna, right(iryna, 0, 2, 3, 5));
    pass(10);

    assertThat(Stream.of(olena, taras, iryna).map(this::earned)).containsOnly("33.33");
    assertThat(Stream.of(olena, taras, iryna).map(one -> grade(one).hasDefended()))
        .containsExactly(false, false, true);
    assertThat(grade(olena).incomplete()).isTrue();
    assertThat(site.as(olena).get(mine).text()).contains("Pratt: 1 of 3, and a pass needs 2");
    assertThat(staff().get(roomPage).page().select("[data-passed]").eachAttr("data-passed"))
        .containsExactly("false", "false", "true");

    act("again", olena);
    site.as(olena).send(mine + "/begin", Map.of());
    save(olena, right(olena, 0, 1, 3, 4));
    pass(10);
    assertThat(grade(olena).hasDefended()).isTrue();
    assertThat(grade(olena).result("defence").orElseThrow().counted().number()).isEqualTo(2);
  }

  @Test
  void finishingIsRefusedWhileNothingOrSomethingUnreadableIsTyped() {
    openRoom();
    begin(olena);
    assertThat(site.as(olena).submit(mine, Map.of()).text()).contains("not answered any question");
    String field = right(olena, 0).keySet().iterator().next();
    Client.Answer refused = site.as(olena).submit(mine, Map.of(field, "<b>7</b>"));
    assertThat(refused.status()).isEqualTo(422);
    assertThat(refused.page().select("[aria-invalid]").val()).isEqualTo("<b>7</b>");
    pass(10);
    assertThat(site.as(olena).get(mine).page().select("[data-verdict=wrong] .typed").text())
        .isEqualTo("<b>7</b>");
  }

  @Test
  void theExplorerDoesNotSolveAnythingWhileAGoRuns() {
    site.clock().set(assignment().lastClosing().plus(Duration.ofDays(1)));
    Supplier<Integer> explorer =
        () -> site.guest().get("/explore?text=abab&pattern=ab&prime=7&radix=10").status();
    openRoom();
    assertThat(explorer.get()).isEqualTo(200);
    begin(olena);
    assertThat(explorer.get()).isEqualTo(403);
    pass(10);
    assertThat(explorer.get()).isEqualTo(200);
  }
}
