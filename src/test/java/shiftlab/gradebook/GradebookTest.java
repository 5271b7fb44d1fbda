package shiftlab.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import shiftlab.account.Identity;
import shiftlab.account.Student;
import shiftlab.search.Solution;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.TestSite;

class GradebookTest {
  private final TestSite site = new TestSite();
  private final Classroom room = new Classroom(site.wiring());
  private final Client staff = site.as(room.instructor());

  @AfterEach
  void stop() {
    site.close();
  }

  private Document gradebook(String query) {
    return staff.get(room.staffPath() + "/gradebook" + query).page();
  }

  private List<String> names(String query) {
    return gradebook(query).select("tbody th a").eachText();
  }

  private String pathOf(Student student) {
    return room.staffPath() + "/students/" + student.id();
  }

  @Test
  void everyoneIsListedAndNoWorkIsNotAZero() {
    Student late = room.enrol("Late", 31);
    site.wiring().tasks().open(room.assignment(), room.enrol("Opened", 32));
    room.enrol("Absent", 33);
    site.wiring().students().setRemoved(room.enrol("Removed", 34), true);
    site.clock().advance(Duration.ofDays(16));
    room.handIn(late, room.withH(late, 100));

    assertThat(gradebook("").select("tbody tr").eachText())
        .containsExactly(
            "Late 76◷ 36◷ 40◷ КН-21 No. 31 1 1",
            "Opened started КН-21 No. 32 2 0",
            "Absent not started КН-21 No. 33 3 0");
    assertThat(gradebook("").select("[data-summary]").text())
        .isEqualTo("Students: 3. With a grade: 1. Their mean: 76 of 100.");
    assertThat(names("?show=late")).containsExactly("Late");
    assertThat(names("?show=no-grade")).containsExactly("Opened", "Absent");
  }

  @Test
  void namesSortInUkrainianOrder() {
    List<String> sorted =
        List.of(
            "Гнатюк", "Ґалаґан", "Дяк", "Евсюк", "Єрмак", "Жук", "Ирій", "Іщук", "Їжак", "Йосип",
            "Яремко");
    for (int i = 0; i < sorted.size(); i++) {
      room.enrol(sorted.get(i * 4 % sorted.size()), i + 1);
    }

    assertThat(names("?sort=name")).isEqualTo(sorted);
    assertThat(names("?sort=-name")).startsWith("Яремко", "Йосип");
    assertThat(gradebook("?sort=name").select("[aria-sort=ascending] a").attr("href"))
        .isEqualTo("?sort=-name");
  }

  @Test
  void thoseWithoutPointsComeLastEitherWayAndNextFollowsTheOrder() {
    room.enrol("None", 1);
    Student high = room.enrol("High", 2);
    Student low = room.enrol("Low", 3);
    room.handIn(high, room.right(high));
    room.handIn(low, room.withH(low, 100));

    assertThat(names("?sort=points")).containsExactly("Low", "High", "None");
    assertThat(names("?sort=-points")).containsExactly("High", "Low", "None");
    Document page =
        staff.get(gradebook("?sort=points").select("tbody th a").get(1).attr("href")).page();
    assertThat(page.select("[data-step=previous]").val()).isEqualTo(pathOf(low) + "?sort=points");
    assertThat(page.select("[data-step=next]").text()).contains("None");
    assertThat(staff.get(pathOf(high)).page().select(".neighbours").text())
        .isEqualTo("‹ None 2 of 3 Low ›");
  }

  @Test
  void aLongListIsFilteredSearchedAndPaged() {
    site.wiring()
        .database()
        .change(
            () ->
                IntStream.rangeClosed(1, 130)
                    .forEach(number -> room.enrol("Student " + number, number)));
    Student other =
        site.wiring()
            .students()
            .add(room.course().id(), new Identity("Мар’яна", "A&B {1}", 1, "", ""));
    String group = "?group=" + URLEncoder.encode("A&B {1}", UTF_8);

    assertThat(names("?page=2")).hasSize(31);
    assertThat(names("?page=all")).hasSize(131);
    assertThat(gradebook("").select(".print-only").text()).endsWith("All groups (1–100 of 131)");
    assertThat(names("?q=" + URLEncoder.encode("мар'яна", UTF_8))).containsExactly("Мар’яна");
    assertThat(gradebook(group).select("tbody th a").eachAttr("href"))
        .containsExactly(pathOf(other) + group);
    assertThat(staff.get(pathOf(other) + group).page().select(".neighbours").text())
        .isEqualTo("1 of 1");
    assertThat(names("?sort=nonsense&show=-&page=x")).hasSize(100);
  }

  @Test
  void aSubmissionOpensAtTheFirstDivergenceOfTheCountedAttempt() {
    Student student = room.enrol("Student", 1);
    Solution solution = room.solution(student);
    room.handIn(student, Client.with(room.right(student), Map.of("f.3", " 09")));
    room.handIn(student, Map.of("h", "" + solution.rabinKarp().h()));

    Document counted = staff.get(pathOf(student)).page();
    assertThat(counted.select("[data-divergence]").eachAttr("data-divergence"))
        .containsExactly("f.3");
    assertThat(counted.select("[name=f.3]").val()).isEqualTo(" 09");
    assertThat(counted.select(".sheet .right b").eachText())
        .containsExactly("" + solution.table().f(3));
    assertThat(counted.select("[data-attempt]")).hasSize(2);
    assertThat(
            staff
                .get(pathOf(student) + "?attempt=2")
                .page()
                .select("[data-divergence]")
                .eachAttr("data-divergence"))
        .containsExactly("p", "f.1");
    assertThat(staff.get(pathOf(student) + "?attempt=3").status()).isEqualTo(404);
  }

  @Test
  void lookingAtAStudentDoesNotFixTheirTaskAndADraftIsShown() {
    Student student = room.enrol("Student", 1);

    assertThat(staff.get(pathOf(student)).text()).contains("No worksheet has been handed in");
    assertThat(staff.get(pathOf(student) + "/solution").text())
        .contains(room.solution(student).coding().toString());
    assertThat(room.grade(student).opened()).isFalse();
    room.saveDraft(student, Map.of("h", "77"));
    assertThat(staff.get(pathOf(student)).page().select("[name=h]").val()).isEqualTo("77");
  }
}
