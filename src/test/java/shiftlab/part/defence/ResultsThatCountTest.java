package shiftlab.part.defence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.account.Student;
import shiftlab.assignment.Grading;
import shiftlab.testing.Client;

/** A result of the defence is not cancelled unseen by an override, a colleague or more time. */
class ResultsThatCountTest extends DefenceFixture {
  private final Client staff = staff();

  private void override(Student whose, String part, String value) {
    staff.send(
        room.staffPath() + "/students/" + whose.id() + "/override/" + part,
        Map.of("value", value, "reason", "Never came"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"defence", "total"})
  void theDeskSaysThatAMarkWillNotCountAndLiftsTheOverride(String part) {
    override(olena, part, "0");
    assertThat(staff.get(desk(olena)).page().select("[data-overruled]").text())
        .contains("Never came");
    assertThat(
            staff.submit(desk(olena), Map.of("mark", "10")).page().select("[data-previous]").text())
        .contains("does not count");

    Client.Answer page = staff.get(desk(olena));
    String lift = page.page().select("[data-overruled] input").attr("name");
    assertThat(
            staff
                .submit(page, Map.of("mark", "10", lift, "on"))
                .page()
                .select("[data-previous]")
                .text())
        .startsWith("Saved");
    assertThat(grade(olena).points()).isEqualByComparingTo("100");
  }

  @Test
  void theLastMarkOfTheQueueIsNotConfirmedEitherIfItDoesNotCount() {
    staff.submit(desk(taras), Map.of("mark", "6"));
    staff.submit(desk(iryna), Map.of("mark", "6"));
    override(olena, "total", "0");

    assertThat(staff.submit(desk(olena), Map.of("mark", "10")).text()).contains("does not count");
  }

  @Test
  void anOverriddenDefenceIsInTheJournalAndItsFiles() {
    override(olena, "defence", "30");

    assertThat(staff.get(room.coursePath() + "/journal").text())
        .contains("defence: 20 (set by hand)");
    assertThat(staff.get(room.coursePath() + "/journal/csv").body()).contains(",86.67,graded,20,,");
  }

  @Test
  void aColleaguesMarkIsReplacedOnlyAfterAQuestion() {
    Client.Answer opened = staff.get(desk(olena));
    staff.submit(desk(olena), Map.of("mark", "9"));

    Client.Answer asked = staff.submit(opened, Map.of("mark", "4"));

    assertThat(asked.page().select(".conflicts td").eachText()).containsExactly("4", "9");
    assertThat(earned(olena)).isEqualTo("45");
    staff.submit(asked, Map.of());
    assertThat(earned(olena)).isEqualTo("20");
  }

  @Test
  void aPassInTheRoomSinceTheDeskWasOpenedIsShownFirst() {
    Client.Answer opened = staff.get(desk(olena));
    openRoom();
    begin(olena);
    save(olena, right(olena, 0, 1, 4, 5));
    pass(10);

    assertThat(staff.submit(opened, Map.of("mark", "2")).page().select(".conflicts").text())
        .contains("4 of 6");
    assertThat(grade(olena).hasDefended()).isTrue();
  }

  @Test
  void takingAMarkBackIsPreviewedAndSparesAColleaguesLaterOne() {
    staff.submit(desk(olena), Map.of("mark", "9"));
    Client.Answer preview = staff.submit(desk(olena), Map.of("remove", ""));
    assertThat(earned(olena)).isEqualTo("45");
    staff.submit(desk(olena), Map.of("mark", "8"));

    assertThat(staff.apply(preview).text()).contains("nothing was taken back");
    assertThat(earned(olena)).isEqualTo("40");
  }

  @ParameterizedTest
  @ValueSource(strings = {"extend", "more"})
  void moreTimeKeepsThePassAndTellsNothingOfNewAnswers(String button) {
    openRoom();
    begin(olena);
    save(olena, right(olena, 0, 1, 4, 5));
    pass(11);

    staff.send(roomPage, Map.of(button, "" + olena.id()));
    save(olena, Client.with(wrong(olena, 0), right(olena, 3)));

    assertThat(earned(olena)).isEqualTo("33.33");
    assertThat(site.wiring().grades().of(assignment()).get(0).hasDefended()).isTrue();
    assertThat(staff.get(roomPage).page().select(".passed .seat-result").text())
        .isEqualTo("✓ 4 of 6");
    pass(5);
    assertThat(earned(olena)).isEqualTo("41.67");
  }

  @Test
  void aPassOnFiveQuestionsWithoutKmpStandsEvenWithMoreTime() {
    openRoom();
    begin(olena);
    save(olena, right(olena, 0, 1, 2));
    // As the release stored it: the last question and the terms are not there.
    site.wiring()
        .database()
        .update(
            "UPDATE part_content SET content = json_remove(content, '$.sitting.quiz.steps[5]', '$.sitting.quiz.neededInEach', '$.sitting.atHome') WHERE part = 'defence'");
    site.wiring()
        .database()
        .update("UPDATE part_attempt SET credit = '3 5' WHERE part = 'defence'");
    pass(11);
    assertThat(grade(olena).hasDefended()).isTrue();

    staff.send(roomPage, Map.of("more", "" + olena.id()));
    assertThat(grade(olena).hasDefended()).isTrue();
    pass(5);
    assertThat(grade(olena).hasDefended()).isTrue();
    assertThat(earned(olena)).isEqualTo("30");
  }

  @Test
  void aMarkFromTheDeskStandsWhenTheClockIsSetBack() {
    room.count(Grading.Counted.LAST);
    pass(60);
    staff.submit(desk(olena), Map.of("mark", "3"));
    pass(240);
    staff.submit(desk(olena), Map.of("mark", "9"));

    pass(-180);

    assertThat(earned(olena)).isEqualTo("45");
  }
}
