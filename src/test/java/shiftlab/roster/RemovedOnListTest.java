package shiftlab.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import shiftlab.account.Student;
import shiftlab.testing.Client;

/** A list that still has a student whom staff have removed. */
class RemovedOnListTest extends PeopleFixture {
  private static final String LIST =
      "№;ПІБ;Група\n1;Вовк Ігор;КН-21\n5;Лис Анна;КН-21\n3;Сич Юрій;КН-21";

  private final Student anna = handsIn(room.enrol("Лис Анна", 2));
  private final Map<String, String> tick = Map.of("restore-" + anna.id(), "on");

  RemovedOnListTest() {
    room.enrol("Вовк Ігор", 1);
    site.wiring().students().setRemoved(anna, true);
  }

  @Test
  void thePreviewNamesHerAndSheStaysRemovedAndUnchanged() {
    Client.Answer preview = preview(LIST);
    save(preview);

    assertThat(preview.page().select("[data-removed] label").eachText())
        .containsExactly("Bring back: Лис Анна, КН-21 No. 2");
    assertThat(preview.text()).contains("New: 1. Updated: 0. Unchanged: 1.", "stays removed");
    assertThat(now(anna).removed()).isTrue();
    assertThat(lines())
        .containsExactly("КН-21 1 Вовк Ігор", "КН-21 2 Лис Анна", "КН-21 3 Сич Юрій");
  }

  @Test
  void aTickBringsHerBackWithHerWork() {
    press(preview(LIST), "save", tick);

    assertThat(now(anna).removed()).isFalse();
    assertThat(now(anna).number()).isEqualTo(5);
    assertThat(points(anna)).isEqualByComparingTo("100");
  }

  @Test
  void aRowThatStaffSayIsHersIsAskedAboutAgain() {
    Client.Answer preview = preview("№;ПІБ;Група\n1;Лис Анна;КН-22");
    String question = preview.page().select("[data-questions] input").attr("name");

    Client.Answer again = press(preview, "save", Map.of(question, "" + anna.id()));
    assertThat(again.page().select("[data-removed] label")).hasSize(1);
    save(staff.submit(again, tick));

    assertThat(site.wiring().students().enrolled(room.course().id()))
        .extracting(Student::group)
        .containsExactly("КН-21", "КН-22");
    assertThat(students()).hasSize(2);
  }

  @Test
  void sheFollowsHerRenamedGroupWithoutComingBack() {
    RosterEdits edits = new RosterEdits(site.wiring(), room);
    edits.save(
        edits.plan(
            students().stream().map(one -> one.identity().inGroup("КН-31")).toList(),
            doubt -> OptionalInt.of(doubt.candidates().get(0).id())));

    assertThat(students())
        .extracting(one -> one.group() + " " + one.removed())
        .containsExactly("КН-31 false", "КН-31 true");
    assertThat(log()).containsExactly("GROUP КН-21 > КН-31");
  }
}
