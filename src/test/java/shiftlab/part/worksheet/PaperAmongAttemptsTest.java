package shiftlab.part.worksheet;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import shiftlab.part.PartsFixture;
import shiftlab.testing.Client;

/**
 * What the pages show of a paper entry beside a student's own attempts, and after it is withdrawn.
 */
class PaperAmongAttemptsTest extends PartsFixture {
  private final String ofStudent = room.staffPath() + "/students/" + student.id();

  /** The assignment opens on the first of March, and is due on the fifteenth. */
  private Client.Answer paper(Map<String, String> sheet, int day) {
    return staff.submit(
        ofStudent + "/paper",
        Client.with(sheet, Map.of("handed-in", "2027-03-%02dT12:00".formatted(day))));
  }

  @Test
  void attemptsAreListedInTheOrderOfHandingIn() {
    site.clock().advance(Duration.ofDays(4));
    room.handIn(student, room.right(student));
    site.clock().advance(Duration.ofDays(-1));
    room.handIn(student, room.withH(student, 101));
    paper(room.withH(student, 100), 1);

    assertThat(me.get(room.myPath()).page().select("tr[data-attempt]").eachAttr("data-attempt"))
        .containsExactly("3", "1", "2");
  }

  @Test
  void aWithdrawalIsLoggedOnceAndExplainedAndTheEntryCanBeCorrected() throws IOException {
    onlyTheWorksheet();
    set(Map.of("counted", "last", "attempts", "2"));
    room.handIn(student, room.withH(student, 100));
    site.clock().advance(Duration.ofDays(2));
    staff.apply(paper(Map.of("h", "4242"), 2));
    String withdraw = staff.get(ofStudent).page().select("a[href$=withdraw]").attr("href");

    assertThat(staff.send(ofStudent + "/paper/1/withdraw", Map.of("reason", "Why")).status())
        .as("the student's own attempt")
        .isEqualTo(404);
    assertThat(staff.submit(withdraw, Map.of()).status()).isEqualTo(422);
    twiceAtOnce(
        () ->
            assertThat(staff.send(withdraw, Map.of("reason", "Not hers")).path())
                .isEqualTo(ofStudent + "/paper"));

    assertThat(
            staff
                .get(room.staffPath() + "/log")
                .page()
                .select("[data-change=paper] p:first-child")
                .eachText())
        .containsExactly(
            student.name() + ": Paper entry withdrawn: Attempt 2 → —",
            student.name() + ": Entered from paper: — → Attempt 2");
    assertThat(me.get(room.myPath()).text())
        .contains("Attempts left: 1 of 2", "was withdrawn", "Not hers");
    assertThat(me.get(room.myPath() + "/attempts/2").status()).isEqualTo(404);
    assertThat(staff.get(ofStudent + "/paper?from=2").form())
        .containsEntry("h", "4242")
        .containsEntry("handed-in", "2027-03-02T12:00");

    assertThat(me.submit(room.myPath() + "/sheet", room.right(student)).path())
        .endsWith("/attempts/3");
    assertThat(
            new ObjectMapper()
                .readTree(staff.get(room.staffPath() + "/export/json").body())
                .at("/students/0/attempts"))
        .extracting(attempt -> attempt.get("number") + " " + attempt.at("/typed/h").asText())
        .containsExactly("1 100", "3 " + room.right(student).get("h"));
  }
}
