package shiftlab.web.lti;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.course.Erasure;
import shiftlab.course.StoredRows;
import shiftlab.course.people.Identity;
import shiftlab.course.people.Student;
import shiftlab.testing.Campus;
import shiftlab.testing.Client;
import shiftlab.testing.platform.Dialect;
import shiftlab.testing.platform.Health;
import shiftlab.testing.platform.Role;
import shiftlab.testing.platform.StandIn;
import shiftlab.testing.platform.User;

/** Which line each of a platform's students gets, by a launch or from its list. */
class PeopleTest {
  private static final String LIST = "/courses/1/platform";

  private LinkedClass linked = new LinkedClass();

  @AfterEach
  void stop() {
    linked.close();
  }

  private User student(String family, String given, String email) {
    return linked.campus.student(family, given, email);
  }

  private Client.Answer fetch() {
    return linked.staff.send(LIST, Map.of());
  }

  private Client.Answer save(Client.Answer preview, Map<String, String> changes) {
    Client.Answer seen = linked.staff.submit(preview, changes);
    return linked.staff.submit(seen, Map.of("save", seen.page().select("button[name=save]").val()));
  }

  private List<String> lines() {
    return linked.students().stream()
        .map(one -> (one.group() + " " + one.number() + " " + one.name()).strip())
        .toList();
  }

  @Test
  void aNameAloneClaimsNoLineAndTheListOffersAMergerThatKeepsThePlace() {
    Student listed = linked.listed("Лис Анна Петрівна", 7, "");
    User anna = student("Лис", "Анна", "anna@example.test");
    Student made = linked.lineOf(anna);
    assertThat(made.id()).isNotEqualTo(listed.id());
    linked.override(made, "40");
    Campus.awaitGrade(linked.activity, anna, "40");

    save(fetch(), Map.of());
    Client.Answer merging =
        linked.staff.get(
            linked
                .staff
                .get("/courses/1/students")
                .page()
                .select("[data-clashes] a[href*=merge]")
                .attr("href"));
    linked.staff.submit(merging, Map.of("apply", merging.page().select("[name=apply]").val()));

    assertThat(lines()).containsExactly("КН-21 7 Лис Анна Петрівна");
    assertThat(linked.lineOf(anna).identity().email()).isEqualTo(anna.email());
    linked.awaitRow("sent", "40 of 100");
  }

  @ParameterizedTest
  @CsvSource({"Лис, Анна, true", "Lys, Anna, true", "Лис, Ганна, true", "Вовк, Анна, false"})
  void anEmailClaimsALineUnlessTheNameIsAnothers(String family, String given, boolean claims) {
    Student listed = linked.listed("Лис Анна Петрівна", 7, "Anna@example.test");
    Student line = linked.lineOf(student(family, given, "anna@example.test"));
    assertThat(line.id() == listed.id()).isEqualTo(claims);
    assertThat(linked.students())
        .filteredOn(one -> !one.identity().email().isEmpty())
        .containsExactly(listed);
  }

  @Test
  void aLinkedLineIsClaimedByNoOtherUserAndByNoJoinLink() {
    Student listed = linked.listed("Лис Анна", 7, "anna@example.test");
    assertThat(linked.lineOf(student("Лис", "Анна", "anna@example.test"))).isEqualTo(listed);
    assertThat(linked.lineOf(student("Лис", "Анна", "anna@example.test")).id())
        .isNotEqualTo(listed.id());
    assertThat(
            linked
                .site
                .lab()
                .codes()
                .join(1, listed.identity(), "form")
                .orElseThrow()
                .student()
                .id())
        .isNotEqualTo(listed.id());
  }

  @Test
  void aRemovedStudentStaysOutAndAnUnlinkedOneIsSignedOut() {
    User anna = student("Лис", "Анна", "");
    Student line = linked.lineOf(anna);
    linked.site.lab().students().setRemoved(line, true);
    assertThat(linked.campus.open(linked.activity, anna).text()).contains("You were removed");
    assertThat(fetch().form().get("order")).isBlank();

    linked.site.lab().students().setRemoved(line, false);
    Client browser = linked.campus.signedIn(linked.activity, anna);
    linked.staff.send("/courses/1/students/" + line.id() + "/unlink", Map.of());
    assertThat(browser.get("/my").path()).isEqualTo("/signin");
    assertThat(linked.lineOf(anna).id()).isNotEqualTo(line.id());
  }

  @Test
  void erasingAStudentErasesTheirLinkAndTheArchiveHoldsIt() throws IOException {
    Student line = linked.lineOf(student("Лис", "Анна", "erased@example.test"));
    linked.override(line, "40");
    linked.awaitRow("sent", "Лис");
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    new StoredRows(linked.site.lab()).write(linked.room.course(), rows);
    assertThat(rows.toString(UTF_8))
        .contains("\"lti_student\":[{", "\"lti_score\":[{")
        .doesNotContain(linked.activity.custom().get("assignment"));

    new Erasure(linked.site.lab()).erase(line);
    assertThat(linked.column("SELECT 1 FROM lti_student UNION SELECT 1 FROM lti_score")).isEmpty();
  }

  @Test
  void theListIsNumberedBySurnameAndHoldsOnlyActiveStudents() {
    linked.lineOf(student("Яр", "Олег", ""));
    student("Ґава & <Син>", "Іван", "");
    User anna = student("Гай", "Анна", "");
    var course = linked.campus.course();
    course.suspend(student("Відсутній", "Петро", ""));
    course.enrol("Мама", "Гай", "", Role.OBSERVER);
    linked.campus.open(linked.activity, course.enrol("Ярина", "Асистентка", "", Role.ASSISTANT));

    assertThat(save(fetch(), Map.of()).text()).contains("The list is saved");

    assertThat(lines()).containsExactly("1 Гай Анна", "2 Ґава & <Син> Іван", "3 Яр Олег");
    assertThat(linked.lineOf(anna).number()).isEqualTo(1);
  }

  @Test
  void theInstructorOrdersAndGroupsTheListAndTheNextFetchKeepsThat() {
    User first = student("Коваль", "Іван", "one@example.test");
    User second = student("Коваль", "Іван", "two@example.test");
    student("Бук", "Ада", "");
    student("Зайвий", "Гість", "");
    String order =
        "КН-21:\nКоваль Іван, two@example.test\nКоваль Іван, one@example.test\nКН-22:\nБук Ада";

    assertThat(save(fetch(), Map.of("order", order + "\nХтось Інший")).text())
        .contains("“Хтось Інший” is not on");
    assertThat(lines()).isEmpty();
    save(fetch(), Map.of("order", "\u00a0" + order.replace("\n", " \r\n\r\n")));

    assertThat(lines())
        .containsExactly("КН-21 1 Коваль Іван", "КН-21 2 Коваль Іван", "КН-22 1 Бук Ада");
    assertThat(List.of(linked.lineOf(second).number(), linked.lineOf(first).number()))
        .containsExactly(1, 2);
    assertThat(fetch().form().get("order").strip()).isEqualTo("Зайвий Гість\n" + order);
  }

  @Test
  void aChangedOrderIsSeenBeforeItIsSavedAndSurvivesARestart() {
    student("Бук", "Ада", "");
    student("Яр", "Олег", "");
    Client.Answer preview = fetch();
    linked.site.restart();
    linked.platform.health(Health.DOWN);
    assertThat(linked.staff.submit(preview, Map.of("order", "Яр Олег")).form())
        .containsEntry("order", "Яр Олег");
    linked.platform.health(Health.UP);
    Client.Answer again =
        linked.staff.submit(
            preview,
            Map.of(
                "order",
                "Яр Олег\nБук Ада",
                "save",
                preview.page().select("button[name=save]").val()));
    assertThat(lines()).isEmpty();
    save(again, Map.of());
    assertThat(lines()).containsExactly("1 Яр Олег", "2 Бук Ада");
  }

  @Test
  void anImportedListKeepsItsPlacesAndNamesakesAreAskedAbout() {
    Student anna = linked.listed("Лис Анна Петрівна", 7, "");
    linked.listed("Коваль Іван Ілліч", 3, "");
    Student ivan = linked.listed("Коваль Іван Юрійович", 4, "");
    User annaThere = student("Лис", "Анна", "anna@example.test");
    User ivanThere = student("Коваль", "Іван", "ivan@example.test");
    assertThat(linked.staff.get("/assignments/1").page().select("[data-next]").attr("data-next"))
        .isEqualTo("match");

    Client.Answer preview = fetch();
    String question =
        preview.page().select("[data-questions] input[value=" + ivan.id() + "]").attr("name");
    save(preview, Map.of(question, "" + ivan.id()));

    assertThat(lines())
        .containsExactly(
            "КН-21 3 Коваль Іван Ілліч",
            "КН-21 4 Коваль Іван Юрійович",
            "КН-21 7 Лис Анна Петрівна");
    assertThat(linked.lineOf(annaThere).id()).isEqualTo(anna.id());
    assertThat(linked.lineOf(ivanThere).id()).isEqualTo(ivan.id());
  }

  @Test
  void aNewUserOnTheListNeverGetsTheLineOfOneWhoLeft() {
    User old = student("Лис", "Анна", "anna@example.test");
    Student line = linked.lineOf(old);
    linked.campus.course().suspend(old);
    User fresh = student("Лис", "Анна", "anna@example.test");
    save(fetch(), Map.of());
    assertThat(linked.lineOf(fresh).id()).isNotEqualTo(line.id());
  }

  @Test
  void aPlatformWithoutNamesLeavesTheNamesThatStaffGave() {
    linked.platform.shareNames(false);
    User anna = student("Лис", "Анна", "anna@example.test");
    Student line = linked.lineOf(anna);
    assertThat(line.name()).isEqualTo("LTI " + anna.id());
    linked.site.lab().students().update(line, new Identity("Лис Анна", "", 1, "", ""));

    Client.Answer preview = fetch();
    assertThat(preview.text()).contains("sends no names");
    save(preview, Map.of());
    assertThat(lines()).containsExactly("1 Лис Анна");
  }

  @Test
  void namesThatComeLaterReplaceThePlaceholders() {
    linked.platform.shareNames(false);
    User anna = student("Лис", "Анна", "");
    User assistant = linked.campus.course().enrol("Ярина", "Бук", "", Role.ASSISTANT);
    linked.lineOf(anna);
    linked.campus.open(linked.activity, assistant);
    linked.platform.shareNames(true);
    assertThat(linked.lineOf(anna).name()).isEqualTo("Лис Анна");
    assertThat(linked.campus.open(linked.activity, assistant).page().select(".who").text())
        .isEqualTo("Бук Ярина");
  }

  @ParameterizedTest
  @CsvSource({
    "Іжакевич Юрій Павлович, ''",
    "Їжакевич Юрій Павлович, private@example.test",
    "Їжакевич Юрко, ''"
  })
  void aLineThatIsSpeltDifferentlyIsAskedAboutAndTheAnswerSurvivesAReordering(
      String name, String email) {
    Student listed = linked.listed(name, 7, email);
    linked.listed("Відсутній Петро", 8, "");
    User yurii = student("Їжакевич", "Юрій", "yurii@example.test");
    student("Бук", "Ада", "");
    Client.Answer preview = fetch();
    String question =
        preview.page().select("[data-questions] input[value=" + listed.id() + "]").attr("name");

    save(preview, Map.of(question, "" + listed.id(), "order", "Їжакевич Юрій\nБук Ада"));

    assertThat(linked.lineOf(yurii))
        .extracting(Student::id, Student::number, Student::name)
        .containsExactly(listed.id(), 7, name);
    assertThat(linked.staff.get(LIST).page().select("[data-unlinked] a").eachText())
        .singleElement()
        .asString()
        .startsWith("Відсутній");
  }

  @Test
  void twoOfThePlatformsUsersAreNotMerged() {
    Student one = linked.lineOf(student("Коваль", "Іван", "one@example.test"));
    Student two = linked.lineOf(student("Коваль", "Іван", "two@example.test"));
    String path = "/courses/1/students/" + one.id();
    assertThat(linked.staff.get(path + "/merge?with=" + two.id()).text())
        .contains("two different people", "one@", "two@");
    linked.staff.send(path + "/unlink", Map.of());
    assertThat(linked.staff.get(path + "/merge?with=" + two.id()).status()).isEqualTo(200);
  }

  @Test
  void aTeacherWhoSwitchesRoleGetsNoLineUntilRemovedFromTheStaff() {
    User teacher = linked.campus.course().enrol(linked.campus.teacher(), Role.STUDENT);
    assertThat(linked.campus.open(linked.activity, teacher).text()).contains("You are a teacher");
    assertThat(lines()).isEmpty();
    linked.staff.send("/courses/1/staff/remove", Map.of("instructor", "2"));
    assertThat(linked.campus.open(linked.activity, teacher).path()).isEqualTo("/my/1/sheet");
  }

  @ParameterizedTest
  @CsvSource({"MOODLE, 3", "CANVAS, 5"})
  void everyPageOfTheListIsFetched(Dialect dialect, int pages) {
    linked.close();
    linked = new LinkedClass(dialect);
    List<User> users =
        IntStream.range(0, 230)
            .mapToObj(i -> student("Студент" + i, "Вигаданий", i + "@example.test"))
            .toList();
    linked
        .campus
        .course()
        .enrol(
            "Test", "Student", "", dialect == Dialect.CANVAS ? Role.TEST_STUDENT : Role.OBSERVER);
    save(fetch(), Map.of());
    assertThat(linked.platform.calls("roster")).isEqualTo(pages);
    assertThat(
            linked.column(
                "SELECT user_id || ' ' || email FROM lti_student JOIN student ON student.id = student_id"))
        .containsExactlyInAnyOrderElementsOf(
            users.stream().map(user -> user.id() + " " + user.email()).toList());
  }

  @Test
  void aListThatCannotBeHadWholeNamesTheCause() {
    student("Лис", "Анна", "");
    linked.platform.blockToolKeys(true);
    assertThat(fetch().text()).contains("cannot fetch Shiftlab’s keys");
    linked.platform.blockToolKeys(false);
    try (StandIn other = new StandIn(Dialect.MOODLE, linked.site.clock())) {
      linked.platform.setNextPageUrl(other.root() + "/courses/1/members");
      assertThat(fetch().text()).contains("not among its registered");
      assertThat(other.calls("roster")).isZero();
    }
    linked.platform.setNextPageUrl(
        linked.platform.root() + "/courses/" + linked.campus.course().id() + "/members");
    assertThat(fetch().text()).contains("too large");
    linked.platform.health(Health.DOWN);
    assertThat(fetch().text()).contains("not available", "503");
    linked.platform.health(Health.UP);
    linked.platform.revokeTokens();
    linked.platform.withholdScope(
        "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly");
    assertThat(fetch().text()).contains("switched off");
  }
}
