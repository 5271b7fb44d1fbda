package shiftlab.moodle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.account.Student;
import shiftlab.export.StoredRows;
import shiftlab.testing.Campus;
import shiftlab.testing.Client;
import shiftlab.testing.platform.StandInRole;
import shiftlab.testing.platform.User;

/** Which line a platform's student gets by a launch, and how that link ends. */
class PeopleTest {
  private final LinkedClass linked = new LinkedClass();

  @AfterEach
  void stop() {
    linked.close();
  }

  @Test
  void aNameAloneClaimsNoLineAndTheListOffersAMergerThatKeepsThePlace() {
    Student listed = linked.listed("Лис Анна Петрівна", 7, "");
    User anna = linked.campus.student("Лис", "Анна", "anna@example.test");
    Student made = linked.lineOf(anna);
    assertThat(made.id()).isNotEqualTo(listed.id());
    linked.override(made, "40");
    Campus.awaitGrade(linked.activity, anna, "40");

    linked.save(linked.fetch(), Map.of());
    Client.Answer merging =
        linked.staff.get(
            linked
                .staff
                .get("/courses/1/students")
                .page()
                .select("[data-clashes] a[href*=merge]")
                .attr("href"));
    linked.staff.submit(merging, Map.of("apply", merging.page().select("[name=apply]").val()));

    assertThat(linked.lines()).containsExactly("КН-21 7 Лис Анна Петрівна");
    assertThat(linked.lineOf(anna).identity().email()).isEqualTo(anna.email());
    linked.awaitRow("sent", "40 of 100");
  }

  @ParameterizedTest
  @CsvSource({"Лис, Анна, true", "Lys, Anna, true", "Лис, Ганна, true", "Вовк, Анна, false"})
  void anEmailClaimsALineUnlessTheNameIsAnothers(String family, String given, boolean claims) {
    Student listed = linked.listed("Лис Анна Петрівна", 7, "Anna@example.test");
    Student line = linked.lineOf(linked.campus.student(family, given, "anna@example.test"));
    assertThat(line.id() == listed.id()).isEqualTo(claims);
    assertThat(linked.students())
        .filteredOn(one -> !one.identity().email().isEmpty())
        .containsExactly(listed);
  }

  @Test
  void aLinkedLineIsClaimedByNoOtherUserAndByNoJoinLink() {
    Student listed = linked.listed("Лис Анна", 7, "anna@example.test");
    assertThat(linked.lineOf(linked.campus.student("Лис", "Анна", "anna@example.test")))
        .isEqualTo(listed);
    assertThat(linked.lineOf(linked.campus.student("Лис", "Анна", "anna@example.test")).id())
        .isNotEqualTo(listed.id());
    assertThat(
            linked
                .site
                .wiring()
                .joining()
                .join(1, listed.identity(), "form", 0)
                .orElseThrow()
                .student()
                .id())
        .isNotEqualTo(listed.id());
  }

  @Test
  void aRemovedStudentStaysOutAndAnUnlinkedOneIsSignedOut() {
    User anna = linked.campus.student("Лис", "Анна", "");
    Student line = linked.lineOf(anna);
    linked.site.wiring().students().setRemoved(line, true);
    assertThat(linked.campus.open(linked.activity, anna).text()).contains("You were removed");
    linked.save(linked.fetch(), Map.of());
    assertThat(linked.students()).extracting(Student::removed).containsExactly(true);

    linked.site.wiring().students().setRemoved(line, false);
    Client browser = linked.campus.signedIn(linked.activity, anna);
    linked.staff.send("/courses/1/students/" + line.id() + "/unlink", Map.of());
    assertThat(browser.get("/my").path()).isEqualTo("/signin");
    assertThat(linked.lineOf(anna).id()).isNotEqualTo(line.id());
  }

  @Test
  void erasingAStudentErasesTheirLinkAndTheArchiveHoldsIt() throws IOException {
    Student line = linked.lineOf(linked.campus.student("Лис", "Анна", "erased@example.test"));
    linked.override(line, "40");
    linked.awaitRow("sent", "Лис");
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    new StoredRows(linked.site.wiring().database()).write(linked.room.course(), rows);
    assertThat(rows.toString(UTF_8))
        .contains("\"lti_student\":[{", "\"lti_score\":[{")
        .doesNotContain(linked.activity.custom().get("assignment"));

    linked.site.wiring().erasure().erase(line);
    assertThat(linked.column("SELECT 1 FROM lti_student UNION SELECT 1 FROM lti_score")).isEmpty();
  }

  @Test
  void namesThatComeLaterReplaceThePlaceholders() {
    linked.platform.shareNames(false);
    User anna = linked.campus.student("Лис", "Анна", "");
    User assistant = linked.campus.course().enrol("Ярина", "Бук", "", StandInRole.ASSISTANT);
    linked.lineOf(anna);
    linked.campus.open(linked.activity, assistant);
    linked.platform.shareNames(true);
    assertThat(linked.lineOf(anna).name()).isEqualTo("Лис Анна");
    assertThat(linked.campus.open(linked.activity, assistant).page().select(".who").text())
        .isEqualTo("Бук Ярина");
  }

  @Test
  void twoOfThePlatformsUsersAreNotMerged() {
    Student one = linked.lineOf(linked.campus.student("Коваль", "Іван", "one@example.test"));
    Student two = linked.lineOf(linked.campus.student("Коваль", "Іван", "two@example.test"));
    String path = "/courses/1/students/" + one.id();
    assertThat(linked.staff.get(path + "/merge?with=" + two.id()).text())
        .contains("two different people", "one@", "two@");
    linked.staff.send(path + "/unlink", Map.of());
    assertThat(linked.staff.get(path + "/merge?with=" + two.id()).status()).isEqualTo(200);
  }

  @Test
  void aTeacherWhoSwitchesRoleGetsNoLineUntilRemovedFromTheStaff() {
    User teacher = linked.campus.course().enrol(linked.campus.teacher(), StandInRole.STUDENT);
    assertThat(linked.campus.open(linked.activity, teacher).text()).contains("You are a teacher");
    assertThat(linked.lines()).isEmpty();
    linked.staff.send("/courses/1/staff/2/remove", Map.of());
    assertThat(linked.campus.open(linked.activity, teacher).path()).isEqualTo("/my/1/sheet");
  }
}
