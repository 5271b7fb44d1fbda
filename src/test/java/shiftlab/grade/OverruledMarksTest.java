package shiftlab.grade;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.account.Student;
import shiftlab.part.PartsFixture;
import shiftlab.testing.Client;

/** A form says when its mark cannot count, and offers to lift what is in the way. */
class OverruledMarksTest extends PartsFixture {
  private void override(Student whose, String part, String value) {
    staff.send(
        room.staffPath() + "/students/" + whose.id() + "/override/" + part,
        Map.of("value", value, "reason", "Copied"));
  }

  private static Map<String, String> lifting(Client.Answer page) {
    return Map.of(page.page().select("[data-overruled] input").attr("name"), "on");
  }

  @ParameterizedTest
  @CsvSource({
    "marking/0/students/1/attempts/1, conclusion, mark",
    "marking/0/students/1/attempts/1, total, mark",
    "oral?student=1&part=conclusion, conclusion, mark",
    "oral?student=1&part=conclusion, total, mark",
    "students/1/override/conclusion, total, points",
    "students/1/paper, total, h",
    "students/1/paper, p, h"
  })
  void itIsSaidBeforeAndAfterAndCanBeLifted(String page, String overridden, String field) {
    String path = room.staffPath() + "/" + page;
    me.submit(path("conclusion"), Map.of("answer-0", "KMP wins"));
    mark(student, 0, 1, "1");
    Map<String, String> typed =
        field.equals("h") ? room.right(student) : Map.of(field, "5", "reason", "Why");
    override(student, overridden, "0");

    assertThat(staff.get(path).page().select("[data-overruled]").text())
        .contains("set by hand to 0 of", "Copied");
    assertThat(staff.submit(path, typed).page().select(".notice.warning[role=status]").text())
        .contains("does not count");

    Client.Answer again = staff.get(path);
    assertThat(staff.submit(again, Client.with(typed, lifting(again))).text())
        .doesNotContain("does not count");
    assertThat(site.wiring().overrides().of(room.assignment(), student))
        .noneMatch(entry -> entry.line().equals(overridden));
    assertThat(room.grade(student).points()).isPositive();
  }

  @Test
  void anOralMarkIsInTheWayOfAWrittenOneAndLiftingItIsPreviewed() {
    me.submit(path("conclusion"), Map.of("answer-0", "KMP wins"));
    staff.submit(room.staffPath() + "/oral?student=1&part=conclusion", Map.of("mark", "9"));
    Client.Answer page = staff.get(markingPath(student, 0, 1));
    assertThat(page.page().select("[data-overruled]").text())
        .contains("mark 9 of 10 for a spoken answer");

    Client.Answer preview = staff.submit(page, Client.with(lifting(page), Map.of("mark", "4")));

    assertThat(grade("conclusion").earned()).isEqualByComparingTo("9");
    staff.apply(preview);
    assertThat(grade("conclusion").earned()).isEqualByComparingTo("4");
  }

  @Test
  void theOverrideOfAStudentWithTheSameAnswerIsNamed() {
    me.submit(path("questions"), Map.of("answer-1", "Because"));
    site.as(classmate).submit(path("questions"), Map.of("answer-1", "Because"));
    override(classmate, "questions", "0");

    assertThat(staff.get(markingPath(student, 1, 1)).page().select("[data-overruled]").text())
        .contains(classmate.name());
    assertThat(mark(student, 1, 1, "8").text()).contains("does not count");
  }

  @Test
  void aTickLiftsNeitherAChangedOverrideNorAnyForARefusedSheet() {
    String paper = room.staffPath() + "/students/1/paper";
    override(student, "total", "0");
    Client.Answer page = staff.get(paper);
    assertThat(page.page().select("[data-overruled]")).isNotEmpty();

    assertThat(staff.submit(page, lifting(page)).text()).contains("The sheet is empty");
    assertThat(room.grade(student).totalOverridden()).isTrue();
    override(student, "total", "1");
    staff.submit(page, Client.with(room.right(student), lifting(page)));
    assertThat(room.grade(student).points()).isEqualByComparingTo("1");
  }
}
