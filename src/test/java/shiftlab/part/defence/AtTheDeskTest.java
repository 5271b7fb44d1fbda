package shiftlab.part.defence;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import shiftlab.account.Identity;
import shiftlab.account.Student;
import shiftlab.http.Language;
import shiftlab.http.Messages;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.roster.RosterEdits;
import shiftlab.sheet.Wording;
import shiftlab.testing.Client;
import shiftlab.variant.Quiz;

class AtTheDeskTest extends DefenceFixture {
  private List<String> order() {
    return staff().get(queue).page().select(".queue tbody th a").eachText();
  }

  private Client.Answer mark(Student student, String mark) {
    return staff().submit(desk(student), Map.of("mark", mark));
  }

  @Test
  void theScreenHasTheMistakeAndAQuestionOnItWithItsAnswer() {
    Document screen = staff().get(desk(taras)).page();
    String name = Wording.name(Mistake.OUTGOING_KEPT, Messages.in(Language.EN));
    assertThat(screen.select("[data-mistakes]").text()).isEqualTo(name);
    assertThat(screen.select("[data-exposes]").text()).contains(name);
    Quiz quiz = defender(taras).deskQuiz(defender(taras).mistakes());
    assertThat(screen.select("[data-right]").first().text())
        .isEqualTo("" + quiz.solution().rabinKarp().p());
    mark(taras, "2");
    assertThat(defender(taras).deskQuiz(defender(taras).mistakes())).isNotEqualTo(quiz);
  }

  @Test
  void whoFailedInTheRoomIsAskedFirstAndSavingLeadsToTheNext() {
    Student absent = room.enrol("Відсутній Петро", 4);
    openRoom();
    begin(iryna);
    save(iryna, right(iryna, 0));
    pass(10);
    assertThat(order()).containsExactly(iryna.name(), taras.name(), olena.name(), absent.name());
    assertThat(mark(taras, "4").page().select("h1").text()).contains(olena.name());
    assertThat(mark(olena, "7,5").page().select("h1").text()).contains(iryna.name());
    assertThat(mark(iryna, "5").text()).contains("nobody else is waiting");
    assertThat(Stream.of(olena, taras, iryna).map(this::earned))
        .containsExactly("37.5", "20", "25");
    assertThat(order()).containsExactly(taras.name(), absent.name(), iryna.name(), olena.name());
  }

  @Test
  void theWeakerAlgorithmComesFirstInTheQueueAndAtTheDesk() {
    Student naive = room.enrol("Наївний Марко", 4);
    room.handInWith(naive, Mistake.SHIFT_BY_ONE);
    assertThat(order()).containsExactly(naive.name(), taras.name(), olena.name(), iryna.name());

    openRoom();
    begin(iryna);
    save(iryna, right(iryna, 0, 1, 2, 3));
    pass(10);

    assertThat(
            staff()
                .get(queue)
                .page()
                .select(".queue tbody tr")
                .first()
                .select("[data-half]")
                .eachText())
        .containsExactly("KMP sheet 100% 1 of 3 right", "RK sheet 100% 3 of 3 right");
    Document screen = staff().get(desk(naive)).page();
    assertThat(screen.select("[data-half]").eachText())
        .containsExactly("KMP sheet 60%", "RK sheet 100%");
    assertThat(screen.select(".asking h3").first().text()).isEqualTo("1. The prefix function");
  }

  @Test
  void aStudentWithASignalIsFirstUntilMarkedEvenAfterPassingInARoom() {
    Student source = seeded(room.enrol("Вигадана Авторка", 5));
    Student twin =
        seeded(
            site.wiring()
                .students()
                .add(room.course().id(), new Identity("Вигаданий Двійник", "КН-22", 5, "", "")));
    room.handIn(source, room.right(source));
    room.handIn(twin, room.right(source));
    String everyone = room.staffPath() + "/defence";
    staff().send(desk(twin), Map.of("again", ""));
    site.as(twin).send(mine + "/begin", Map.of());
    save(twin, right(twin, 0, 1, 3, 4));
    pass(10);
    assertThat(grade(twin).hasDefended()).isTrue();
    assertThat(staff().get(everyone).page().select("[data-first]").text()).contains(twin.name());
    assertThat(staff().get(desk(twin)).page().select("[data-signal=classmates-coding]").text())
        .contains(source.name());
    mark(twin, "8");
    assertThat(staff().get(everyone).page().select("[data-first]").text()).contains(taras.name());
  }

  @Test
  void theGradeWaitsForAPassOrAnOverrideAndOnlyWithTheSwitch() {
    assertThat(grade(room.enrol("Відсутній Петро", 4)).incomplete()).isFalse();
    assertThat(mark(olena, "4.99").text()).contains("at most one decimal");
    mark(olena, "4.9");
    assertThat(staff().get(room.coursePath() + "/journal").text())
        .contains("defence not passed: 16.33");
    assertThat(grade(olena).incomplete()).isTrue();
    assertThat(site.as(olena).get(room.myPath()).text())
        .contains("until you have defended", "not passed")
        .doesNotContain("yet to mark");
    mark(olena, "5");
    assertThat(grade(olena).incomplete()).isFalse();
    room.override(taras, "defence", BigFraction.ZERO, "never came");
    assertThat(grade(taras).incomplete()).isFalse();

    assertThat(grade(iryna).incomplete()).isTrue();
    Map<String, String> form = staff().get(room.staffPath() + "/settings").form();
    form.remove("defence-required");
    staff().send(room.staffPath() + "/settings", form);
    assertThat(grade(iryna).incomplete()).isFalse();
    assertThat(grade(iryna).score()).isEqualByComparingTo("66.67");
  }

  @Test
  void aDoubleClickMarksOnceAndABadMarkKeepsTheNote() {
    Client staff = staff();
    Client.Answer screen = staff.get(desk(olena));
    Client.Answer refused = staff.submit(screen, Map.of("mark", "11", "note", "<b>добре</b>"));
    assertThat(refused.status()).isEqualTo(422);
    assertThat(refused.text()).contains("from 0 to 10, with at most one decimal");
    assertThat(refused.form()).containsEntry("note", "<b>добре</b>");
    staff.submit(refused, Map.of("mark", "8"));
    staff.submit(refused, Map.of("mark", "8"));
    assertThat(defender(olena).next()).isEqualTo(2);
    assertThat(site.as(olena).get(mine).text()).contains("8 of 10", "<b>добре</b>");
  }

  @Test
  void aMarkEndsAGoAndTheRoomForThatStudentAndCanBeTakenBackOnce() {
    openRoom();
    begin(olena);
    save(olena, right(olena, 0, 1, 2, 3));
    mark(olena, "9");
    mark(olena, "1");
    begin(olena);
    staff().send(roomPage, Map.of("extend", ""));
    assertThat(defender(olena).seat().isCalled()).isFalse();
    assertThat(earned(olena)).isEqualTo("5");
    Client staff = staff();
    Client.Answer screen = staff.get(desk(olena));
    staff.submit(screen, Map.of("remove", ""));
    staff.submit(screen, Map.of("remove", ""));
    assertThat(earned(olena)).isEqualTo("45");
    staff.apply(staff.submit(desk(olena), Map.of("remove", "")));
    staff.submit(desk(olena), Map.of("remove", ""));
    assertThat(earned(olena)).isEqualTo("33.33");
  }

  @Test
  void anOralMarkForAWrittenPartCanGoWithIt() {
    Client staff = staff();
    room.weigh(20, "questions");
    staff.submit(desk(olena), Map.of("mark", "6", "oral-questions", "9"));
    mark(olena, "7");
    staff.submit(desk(taras), Map.of("oral-questions", "4"));
    assertThat(defender(taras).last()).isEmpty();
    assertThat(room.answers(taras, "questions").oralMark()).isEqualByComparingTo("4");
    assertThat(room.answers(olena, "questions").oralMark()).isEqualByComparingTo("9");
  }

  @Test
  void mergingTwoLinesKeepsBothTheirAttempts() {
    openRoom();
    begin(iryna);
    save(iryna, right(iryna, 0, 1, 2, 3));
    pass(1);
    mark(olena, "3");
    staff().send(desk(olena), Map.of("again", ""));

    pass(20);
    staff().send(desk(iryna), Map.of("again", ""));
    new RosterEdits(site.wiring(), room).absorb(olena, iryna);
    assertThat(defender(olena).next()).isEqualTo(3);
    assertThat(earned(olena)).isEqualTo("33.33");
  }

  @Test
  void theResultAndItsDateAreInEveryRecord() throws IOException {
    openRoom();
    begin(olena);
    save(olena, Client.with(right(olena, 0, 1, 2, 3, 5), wrong(olena, 4)));
    pass(10);
    Instant ended = site.wiring().now();
    String day = Messages.in(Language.EN).date(ended, room.course().zone());
    String isoDay = ended.atZone(room.course().zone()).toLocalDate().toString();
    Client staff = staff();

    assertThat(staff.get(room.staffPath() + "/gradebook").page().select("tbody tr").first().text())
        .contains("27.78", day.substring(0, 5));
    assertThat(staff.get(room.staffPath() + "/gradebook?show=undefended").text())
        .contains(taras.name())
        .doesNotContain(olena.name());
    assertThat(staff.get(room.coursePath() + "/journal").text())
        .contains("defence: 27.78 (" + day, "awaits the defence");
    assertThat(staff.get(room.coursePath() + "/journal/csv").body())
        .contains("1. defended_at", ",27.78," + isoDay, "undefended");
    assertThat(staff.get(room.staffPath() + "/students/" + olena.id() + "/report").text())
        .contains("defended " + day, "27.78 of 33.33");
    assertThat(site.as(olena).get(room.myPath() + "/report").text())
        .contains("defended " + day)
        .doesNotContain("27.78");
    List<String> csv = staff.get(room.staffPath() + "/export/csv").body().lines().toList();
    assertThat(csv.get(0)).endsWith("part_defence,comment,defended,defended_at");
    assertThat(csv.get(1)).contains(",41.67,,yes," + isoDay);
    assertThat(csv.get(2)).contains("incomplete").endsWith(",no,");
    assertThat(staff.get(room.staffPath() + "/log").page().select("[data-change=defence]").text())
        .contains(olena.name(), "in the room", "— → 8.33");

    JsonNode student =
        new ObjectMapper()
            .readTree(staff.get(room.staffPath() + "/export/json").body())
            .at("/students/0");
    assertThat(student.at("/defence/at").asText()).isEqualTo(ended.toString());
    assertThat(student.at("/defence/passed").asBoolean()).isTrue();
    assertThat(
            student
                .at("/furtherParts/0/attempts/0/defence/room/questions")
                .findValuesAsText("right"))
        .containsExactly("true", "true", "true", "true", "false", "true");
  }
}
