package shiftlab.moodle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.account.Student;
import shiftlab.testing.Client;
import shiftlab.testing.platform.User;

/** A platform's user gets a line that is not empty only from staff. */
class ClaimingLaunchTest {
  private static final String EMAIL = "anna@example.test";

  private final LinkedClass linked = new LinkedClass();

  @AfterEach
  void stop() {
    linked.close();
  }

  private Student graded(String name, int number, String email) {
    Student line = linked.listed(name, number, email);
    linked.override(line, "77");
    return line;
  }

  private List<String> mergers() {
    return linked
        .staff
        .get("/courses/1/students")
        .page()
        .select("[data-clashes] a[href*=merge]")
        .eachAttr("href");
  }

  @ParameterizedTest
  @CsvSource({"Лис, Анна", "Lys, Anna"})
  void aGradedLineIsNotClaimedUntilStaffMergeIt(String family, String given) {
    Student listed = graded("Лис Анна Петрівна", 7, EMAIL);
    User anna = linked.campus.student(family, given, EMAIL);

    assertThat(linked.lineOf(anna).id()).isNotEqualTo(listed.id());
    assertThat(linked.campus.open(linked.activity, anna).text()).contains("to merge the two");
    assertThat(linked.staff.get(linked.room.staffPath()).page().select("[data-second-lines] a"))
        .hasSize(1);
    assertThat(mergers()).hasSize(1);

    Client.Answer merging = linked.staff.get(mergers().get(0));
    linked.staff.submit(merging, Map.of("apply", merging.page().select("[name=apply]").val()));
    assertThat(linked.lines()).containsExactly("КН-21 7 Лис Анна Петрівна");
    assertThat(linked.room.grade(linked.lineOf(anna)).points()).isEqualByComparingTo("77");
    assertThat(linked.campus.open(linked.activity, anna).text()).doesNotContain("to merge the two");
  }

  @ParameterizedTest
  @CsvSource({
    "Лис Анна, Vovk, Anna, false",
    "Anna Lys, Вовк, Анна, false",
    "Anna Lys, Лис, Анна, true",
    "Хмельницький Юрій, Khmelnytskyi, Yurii, true",
    "Хмельницький Юрій, Hmelnitskiy, Yuriy, true",
    "Щербак-Ґудзь Ія, Scherbak-Gudz, Iia, true",
    "Заїка Мар’яна, Zayika, Maryana, true",
    "Євтушенко Ія, Yevtushenko, Iya, true"
  })
  void aSurnameIsComparedAcrossScripts(String name, String family, String given, boolean claims) {
    Student listed = linked.listed(name, 7, EMAIL);
    Student line = linked.lineOf(linked.campus.student(family, given, EMAIL));
    assertThat(line.id() == listed.id()).isEqualTo(claims);
    assertThat(mergers()).hasSize(claims ? 0 : 1);
  }

  @Test
  void aRemovedStudentWithAGradeGetsNeitherThatLineNorAnother() {
    linked.site.wiring().students().setRemoved(graded("Лис Анна", 7, EMAIL), true);
    User anna = linked.campus.student("Лис", "Анна", EMAIL);

    assertThat(linked.campus.open(linked.activity, anna).text()).contains("You were removed");
    assertThat(linked.column("SELECT 1 FROM lti_student")).isEmpty();
  }

  @Test
  void aFetchedListAsksBeforeItGivesAGradedLine() {
    Student listed = graded("Лис Анна", 7, "");
    User namesake = linked.campus.student("Лис", "Анна", "other@example.test");

    Client.Answer preview = linked.fetch();
    assertThat(preview.page().select("[data-questions] input[required]:not([checked])")).hasSize(2);
    linked.save(preview, Map.of());

    assertThat(linked.lineOf(namesake).id()).isNotEqualTo(listed.id());
  }

  @Test
  void aClassThatHasWorkedByCodesIsLinkedByOneAnswer() {
    List<String> surnames = List.of("Вовк", "Лис", "Сич");
    for (String surname : surnames) {
      graded(surname + " Анна", surnames.indexOf(surname) + 1, "");
      linked.campus.student(surname, "Анна", "");
    }

    Client.Answer preview = linked.fetch();
    assertThat(preview.page().select("[data-questions] [required]").eachAttr("name"))
        .containsOnly("who-all");
    linked.save(preview, Map.of("who-all", "same"));

    assertThat(linked.students()).hasSize(3);
    assertThat(linked.column("SELECT 1 FROM lti_student")).hasSize(3);
  }
}
