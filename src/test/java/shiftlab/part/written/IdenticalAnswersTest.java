package shiftlab.part.written;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import shiftlab.account.Identity;
import shiftlab.account.Student;
import shiftlab.grade.Change;
import shiftlab.part.PartsFixture;
import shiftlab.testing.Client;

class IdenticalAnswersTest extends PartsFixture {
  private final Student third = room.enrol("Третя Ірина", 31);

  private void answer(Student who, String text) {
    site.as(who).submit(path("questions"), Map.of("answer-1", text));
  }

  private List<String> marks(int question, Student... whose) {
    return Stream.of(whose)
        .map(
            who ->
                Change.plain(
                    new Answers(site.wiring().database())
                        .find(room.assignment(), who, question, 1)
                        .orElseThrow()
                        .mark()))
        .toList();
  }

  @Test
  void oneMarkGoesToAnswersThatDifferOnlyInCaseSpacingAndApostrophes() {
    answer(student, "Об’єкт із  літер");
    answer(classmate, "об'єкт із\nлітер");
    answer(third, "Об’єкт без літер");

    Client.Answer next =
        staff.submit(markingPath(student, 1, 1), Map.of("mark", "7", "note", "<b>Чому?</b>"));

    assertThat(marks(1, student, classmate, third)).containsExactly("7", "7", "");
    assertThat(next.path()).isEqualTo(markingPath(third, 1, 1));
    assertThat(next.page().select(".used-notes li").eachText())
        .containsExactly("7 <b>Чому?</b> ×2");
    assertThat(site.as(classmate).get(path("questions") + "/attempts/1").text())
        .contains("<b>Чому?</b>");
    assertThat(site.wiring().log().only(room.assignment(), classmate)).hasSize(1);
  }

  @Test
  void aScriptMarksOneAnswerAndAMarkOfItsOwnIsNeverOverwritten() {
    Stream.of(student, classmate, third).forEach(who -> answer(who, "The same"));

    staff.send(markingPath(classmate, 1, 1), Map.of("mark", "2"));
    assertThat(marks(1, student, classmate, third)).containsExactly("", "2", "");
    mark(student, 1, 1, "9");
    assertThat(marks(1, student, classmate, third)).containsExactly("9", "2", "9");
    staff.submit(markingPath(third, 1, 1), Map.of("mark", "8", "same", "on"));
    assertThat(marks(1, student, classmate, third)).containsExactly("8", "2", "8");
    mark(third, 1, 1, "7");
    assertThat(marks(1, student, classmate, third)).containsExactly("8", "2", "7");
  }

  @Test
  void aStudentWhoIsPickedByNameIsMarkedAlone() {
    Stream.of(student, classmate).forEach(who -> answer(who, "The same"));

    staff.submit(
        staff.get(markingPath(student, 1, 1)).page().select("[data-twins] a").attr("href"),
        Map.of("mark", "3"));

    assertThat(marks(1, student, classmate)).containsExactly("", "3");
  }

  @Test
  void anotherGroupIsLeftAloneAndLaterGetsTheMarkOffered() {
    Student other =
        site.wiring().students().add(room.course().id(), new Identity("Інший Лев", "B", 1, "", ""));
    answer(student, "The same");
    answer(other, "The same");

    staff.submit(markingPath(other, 1, 1) + "?group=B", Map.of("mark", "4", "note", "Why?"));

    assertThat(marks(1, student, other)).containsExactly("", "4");
    assertThat(staff.get(markingPath(student, 1, 1)).form())
        .containsEntry("mark", "4")
        .containsEntry("note", "Why?");
    staff.send(markingPath(student, 1, 1), Map.of("mark", "5"));
    assertThat(me.get(path("questions") + "/attempts/1").text()).doesNotContain("Why?");
  }

  @Test
  void aConclusionWithFiguresIsTheSameOnlyWithinAVariant() {
    Stream.of(student, classmate, third)
        .forEach(
            who -> site.as(who).submit(path("conclusion"), Map.of("answer-0", "KMP makes 19")));

    mark(student, 0, 1, "10");

    assertThat(marks(0, student, classmate, third)).containsExactly("10", "", "10");
  }

  @Test
  void aPileThatJoinsAnEarlierOneDoesNotSkipTheNext() {
    Student fourth = room.enrol("Четвертий Іван", 32);
    Student fifth = room.enrol("П’ята Леся", 33);
    answer(student, "Skipped for now");
    answer(classmate, "The same");
    mark(classmate, 1, 1, "5");
    answer(third, "The same");
    answer(fourth, "Next");
    answer(fifth, "Last");

    assertThat(mark(third, 1, 1, "5").path()).isEqualTo(markingPath(fourth, 1, 1));
  }
}
