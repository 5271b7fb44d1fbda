package shiftlab.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import shiftlab.account.Identity;
import shiftlab.account.Student;
import shiftlab.assignment.Allowance;
import shiftlab.attempt.Receipt;
import shiftlab.testing.Client;

class GroupTermsTest extends PeopleFixture {
  private static final Map<String, String> APRIL =
      Map.of("opens", "2027-04-01T09:00", "due", "2027-04-08T23:59", "closes", "2027-04-10T23:59");

  private final Student monday = room.enrol("Лис Анна", 1);
  private final Student friday =
      site.wiring().students().add(room.course().id(), new Identity("Сич Юрій", "B-2", 1, "", ""));
  private final String terms = room.staffPath() + "/terms?group=B-2";

  private Receipt.Kind tries(Student student) {
    return room.handIn(student, room.right(student)).kind();
  }

  @Test
  void aGroupOpensFallsDueAndClosesOnItsOwnDatesAndHoldsTheSolutionsBack() {
    staff.submit(terms, APRIL);
    assertThat(site.as(friday).get(room.myPath() + "/sheet").text())
        .contains("1 April 2027, 09:00");
    assertThat(Stream.of(monday, friday).map(this::tries))
        .containsExactly(Receipt.Kind.ACCEPTED, Receipt.Kind.CLOSED);

    site.clock().set(Instant.parse("2027-04-09T10:00:00Z"));
    assertThat(points(handsIn(friday))).isEqualByComparingTo("80");
    assertThat(site.as(monday).get(room.myPath() + "/solution").status()).isEqualTo(403);

    site.clock().set(Instant.parse("2027-04-10T21:00:00Z"));
    assertThat(site.as(monday).get(room.myPath() + "/solution").status()).isEqualTo(200);
    assertThat(staff.get(room.staffPath() + "/export/json").body())
        .contains("\"opens\":\"2027-04-01T06:00:00Z\"");
  }

  @Test
  void aStudentsExtraDaysCountFromTheirGroupsDates() {
    staff.submit(terms, APRIL);
    staff.submit(room.staffPath() + "/terms?student=" + friday.id(), Map.of("days", "3"));
    assertThat(room.assignment().scheduleFor(friday).due()).isEqualTo("2027-04-11T20:59:00Z");
    assertThat(room.assignment().lastClosing()).isEqualTo("2027-04-13T20:59:00Z");
  }

  @Test
  void datesThatMoveAGradeArePreviewedAndCanBeGivenBack() {
    staff.submit(terms, APRIL);
    site.clock().set(Instant.parse("2027-04-02T10:00:00Z"));
    handsIn(friday);
    staff.send(terms, Map.of("attempts", "1"));

    Client.Answer preview = staff.submit(terms, Map.of("common", "on"));
    assertThat(preview.page().select("[data-regrade] td").eachText())
        .containsExactly("100 of 100", "80 of 100");
    assertThat(points(friday)).isEqualByComparingTo("100");
    press(preview, "apply", Map.of());

    assertThat(room.assignment().allowances()).containsExactly(new Allowance(null, "B-2", 0, 1));
    assertThat(log()).anyMatch(entry -> entry.startsWith("DATES 2027-04-01T06:00:00Z"));
  }

  @Test
  void untouchedDatesGoOnFollowingTheCommonOnes() {
    Client.Answer form = staff.get(terms);
    staff.submit(room.staffPath() + "/settings", APRIL);
    staff.submit(form, Map.of("attempts", "1"));
    assertThat(room.assignment().scheduleFor(friday))
        .isEqualTo(room.assignment().settings().schedule());
  }

  @Test
  void aDebtorHandsInAfterClosingWithTheLateFactor() {
    String own = room.staffPath() + "/terms?student=" + monday.id();
    site.clock().set(Instant.parse("2027-05-01T10:00:00Z"));
    assertThat(staff.submit(own, Map.of("late-until", "2027-03-20T12:00")).text())
        .contains("is taken until 22 March 2027");

    staff.submit(own, Map.of("late-until", "2027-05-03T12:00"));

    assertThat(points(handsIn(monday))).isEqualByComparingTo("80");
    assertThat(tries(friday)).isEqualTo(Receipt.Kind.CLOSED);
    site.clock().set(Instant.parse("2027-05-03T09:01:00Z"));
    assertThat(room.handIn(monday, room.withH(monday, 100)).kind()).isEqualTo(Receipt.Kind.CLOSED);
  }

  @Test
  void anAssignmentForSomeGroupsIsHiddenFromTheOthersUnlessTheyHaveBegun() {
    Student begun = handsIn(room.enrol("Вовк Ігор", 2));

    staff.submit(room.staffPath() + "/settings", Map.of("groups", "B-2"));
    staff.send(room.staffPath() + "/settings", Map.of("attempts", "4"));

    assertThat(site.as(monday).get("/my").text()).doesNotContain("Lab 5");
    assertThat(
            Stream.of(monday, begun, friday)
                .map(one -> site.as(one).get(room.myPath() + "/sheet").status()))
        .containsExactly(404, 200, 200);
    for (String page : List.of("/terms", "/gradebook", "/export/csv", "/export/json", "/paper")) {
      assertThat(staff.get(room.staffPath() + page).body())
          .as(page)
          .contains("Вовк Ігор", "Сич Юрій")
          .doesNotContain("Лис Анна");
    }
    staff.send(room.staffPath() + "/settings", Map.of("groups", ""));
    assertThat(site.as(monday).get("/my").text()).contains("Lab 5");
  }
}
