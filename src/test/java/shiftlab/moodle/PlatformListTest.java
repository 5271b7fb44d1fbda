package shiftlab.moodle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.account.Identity;
import shiftlab.account.Student;
import shiftlab.app.Wiring;
import shiftlab.assignment.Settings;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.platform.Dialect;
import shiftlab.testing.platform.Health;
import shiftlab.testing.platform.StandIn;
import shiftlab.testing.platform.StandInRole;
import shiftlab.testing.platform.User;

/** Fetching a platform's list, ordering it, and matching it to the course's. */
class PlatformListTest {
  private LinkedClass linked = new LinkedClass();

  @AfterEach
  void stop() {
    linked.close();
  }

  @Test
  void theListIsNumberedBySurnameAndHoldsOnlyActiveStudents() {
    linked.lineOf(linked.campus.student("Яр", "Олег", ""));
    linked.campus.student("Ґава & <Син>", "Іван", "");
    User anna = linked.campus.student("Гай", "Анна", "");
    var course = linked.campus.course();
    course.suspend(linked.campus.student("Відсутній", "Петро", ""));
    course.enrol("Мама", "Гай", "", StandInRole.OBSERVER);
    linked.campus.open(
        linked.activity, course.enrol("Ярина", "Асистентка", "", StandInRole.ASSISTANT));

    assertThat(linked.save(linked.fetch(), Map.of()).text()).contains("The list is saved");

    assertThat(linked.lines()).containsExactly("1 Гай Анна", "2 Ґава & <Син> Іван", "3 Яр Олег");
    assertThat(linked.lineOf(anna).number()).isEqualTo(1);
  }

  @Test
  void theInstructorOrdersAndGroupsTheListAndTheNextFetchKeepsThat() {
    User first = linked.campus.student("Коваль", "Іван", "one@example.test");
    User second = linked.campus.student("Коваль", "Іван", "two@example.test");
    linked.campus.student("Бук", "Ада", "");
    linked.campus.student("Зайвий", "Гість", "");
    String order =
        "КН-21:\nКоваль Іван, two@example.test\nКоваль Іван, one@example.test\nКН-22:\nБук Ада";

    assertThat(linked.save(linked.fetch(), Map.of("order", order + "\nХтось Інший")).text())
        .contains("“Хтось Інший” is not on");
    assertThat(linked.lines()).isEmpty();
    linked.save(linked.fetch(), Map.of("order", "\u00a0" + order.replace("\n", " \r\n\r\n")));

    assertThat(linked.lines())
        .containsExactly("КН-21 1 Коваль Іван", "КН-21 2 Коваль Іван", "КН-22 1 Бук Ада");
    assertThat(List.of(linked.lineOf(second).number(), linked.lineOf(first).number()))
        .containsExactly(1, 2);
    assertThat(linked.fetch().form().get("order").strip()).isEqualTo("Зайвий Гість\n" + order);
  }

  @Test
  void aChangedOrderIsSeenBeforeItIsSavedAndSurvivesARestart() {
    linked.campus.student("Бук", "Ада", "");
    linked.campus.student("Яр", "Олег", "");
    Client.Answer preview = linked.fetch();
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
    assertThat(linked.lines()).isEmpty();
    linked.save(again, Map.of());
    assertThat(linked.lines()).containsExactly("1 Яр Олег", "2 Бук Ада");
  }

  @Test
  void anImportedListKeepsItsPlacesAndNamesakesAreAskedAbout() {
    Student anna = linked.listed("Лис Анна Петрівна", 7, "");
    linked.listed("Коваль Іван Ілліч", 3, "");
    Student ivan = linked.listed("Коваль Іван Юрійович", 4, "");
    User annaThere = linked.campus.student("Лис", "Анна", "anna@example.test");
    User ivanThere = linked.campus.student("Коваль", "Іван", "ivan@example.test");
    assertThat(linked.staff.get("/assignments/1").page().select("[data-next]").attr("data-next"))
        .isEqualTo("match");

    Client.Answer preview = linked.fetch();
    String question =
        preview.page().select("[data-questions] input[value=" + ivan.id() + "]").attr("name");
    linked.save(preview, Map.of(question, "" + ivan.id()));

    assertThat(linked.lines())
        .containsExactly(
            "КН-21 3 Коваль Іван Ілліч",
            "КН-21 4 Коваль Іван Юрійович",
            "КН-21 7 Лис Анна Петрівна");
    assertThat(linked.lineOf(annaThere).id()).isEqualTo(anna.id());
    assertThat(linked.lineOf(ivanThere).id()).isEqualTo(ivan.id());
  }

  @Test
  void aRemovedStudentIsNamedTakesNoNumberAndComesBackOnlyByATick() {
    Student ada = linked.lineOf(linked.campus.student("Бук", "Ада", ""));
    Student anna = linked.listed("Лис Анна", 7, "anna@example.test");
    User annaThere = linked.campus.student("Лис", "Анна", "anna@example.test");
    linked.campus.student("Яр", "Олег", "");
    Stream.of(ada, anna).forEach(one -> linked.site.wiring().students().setRemoved(one, true));

    Client.Answer preview = linked.fetch();
    linked.save(preview, Map.of("renumber", "on"));
    assertThat(preview.page().select("[data-removed] label")).hasSize(2);
    assertThat(linked.students())
        .filteredOn(one -> !one.removed())
        .extracting(one -> one.number() + " " + one.name())
        .containsExactly("1 Яр Олег");
    assertThat(linked.campus.open(linked.activity, annaThere).status()).isEqualTo(403);

    linked.save(linked.fetch(), Map.of("restore-" + anna.id(), "on"));
    assertThat(linked.students())
        .filteredOn(Student::removed)
        .extracting(Student::id)
        .containsExactly(ada.id());
  }

  @Test
  void aMoveIntoAGroupTypedInLatinOffersAnExcuseAndHerLaunchThenSaysSo() {
    Student anna = linked.listed("Лис Анна", 1, "anna@example.test");
    linked.listed("Вовк Ігор", 2, "");
    User annaThere = linked.campus.student("Лис", "Анна", "anna@example.test");
    linked.lineOf(annaThere);
    Wiring wiring = linked.site.wiring();
    wiring.students().add(anna.courseId(), new Identity("Сич Юрій", "КН-22", 1, "", ""));
    Settings settings = linked.room.assignment().settings();
    Classroom old =
        Classroom.of(
            wiring,
            wiring
                .assignments()
                .create(linked.room.course(), settings.forGroups(List.of("КН-21"))));
    old.handIn(anna, old.right(anna));
    linked.room.change(unused -> settings.forGroups(List.of("КН-22")));

    linked.save(
        linked.staff.submit(linked.fetch(), Map.of("order", "KN-22:\nЛис Анна")),
        Map.of("excuse-" + anna.id() + "-1", "on"));

    assertThat(linked.lines()).contains("КН-22 2 Лис Анна");
    assertThat(linked.campus.open(linked.activity, annaThere).page().text())
        .contains("You are excused");
  }

  @Test
  void aNewUserOnTheListNeverGetsTheLineOfOneWhoLeft() {
    User old = linked.campus.student("Лис", "Анна", "anna@example.test");
    Student line = linked.lineOf(old);
    linked.campus.course().suspend(old);
    User fresh = linked.campus.student("Лис", "Анна", "anna@example.test");
    linked.save(linked.fetch(), Map.of());
    assertThat(linked.lineOf(fresh).id()).isNotEqualTo(line.id());
  }

  @Test
  void aPlatformWithoutNamesLeavesTheNamesThatStaffGave() {
    linked.platform.shareNames(false);
    User anna = linked.campus.student("Лис", "Анна", "anna@example.test");
    Student line = linked.lineOf(anna);
    assertThat(line.name()).isEqualTo("LTI " + anna.id());
    linked.site.wiring().students().update(line, new Identity("Лис Анна", "", 1, "", ""));

    Client.Answer preview = linked.fetch();
    assertThat(preview.text()).contains("sends no names");
    linked.save(preview, Map.of());
    assertThat(linked.lines()).containsExactly("1 Лис Анна");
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
    User yurii = linked.campus.student("Їжакевич", "Юрій", "yurii@example.test");
    linked.campus.student("Бук", "Ада", "");
    Client.Answer preview = linked.fetch();
    String question =
        preview.page().select("[data-questions] input[value=" + listed.id() + "]").attr("name");

    linked.save(preview, Map.of(question, "" + listed.id(), "order", "Їжакевич Юрій\nБук Ада"));

    assertThat(linked.lineOf(yurii))
        .extracting(Student::id, Student::number, Student::name)
        .containsExactly(listed.id(), 7, name);
    assertThat(linked.staff.get(LinkedClass.LIST).page().select("[data-unlinked] a").eachText())
        .singleElement()
        .asString()
        .startsWith("Відсутній");
  }

  @ParameterizedTest
  @CsvSource({"MOODLE, 3", "CANVAS, 5"})
  void everyPageOfTheListIsFetched(Dialect dialect, int pages) {
    linked.close();
    linked = new LinkedClass(dialect);
    List<User> users =
        IntStream.range(0, 230)
            .mapToObj(i -> linked.campus.student("Студент" + i, "Вигаданий", i + "@example.test"))
            .toList();
    linked
        .campus
        .course()
        .enrol(
            "Test",
            "Student",
            "",
            dialect == Dialect.CANVAS ? StandInRole.TEST_STUDENT : StandInRole.OBSERVER);
    linked.save(linked.fetch(), Map.of());
    assertThat(linked.platform.calls("roster")).isEqualTo(pages);
    assertThat(
            linked.column(
                "SELECT user_id || ' ' || email FROM lti_student JOIN student ON student.id = student_id"))
        .containsExactlyInAnyOrderElementsOf(
            users.stream().map(user -> user.id() + " " + user.email()).toList());
  }

  @Test
  void aListThatCannotBeHadWholeNamesTheCause() {
    linked.campus.student("Лис", "Анна", "");
    linked.platform.blockToolKeys(true);
    assertThat(linked.fetch().text()).contains("cannot fetch Shiftlab’s keys");
    linked.platform.blockToolKeys(false);
    try (StandIn other = new StandIn(Dialect.MOODLE, linked.site.clock())) {
      linked.platform.setNextPageUrl(other.root() + "/courses/1/members");
      assertThat(linked.fetch().text()).contains("not among its registered");
      assertThat(other.calls("roster")).isZero();
    }
    linked.platform.setNextPageUrl(
        linked.platform.root() + "/courses/" + linked.campus.course().id() + "/members");
    assertThat(linked.fetch().text()).contains("too large");
    linked.platform.health(Health.DOWN);
    assertThat(linked.fetch().text()).contains("not available", "503");
    linked.platform.health(Health.UP);
    linked.platform.revokeTokens();
    linked.platform.withholdScope(
        "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly");
    assertThat(linked.fetch().text()).contains("switched off");
  }
}
