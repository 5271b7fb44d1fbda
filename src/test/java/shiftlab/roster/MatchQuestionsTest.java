package shiftlab.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.account.AccessCode;
import shiftlab.account.Identity;
import shiftlab.account.Student;
import shiftlab.testing.Client;

class MatchQuestionsTest extends PeopleFixture {
  private static final String HEAD = "№;ПІБ;Група;Email;ID\n";

  private Client.Answer previewFile(String name) throws IOException {
    return preview(Files.readString(Path.of("src/test/resources/pairs", name + ".csv")));
  }

  private static List<String> options(Client.Answer preview) {
    return preview.page().select("[data-questions] label").eachText();
  }

  /** Answers the questions in order: with a student, or with null for somebody new. */
  private Client.Answer answer(Client.Answer preview, Student... chosen) {
    Map<String, String> answers = new HashMap<>();
    List<Element> questions = preview.page().select("[data-questions] fieldset");
    assertThat(questions).hasSameSizeAs(chosen);
    for (int i = 0; i < chosen.length; i++) {
      answers.put(
          questions.get(i).select("input").attr("name"),
          chosen[i] == null ? "0" : "" + chosen[i].id());
    }
    return press(preview, "save", answers);
  }

  @Test
  void aRenamedGroupKeepsItsTermsAndGrades() throws IOException {
    save(previewFile("group-rename-1"));
    passTheDeadlineWithExtraDaysFor("КН-21");
    Student anna = handsIn(students().get(0));

    Client.Answer preview = previewFile("group-rename-2");
    assertThat(preview.page().select("[data-changes]").text())
        .contains("КН-21 is now called КН-31");
    assertThat(preview.page().select("[data-regrade]")).isEmpty();
    save(preview);

    assertThat(lines()).containsExactly("КН-31 1 Лис Анна", "КН-31 2 Вовк Ігор");
    assertThat(points(anna)).isEqualByComparingTo("100");
    assertThat(log()).first().isEqualTo("GROUP КН-21 > КН-31");
  }

  @Test
  void groupsThatAllMoveUpAYearKeepTheirOwnTermsAndThoseLeftOffFollow() {
    save(
        preview(
            "ПІБ;Група\nЛис Анна;КН-11\nВовк Ігор;КН-11\nДуб Лев;КН-11\nСич Юрій;КН-21\nКрук Ольга;КН-21"));
    passTheDeadlineWithExtraDaysFor("КН-11");
    students().forEach(this::handsIn);

    Client.Answer preview =
        preview("ПІБ;Група\nЛис Анна;КН-21\nВовк Ігор;КН-21\nСич Юрій;КН-31\nКрук Ольга;КН-31");
    assertThat(preview.page().select("[data-missing] li").eachText())
        .containsExactly("Дуб Лев, КН-21 No. 3");
    save(preview);

    assertThat(students())
        .extracting(one -> one.group() + " " + points(one).intValue())
        .containsExactly("КН-21 100", "КН-21 100", "КН-21 100", "КН-31 80", "КН-31 80");
  }

  @Test
  void aWholeGroupUnderANewNameIsKnownByItsNamesAlone() {
    String names =
        "Лис Анна\nВовк Ігор\nДуб Лев\nСич Юрій\nКрук Ольга\nШпак Олег\nБойко Іван\nҐудзь Євген";
    press(preview(names), "save", Map.of("group", "КН-21"));

    Client.Answer preview = staff.submit(preview(names), Map.of("group", "КН-31"));

    assertThat(options(preview)).isEmpty();
    assertThat(preview.text()).contains("New: 0. Updated: 8.", "КН-21 is now called КН-31");
  }

  @Test
  void aNamesakeWithAnotherEmailIsAnotherStudentInTheGroupTypedBeforeTheFirstSave()
      throws IOException {
    save(previewFile("namesake-1"));
    Student first = handsIn(students().get(0));
    String code = room.codeOf(first);

    press(previewFile("namesake-2"), "save", Map.of("group", "КН-22"));

    assertThat(lines())
        .containsExactly(
            " 1 Anna Koval", " 2 Ihor Vovk", "КН-22 1 Anna Koval", "КН-22 2 Oleh Shpak");
    assertThat(site.wiring().codes().owner(AccessCode.typed(code)).orElseThrow().identity())
        .isEqualTo(first.identity());
    assertThat(points(students().get(2))).isNull();
  }

  @Test
  void renumberedNamesakesAreAskedAboutAndKeepTheirOrder() throws IOException {
    save(previewFile("renumbered-1"));
    Student second = handsIn(students().get(1));

    Client.Answer preview = previewFile("renumbered-2");
    assertThat(preview.page().select("[data-questions] legend")).hasSize(2);
    assertThat(answer(preview, second, second).text()).contains("for two rows");
    save(preview);

    assertThat(now(second).number()).isEqualTo(3);
    assertThat(students()).hasSize(4);
  }

  @Test
  void idsKeepTheirZeros() throws IOException {
    save(previewFile("zeros-1"));
    assertThat(previewFile("zeros-2").text()).contains("New: 0. Updated: 0. Unchanged: 2.");
    assertThat(preview("ПІБ;ID\nЛис А.;123").text()).contains("Unchanged: 1.");
  }

  @Test
  void aTransferIsOfferedAndItsRegradeIsSeenBeforeItIsSaved() throws IOException {
    save(previewFile("transfer-1"));
    passTheDeadlineWithExtraDaysFor("КН-21");
    Student anna = handsIn(students().get(0));

    Client.Answer preview = previewFile("transfer-2");
    assertThat(options(preview))
        .containsExactly(
            "The same person as Лис Анна, КН-21 No. 1: move to КН-22",
            "Someone else: add a new student");
    assertThat(preview.page().select("[data-questions] [checked]")).isEmpty();
    Client.Answer regrade = answer(preview, anna);
    assertThat(regrade.page().select("[data-regrade] tbody").text())
        .isEqualTo("Лис Анна Lab 5 100 of 100 80 of 100");
    assertThat(regrade.page().select("[data-changes] li").text())
        .isEqualTo("Лис Анна moves from КН-21 to КН-22.");
    assertThat(now(anna).group()).isEqualTo("КН-21");
    save(regrade);

    assertThat(lines())
        .containsExactly("КН-21 2 Вовк Ігор", "КН-22 1 Сич Юрій", "КН-22 2 Лис Анна");
    assertThat(log()).startsWith("GRADE 100 > 80", "GROUP КН-21 > КН-22");
  }

  @Test
  void anUnansweredDoubtTakesNobodysLineAndAnAnswerThatMovesNoGradeSavesAtOnce()
      throws IOException {
    save(previewFile("transfer-1"));
    Student anna = students().get(0);
    save(previewFile("transfer-2"));
    assertThat(now(anna)).isEqualTo(anna);
    assertThat(students()).hasSize(4);

    Student ihor = students().get(1);
    answer(preview("№;ПІБ;Група\n2;Вовчок Ігор;КН-21"), ihor);
    assertThat(now(ihor).name()).isEqualTo("Вовчок Ігор");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Лис Анна Петрівна | Анна Лис          | Лис Анна Петрівна
      Лис Анна Петрівна | Лис А. П.         | Лис Анна Петрівна
      Лис Анна          | Лис А. П.         | Лис Анна
      Лис Анна Петрівна | ЛИС АННА ПЕТРІВНА | Лис Анна Петрівна
      Лис Анна Петрівна | Anna Lys          | Лис Анна Петрівна
      Лис Анна Петрівна | Сич Анна          | Сич Анна Петрівна
      Лис Анна          | Анна Лис          | Лис Анна
      лис анна          | Лис Анна          | Лис Анна
      Лис А. П.         | Лис Анна Петрівна | Лис Анна Петрівна
      Lys Anna          | Лис Анна          | Лис Анна
      Лис Маряна        | Лис Мар’яна       | Лис Мар’яна
      """)
  void aPoorerNameNeverReplacesAFullerOne(String stored, String listed, String result) {
    save(preview(HEAD + "7;" + stored + ";КН-21;lys@example.edu;001"));
    save(preview("ПІБ;Email\n" + listed + ";LYS@example.edu"));
    assertThat(students())
        .extracting(Student::identity)
        .containsExactly(new Identity(result, "КН-21", 7, "lys@example.edu", "001"));
  }

  @Test
  void aColumnThatWasSortedApartFromTheNamesIsAskedAbout() {
    save(preview(HEAD + "1;Лис Анна;КН-21;;101\n2;Вовк Анна;КН-21;;102"));
    List<Student> before = students();

    Client.Answer preview = preview(HEAD + "1;Лис Анна;КН-21;;102\n2;Вовк Анна;КН-21;;101");
    answer(preview, before.get(0), before.get(1));

    assertThat(before)
        .extracting(one -> now(one).name() + " " + now(one).identity().externalId())
        .containsExactly("Лис Анна 102", "Вовк Анна 101");
  }

  @Test
  void oneIdWithTwoEmailsIsAskedAboutAndNeverShared() {
    save(preview(HEAD + "1;Лис Анна;КН-21;lys@example.edu;101"));
    Client.Answer other =
        answer(preview(HEAD + "2;Лис Анна;КН-21;anna@example.edu;101"), (Student) null);

    assertThat(other.path()).endsWith("/codes");
    assertThat(students())
        .extracting(one -> one.identity().externalId())
        .containsExactly("101", "");
  }

  @Test
  void aNameThatNowStandsInTwoGroupsIsAskedAbout() {
    room.enrol("Коваль Анна", 1);
    assertThat(options(preview("№;ПІБ;Група\n1;Коваль Анна;КН-21\n1;Коваль Анна;КН-22")))
        .hasSize(2);
  }

  @Test
  void aNameInAListOfStrangersWithNoGroupIsAskedAbout() {
    room.enrol("Коваль Анна", 1);
    assertThat(options(preview("Бойко Лев\nКоваль Анна\nСич Юрій"))).hasSize(2);
  }

  @Test
  void aGroupTypedForKnownStudentsIsSavedAtOnceUnlessItMovesThem() {
    String list = "ПІБ;Email\nЛис Анна;lys@example.edu";
    save(preview(list));
    press(preview(list), "save", Map.of("group", "КН-21"));
    assertThat(lines()).containsExactly("КН-21 1 Лис Анна");

    room.enrol("Вовк Ігор", 2);
    assertThat(press(preview(list), "save", Map.of("group", "КН-22")).text())
        .contains("Лис Анна moves from КН-21 to КН-22");
    assertThat(students().get(0).group()).isEqualTo("КН-21");
  }

  @Test
  void addingANamesakeMakesANewStudentOnce() {
    Student first = handsIn(room.enrol("Коваль Анна", 1));
    Map<String, String> second =
        Map.of("name", "Коваль Анна", "group", "KH-21", "number", "9", "email", "k2@example.edu");

    assertThat(staff.submit(room.coursePath() + "/new-student", second).text())
        .contains("someone else of this name");
    staff.submit(room.coursePath() + "/new-student", second);

    assertThat(lines()).containsExactly("КН-21 1 Коваль Анна", "КН-21 9 Коваль Анна");
    assertThat(now(first)).isEqualTo(first);
  }

  @ParameterizedTest
  @CsvSource({
    "email, LYS@example.edu, Лис Анна (КН-21 No. 1) already has this",
    "email, vovk.example.edu, is not an email address",
    "id, ab1, Лис Анна (КН-21 No. 1) already has this",
    "id, 1.2E+11, rounded",
    "name, Мар?яна, lost"
  })
  void formsRefuseWhatTheImportRefuses(String field, String value, String cause) {
    save(preview(HEAD + "1;Лис Анна;КН-21;lys@example.edu;AB1\n2;Вовк Ігор;КН-21;;"));
    List<Student> before = students();

    Client.Answer edited = staff.submit(pathOf(before.get(1)), Map.of(field, value));
    Client.Answer added =
        staff.submit(
            room.coursePath() + "/new-student",
            Client.with(Map.of("name", "Сич Юрій", "number", "3"), Map.of(field, value)));

    assertThat(List.of(edited, added))
        .allSatisfy(
            page ->
                assertThat(page.page().select("#field-" + field + "-error").text())
                    .contains(cause));
    assertThat(students()).isEqualTo(before);
  }

  @Test
  void aNameThatAnotherGroupHasIsConfirmedWithTheAssignmentsThatItLoses() {
    save(preview("ПІБ;Група\nЛис Анна;КН-21\nВовк Ігор;КН-21\nСич Юрій;КН-22"));
    site.wiring()
        .assignments()
        .update(room.assignment(), room.assignment().settings().forGroups(List.of("КН-21")));
    handsIn(students().get(0));

    Client.Answer asked = staff.submit(room.coursePath() + "/group", Map.of("name", "KH-22"));
    assertThat(asked.text()).contains("who will no longer have “Lab 5”: 1");
    assertThat(site.wiring().students().groups(room.course().id())).hasSize(2);
    staff.submit(asked, Map.of("join", "on"));

    assertThat(site.wiring().students().groups(room.course().id())).containsExactly("КН-22");
  }

  @Test
  void aSignatureWithInitialsIsNoStudentButItsPostMayBeASurname() {
    save(preview("Декан І. П.\nЛис Анна\nДекан І. П. Сидоренко\nДекан Сидоренко І. П."));
    assertThat(students()).extracting(Student::name).containsExactly("Декан І. П.", "Лис Анна");
  }

  @Test
  void anEditThatMovesAGradeIsPreviewedAndLogged() {
    Student anna = room.enrol("Лис Анна", 1);
    room.enrol("Вовк Ігор", 2);
    passTheDeadlineWithExtraDaysFor("КН-21");
    handsIn(anna);
    staff.submit(pathOf(anna), Map.of("group", "KH 21"));
    assertThat(now(anna).group()).isEqualTo("КН-21");

    Client.Answer preview = staff.submit(pathOf(anna), Map.of("group", "КН-22"));
    assertThat(points(anna)).isEqualByComparingTo("100");
    press(preview, "apply", Map.of());

    assertThat(points(anna)).isEqualByComparingTo("80");
    assertThat(log()).startsWith("GRADE 100 > 80", "GROUP КН-21 > КН-22");
  }

  @Test
  void renamingAGroupByHandKeepsItsTermsItsAssignmentsAndItsRemovedStudents() {
    Student anna = room.enrol("Лис Анна", 1);
    Student gone = room.enrol("Вовк Ігор", 2);
    site.wiring().students().setRemoved(gone, true);
    site.wiring()
        .assignments()
        .update(room.assignment(), room.assignment().settings().forGroups(List.of("КН-21")));
    passTheDeadlineWithExtraDaysFor("КН-21");
    handsIn(anna);

    staff.submit(
        room.coursePath() + "/group?group=" + URLEncoder.encode("КН-21", StandardCharsets.UTF_8),
        Map.of("name", "ІП-31"));

    assertThat(students())
        .extracting(one -> one.group() + " " + one.removed())
        .containsExactly("ІП-31 false", "ІП-31 true");
    assertThat(points(anna)).isEqualByComparingTo("100");
    assertThat(room.assignment().settings().groups()).containsExactly("ІП-31");
  }
}
