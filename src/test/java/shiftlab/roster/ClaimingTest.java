package shiftlab.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.account.Student;
import shiftlab.testing.Client;

/** The join link gives only a line that has nothing to show or lose. */
class ClaimingTest extends PeopleFixture {
  private final Student anna = room.enrol("Лис Анна Петрівна", 3);
  private final Client phone = site.guest();

  private Client.Answer form() {
    site.wiring().courses().setJoinOpen(room.course(), true);
    return phone.get("/join/" + site.wiring().courses().get(room.course().id()).joinToken());
  }

  private static Map<String, String> claim(String group, int number) {
    return Map.of("name", "Лис Анна", "group", group, "number", "" + number);
  }

  private void give(String kind) {
    String page = room.staffPath() + "/students/" + anna.id();
    switch (kind) {
      case "attempt" -> handsIn(anna);
      case "draft" -> room.saveDraft(anna, Map.of("h", "4"));
      case "override" ->
          staff.send(page + "/override/total", Map.of("value", "77", "reason", "On paper"));
      default ->
          site.wiring().overrides().setComment(room.assignment(), anna, "See me after class");
    }
  }

  private void assertToldAndAskedToMerge(Client.Answer joined) {
    assertThat(now(anna).hasCode()).isFalse();
    assertThat(students()).hasSize(2);
    assertThat(joined.page().select("[data-again]").text()).contains("merge");
    assertThat(staff.get(room.coursePath()).text()).contains("in the list: 1.");
    assertThat(
            staff
                .get(room.coursePath() + "/students")
                .page()
                .select("[data-clashes] [href*=merge]"))
        .hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"attempt", "draft", "override", "comment"})
  void aLineThatIsNotEmptyGoesToNobodyEvenByADoubleClick(String kind) {
    give(kind);
    Client.Answer form = form();

    phone.submit(form, claim("КН-21", 3));

    assertToldAndAskedToMerge(phone.submit(form, claim("КН-21", 3)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"КН-21", "КН-22"})
  void norIsItOfferedUnderAnotherNumberOrGroup(String group) {
    handsIn(anna);
    assertToldAndAskedToMerge(phone.submit(form(), claim(group, 9)));
  }

  @Test
  void norTakenIfItGotAGradeWhileTheQuestionWasOpen() {
    Client.Answer asked = phone.submit(form(), claim("КН-21", 9));
    give("override");
    assertToldAndAskedToMerge(phone.submit(asked, Map.of("line", "" + anna.id())));
  }

  @Test
  void aLineWhoseTaskWasOnlyPrintedIsTakenAndStaysTheirsOnceItHasWork() {
    site.wiring().tasks().handOut(room.assignment(), List.of(anna));
    Client.Answer form = form();

    String code = phone.submit(form, claim("КН-21", 3)).page().select("[data-code]").text();
    handsIn(anna);

    assertThat(phone.submit(form, claim("КН-21", 3)).page().select("[data-code]").text())
        .isNotEmpty()
        .isEqualTo(code);
    assertThat(students()).extracting(Student::id).containsExactly(anna.id());
  }
}
