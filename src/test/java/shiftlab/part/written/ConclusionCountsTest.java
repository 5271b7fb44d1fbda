package shiftlab.part.written;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.Test;
import shiftlab.account.Student;
import shiftlab.marking.Comparison;
import shiftlab.part.PartsFixture;

/** What staff see of the counts while they mark a conclusion. */
class ConclusionCountsTest extends PartsFixture {
  private List<String> right(Student whose) {
    return Stream.of(Comparison.Search.values())
        .map(search -> String.valueOf(Comparison.rightCount(room.solution(whose), search)))
        .toList();
  }

  private void count(Student who, String naive) {
    List<String> right = right(who);
    site.as(who)
        .submit(
            path("comparison"),
            Map.of("naive", naive, "rabin-karp", right.get(1), "kmp", right.get(2)));
  }

  private void conclude(Student who) {
    site.as(who).submit(path("conclusion"), Map.of("answer-0", "KMP makes the fewest"));
  }

  private Elements shown(String selector) {
    return staff.get(markingPath(student, 0, 1)).page().select(selector);
  }

  @Test
  void theLastCountsStandBesideTheRightOnes() {
    count(student, "777");
    count(student, "888");
    conclude(student);
    List<String> right = right(student);

    assertThat(shown("[data-given]").eachText())
        .containsExactly("888 wrong", right.get(1), right.get(2));
    assertThat(shown("[data-right]").eachText()).isEqualTo(right);
    assertThat(shown("[data-counts] p")).isEmpty();
    assertThat(
            staff
                .get(room.staffPath() + "/oral?part=conclusion&student=" + student.id())
                .page()
                .select("[data-right]")
                .eachText())
        .isEqualTo(right);
  }

  @Test
  void theRightOnesAreShownWhereNoneWereHandedInOrAskedFor() {
    conclude(student);

    assertThat(shown("[data-given]")).isEmpty();
    assertThat(shown("[data-counts] p").text()).contains("has not handed in");

    set(Map.of("weight-comparison", "0"));
    assertThat(shown("[data-right]").eachText()).isEqualTo(right(student));
    assertThat(shown("[data-counts] p").text()).contains("does not ask");
  }

  @Test
  void countsForAnEarlierVariantKeepItsRightOnes() {
    count(student, "777");
    conclude(student);
    List<String> before = right(student);

    staff.submit(room.staffPath() + "/terms?student=" + student.id(), Map.of("variant", "7"));

    assertThat(shown("[data-right]").eachText()).isEqualTo(before);
    assertThat(shown("[data-counts]").text())
        .contains("variant 1", "are now " + String.join(", ", right(student)));
  }

  @Test
  void thoseWhoAreMarkedTogetherAreListedWithTheirOwnCounts() {
    conclude(student);
    assertThat(shown("[data-other-counts]")).isEmpty();
    count(classmate, "777");
    conclude(classmate);

    assertThat(shown("[data-other-counts]")).hasSize(1);
    assertThat(shown("[data-twins] li").text())
        .startsWith("Парний Тарас, КН-21 No. 2 Counted 777, ")
        .endsWith("right: " + String.join(", ", right(classmate)));
  }

  @Test
  void aControlQuestionHasNoCountsButNamesTheStudentInFull() {
    me.submit(path("questions"), Map.of("answer-1", "An answer"));

    assertThat(
            List.of(
                markingPath(student, 1, 1),
                room.staffPath() + "/marking",
                room.staffPath() + "/marking/1",
                room.staffPath() + "/oral?part=questions&student=" + student.id()))
        .map(staff::get)
        .allSatisfy(
            page ->
                assertThat(page.text())
                    .contains("КН-21 No. 1")
                    .doesNotContain("Comparisons of letters", "defence"));
  }
}
