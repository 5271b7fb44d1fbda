package shiftlab.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.account.Identity;
import shiftlab.account.Origin;
import shiftlab.account.Student;
import shiftlab.grade.Change;
import shiftlab.grade.Overrides;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;

/** A student who changes group where each group has a lab of its own. */
class TwoGroupsLabsTest extends PeopleFixture {
  private static final String MOVED =
      "№;ПІБ;Група;Email\n1;Сич Юрій;КН-22;\n2;Лис Анна;КН-22;lys@example.edu";

  private final Student anna = add(new Identity("Лис Анна", "КН-21", 1, "lys@example.edu", ""));
  private final Classroom next;

  TwoGroupsLabsTest() {
    room.enrol("Вовк Ігор", 2);
    add(new Identity("Сич Юрій", "КН-22", 1, "", ""));
    room.change(settings -> settings.forGroups(List.of("КН-21")));
    next = room.another("Lab of 22", "КН-22");
  }

  private Student add(Identity identity) {
    return site.wiring().students().add(room.course().id(), identity);
  }

  private static Map<String, String> ticked(Client.Answer page) {
    return Map.of(page.page().expectFirst("[data-excuses] input").attr("name"), "on");
  }

  private static List<String> offers(Client.Answer page) {
    return page.page().select("[data-excuses] label").eachText();
  }

  /** Her total and maximum in the journal. */
  private String journal() {
    String line =
        staff
            .get(room.coursePath() + "/journal/csv")
            .body()
            .lines()
            .filter(one -> one.startsWith("Лис"))
            .findFirst()
            .orElseThrow();
    List<String> cells = List.of(line.split(",", -1));
    return cells.get(cells.size() - 3) + " of " + cells.get(cells.size() - 2);
  }

  private String merging(Student other) {
    return pathOf(anna) + "/merge?with=" + other.id();
  }

  private void excuse(Classroom from, Student student) {
    site.wiring()
        .assignments()
        .allow(from.assignment(), from.assignment().ownTermsOf(student).withExcuse(true));
  }

  @Test
  void anImportOffersTheExcuseWhichOutlastsANewNameOfTheGroup() {
    handsIn(anna);
    Client.Answer preview = preview(MOVED);
    assertThat(offers(preview))
        .containsExactly("Лис Анна: excuse from “Lab of 22” (done in the old group: Lab 5)");

    press(preview, "save", ticked(preview));
    assertThat(press(preview, "save", ticked(preview)).text()).doesNotContain("Nothing is saved");
    assertThat(journal()).isEqualTo("100 of 100");
    assertThat(site.wiring().log().of(next.assignment()))
        .extracting(entry -> entry.change().kind())
        .containsExactly(Change.Kind.EXCUSED, Change.Kind.GROUP);

    staff.submit(room.coursePath() + "/group", Map.of("group", "КН-22", "name", "КН-32"));
    assertThat(now(anna).group()).isEqualTo("КН-32");
    assertThat(journal()).isEqualTo("100 of 100");
  }

  @Test
  void withoutTheTickSheOwesBoth() {
    handsIn(anna);
    save(preview(MOVED));
    assertThat(journal()).isEqualTo("100 of 200");
  }

  @Test
  void whoeverHasNotBegunIsOfferedNothingAndOwesOnlyTheNewLab() {
    Client.Answer preview = preview(MOVED);
    save(preview);
    assertThat(offers(preview)).isEmpty();
    assertThat(journal()).isEqualTo(" of 100");
  }

  @Test
  void whoeverOnlyOpenedTheOldLabCanBeExcusedFromThatOne() {
    site.as(anna).get(room.myPath() + "/sheet");
    Client.Answer preview = preview(MOVED);
    press(preview, "save", ticked(preview));
    next.handIn(now(anna), next.right(now(anna)));

    assertThat(room.assignment().excuses(anna)).isTrue();
    assertThat(journal()).isEqualTo("100 of 100");
  }

  @Test
  void anOfferThatAppearsAfterThePreviewIsShownBeforeSaving() {
    Client.Answer preview = preview(MOVED);
    handsIn(anna);

    assertThat(offers(save(preview))).hasSize(1);
    assertThat(now(anna).group()).isEqualTo("КН-21");
  }

  @Test
  void aTickNeverTakesAwayAGradeThatCameAfterThePreview() {
    handsIn(anna);
    Client.Answer preview = preview(MOVED);
    next.override(anna, Overrides.TOTAL, BigFraction.ONE, "On paper");

    press(preview, "save", ticked(preview));

    assertThat(journal()).isEqualTo("200 of 200");
  }

  @Test
  void editingTheStudentOffersIt() {
    handsIn(anna);
    Client.Answer asked = staff.submit(pathOf(anna), Map.of("group", "kn22", "number", "2"));
    assertThat(now(anna).group()).isEqualTo("КН-21");

    staff.submit(asked, ticked(asked));

    assertThat(now(anna).group()).isEqualTo("КН-22");
    assertThat(journal()).isEqualTo("100 of 100");
  }

  @Test
  void joiningTwoGroupsOffersIt() {
    handsIn(anna);
    Client.Answer asked =
        staff.submit(
            room.coursePath() + "/group", Map.of("group", "КН-21", "name", "КН-22", "join", "on"));

    staff.submit(asked, ticked(asked));

    assertThat(journal()).isEqualTo("100 of 100");
    assertThat(now(anna).group()).isEqualTo("КН-22");
  }

  @Test
  void aMergerProposesTheNewerGroupAndOffersIt() {
    handsIn(anna);
    Client.Answer page = staff.get(merging(add(new Identity("Лис А.", "КН-22", 7, "", ""))));

    press(page, "apply", ticked(page));

    assertThat(now(anna).identity()).isEqualTo(anna.identity().inGroup("КН-22").numbered(7));
    assertThat(journal()).isEqualTo("100 of 100");
  }

  @ParameterizedTest
  @CsvSource({"КН-22, КН-22", "КН-221, КН-21"})
  void aGroupThatSheTypedIsProposedOnlyIfOthersAreInIt(String typed, String proposed) {
    Student joined =
        site.wiring()
            .students()
            .add(room.course().id(), new Identity("Лис Анна", typed, 7, "", ""), Origin.LINK);

    assertThat(staff.get(merging(joined)).form()).containsEntry("group", proposed);
  }

  @Test
  void theExcuseOfTheLineThatGoesSurvivesAMerger() {
    Student second = add(new Identity("Лис Анна", "КН-22", 7, "", ""));
    excuse(next, second);
    handsIn(anna);

    Client.Answer page = staff.get(merging(second));
    press(page, "apply", Map.of());

    assertThat(offers(page)).isEmpty();
    assertThat(page.page().select("[data-outcomes] td").eachText())
        .endsWith("—", "excused", "excused");
    assertThat(journal()).isEqualTo("100 of 100");
  }

  @Test
  void anExcuseOfOneLineTakesNoGradeFromTheOther() {
    Student second = room.enrol("Лис Анна", 7);
    excuse(room, second);
    handsIn(anna);

    Client.Answer page = staff.get(merging(second));
    press(page, "apply", Map.of());

    assertThat(page.page().select("[data-excuse-ends]").text()).contains("no longer be excused");
    assertThat(journal()).isEqualTo("100 of 100");
    assertThat(log()).contains("EXCUSED true > false");
  }
}
