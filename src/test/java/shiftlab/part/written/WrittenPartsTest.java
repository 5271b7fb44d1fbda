package shiftlab.part.written;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import shiftlab.account.Identity;
import shiftlab.account.Student;
import shiftlab.grade.Change;
import shiftlab.grade.ChangeLog;
import shiftlab.grade.GradeLine;
import shiftlab.part.PartsFixture;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.DatabaseLock;

class WrittenPartsTest extends PartsFixture {
  private static final String TEXT = "\nПерший рядок <b>x</b> & 50%\n  другий";

  private Client.Answer answer(Map<String, String> texts) {
    return me.submit(path("questions"), texts);
  }

  private static String typed(Client.Answer page) {
    return page.page().selectFirst("[name=answer-1]").wholeText();
  }

  @Test
  void theGradeIsIncompleteUntilEveryAnswerIsMarked() {
    room.handIn(student, room.right(student));
    answer(Map.of("answer-1", TEXT, "answer-2", "two"));
    assertThat(me.get(room.myPath()).text())
        .contains("This grade is not complete", "awaits a mark");
    mark(student, 1, 1, "7,5");
    assertThat(room.grade(student).incomplete()).isTrue();
    staff.submit(markingPath(student, 2, 1), Map.of("mark", "10", "note", "<i>Добре</i>"));

    assertThat(room.grade(student).incomplete()).isFalse();
    assertThat(grade("questions").share()).isEqualTo(BigFraction.of(175, 600));
    assertThat(me.get(path("questions") + "/attempts/1").text())
        .contains("Mark: 7.5 of 10", "<b>x</b>", "<i>Добре</i>");
    assertThat(site.wiring().log().of(room.assignment(), student))
        .extracting(ChangeLog.Entry::change)
        .contains(new Change(Change.Kind.MARK, "questions.1", "", "7.5", ""));
  }

  @Test
  void theQueueGoesThroughOneQuestionAndKeepsToItsGroup() {
    Student other =
        site.wiring().students().add(room.course().id(), new Identity("Інша", "ІП & 2", 1, "", ""));
    Stream.of(student, classmate, other)
        .forEach(
            one ->
                site.as(one)
                    .submit(
                        path("questions"),
                        Map.of("answer-3", "by " + one.name(), "answer-4", "four")));
    String start =
        staff
            .get(
                room.staffPath()
                    + "/marking/3?group="
                    + URLEncoder.encode(Classroom.GROUP, StandardCharsets.UTF_8))
            .page()
            .select("main a.primary")
            .attr("href");
    Client.Answer first = staff.get(start);
    assertThat(first.text())
        .contains("by " + student.name(), "Compare hashes in place of strings", "this is 1 of 2");
    assertThat(staff.submit(first, Map.of("mark", "11")).text()).contains("from 0 to 10");
    Client.Answer second = staff.submit(first, Map.of("mark", "8"));
    assertThat(second.text()).contains("by " + classmate.name());
    assertThat(staff.submit(second, Map.of("mark", "0")).text()).contains("Not marked: 0 of 2");
    assertThat(staff.get(room.staffPath() + "/marking/3").text()).contains("Not marked: 1 of 3");
  }

  @Test
  void anAnswerChangedAfterMarkingIsMarkedAgainAndTheOthersAreNot() {
    answer(Map.of("answer-1", "first", "answer-2", "two"));
    mark(student, 1, 1, "6");
    mark(student, 2, 1, "6");
    assertThat(answer(Map.of("answer-1", "second", "action", "save")).text())
        .contains("differs from what you handed in");
    assertThat(grade("questions").earned()).isEqualByComparingTo("2");
    answer(Map.of());

    assertThat(grade("questions").awaitsMark()).isTrue();
    assertThat(staff.get(markingPath(student, 1, 2)).text())
        .contains("second", "Changed after marking", "got 6 of 10", "first");
    mark(student, 1, 2, "0");
    assertThat(grade("questions").earned()).isEqualByComparingTo("2");
    set(Map.of("counted", "last"));
    assertThat(grade("questions").earned()).isEqualByComparingTo("1");
  }

  @Test
  void aMarkGoesToTheTextThatTheInstructorRead() {
    answer(Map.of("answer-1", "first"));
    Client.Answer reading = staff.get(markingPath(student, 1, 1));
    answer(Map.of("answer-1", "second"));
    Client.Answer next = staff.submit(reading, Map.of("mark", "10"));
    assertThat(next.text()).contains("The student has changed it since");
    assertThat(next.path()).isEqualTo(markingPath(student, 1, 2));
    assertThat(room.grade(student).incomplete()).isTrue();
  }

  @Test
  void aLateCorrectionCostsNothingWhereTheBestCounts() {
    me.submit(path("conclusion"), Map.of("answer-0", "on time"));
    passTheDeadline();
    me.submit(path("conclusion"), Map.of("answer-0", "late"));
    mark(student, 0, 2, "10");
    assertThat(grade("conclusion").awaitsMark()).isTrue();
    mark(student, 0, 1, "9");
    assertThat(grade("conclusion").late()).isFalse();
    assertThat(grade("conclusion").earned()).isEqualByComparingTo("9");
  }

  @Test
  void anOralMarkStandsForThePartUntilItIsRemoved() {
    answer(Map.of("answer-1", "first"));
    String oral = room.staffPath() + "/oral?part=questions&student=" + student.id();
    close();
    staff.submit(oral, Map.of("mark", "9", "reason", "defended"));
    assertThat(grade("questions"))
        .isEqualTo(
            new GradeLine(
                room.assignment().grading(),
                "questions",
                10,
                BigFraction.of(9, 10),
                false,
                false,
                false));
    assertThat(staff.get(room.staffPath() + "/marking/1").text()).contains("Not marked: 0 of 0");
    assertThat(me.get(room.myPath()).text()).contains("spoken answer: 9 of 10");
    staff.apply(staff.submit(oral, Map.of("remove", "", "mark", "")));
    assertThat(grade("questions").awaitsMark()).isTrue();
    assertThat(site.wiring().log().of(room.assignment(), student))
        .extracting(ChangeLog.Entry::change)
        .contains(
            new Change(Change.Kind.MARK, "questions.oral", "", "9", "defended"),
            new Change(Change.Kind.MARK, "questions.oral", "9", "", ""));
  }

  @Test
  void aDoubleClickUsesOneAttemptAndAnEmptyFormNone() {
    assertThat(answer(Map.of("answer-1", " \n ")).text()).contains("Nothing is written yet");
    Client.Answer page = me.get(path("questions"));
    twiceAtOnce(
        () -> assertThat(me.submit(page, Map.of("answer-1", TEXT)).path()).endsWith("/attempts/1"));
    assertThat(used("questions")).isOne();
  }

  @Test
  void whatIsNotTakenComesBackAsTyped() throws SQLException {
    Client.Answer stale = me.get(path("questions"));
    answer(Map.of("answer-1", "from the phone", "action", "save"));
    Map<String, String> text = Map.of("answer-1", TEXT);
    List<Client.Answer> answers = new ArrayList<>(List.of(me.submit(stale, text)));
    assertThat(answers.get(0).text()).contains("from the phone");
    try (var unused = new DatabaseLock(site.folder())) {
      answers.add(me.send(path("questions"), text));
    }
    answers.add(me.send(path("questions"), Map.of("answer-1", TEXT, "answer-2", "я".repeat(3001))));
    answers.add(
        afterSigningInAgain(
            guest -> guest.send(path("questions"), Map.of("answer-1", TEXT, "answer-2", ""))));
    room.weigh(0, "questions");
    answers.add(site.as(student).send(path("questions"), text));
    room.weigh(10, "questions");
    close();
    answers.add(site.as(student).send(path("questions"), text));

    assertThat(answers)
        .extracting(Client.Answer::status)
        .containsExactly(409, 503, 422, 200, 403, 403);
    assertThat(answers).extracting(WrittenPartsTest::typed).containsOnly(TEXT);
    assertThat(used("questions")).isZero();
  }

  @Test
  void aTabLeftByAnotherStudentSavesNothing() {
    Map<String, String> fields = Map.of("student", "" + classmate.id(), "answer-1", "not mine");
    assertThat(me.send(path("questions"), fields).status()).isEqualTo(403);
    assertThat(me.send(path("questions") + "/draft", fields).status()).isEqualTo(403);
    assertThat(me.get(path("questions")).text()).doesNotContain("not mine");
  }

  @Test
  void modelAnswersWaitForTheSolutions() {
    set(Map.of("feedback", "full"));
    String model = "Compare hashes in place of strings";
    List<String> pages =
        List.of(answer(Map.of("answer-3", "three")).path(), path("questions"), "/learn/questions");
    assertThat(pages).allSatisfy(page -> assertThat(me.get(page).body()).doesNotContain(model));
    close();
    assertThat(pages).allSatisfy(page -> assertThat(me.get(page).body()).contains(model));
  }

  @Test
  void editedQuestionsAreAskedAndTheRestStayInBothLanguages() {
    staff.submit(
        room.staffPath() + "/questions",
        Map.of("question-2", "", "question-7", "Why <b>x</b>?", "model-7", "Because."));
    Client.Answer page = site.as(student).get(path("questions") + "?lang=uk");
    assertThat(page.text())
        .contains("1. Що таке рядок", "7. Why <b>x</b>?")
        .doesNotContain("наївний", "Because.");
    assertThat(staff.get(room.staffPath() + "/log").text()).contains("Question 7, model answer");
    answer(Map.of("answer-7", "seven"));
    assertThat(staff.get(markingPath(student, 7, 1)).text()).contains("Because.");
    mark(student, 7, 1, "6");
    assertThat(grade("questions").earned()).isEqualByComparingTo("1");

    staff.submit(room.staffPath() + "/questions", Map.of("question-1", ""));
    assertThat(grade("questions").earned()).isEqualByComparingTo("1.2");
  }
}
