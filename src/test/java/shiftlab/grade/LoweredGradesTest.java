package shiftlab.grade;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.part.PartsFixture;
import shiftlab.testing.Client;

/** No change by staff lowers a grade before they have seen that it will. */
class LoweredGradesTest extends PartsFixture {
  private final String ofStudent = room.staffPath() + "/students/" + student.id();
  private final String terms = room.staffPath() + "/terms?student=" + student.id();

  private BigDecimal points() {
    return room.grade(student).points();
  }

  private void assertPreviewedAndThenLowered(String path, Map<String, String> changes) {
    BigDecimal before = points();
    Client.Answer preview = staff.submit(path, changes);
    assertThat(points()).isEqualTo(before);
    assertThat(preview.page().select("[data-regrade] tbody").text()).contains(student.name());
    assertThat(staff.submit(preview, Map.of("apply", "another")).text())
        .contains("Nothing is saved");
    assertThat(points()).isEqualTo(before);

    staff.apply(preview);

    assertThat(points())
        .satisfiesAnyOf(now -> assertThat(now).isNull(), now -> assertThat(now).isLessThan(before));
  }

  @ParameterizedTest
  @ValueSource(strings = {"student=1", "group=%D0%9A%D0%9D-21"})
  void takingExtraDaysAway(String whose) {
    String path = room.staffPath() + "/terms?" + whose;
    passTheDeadline();
    room.handIn(student, room.right(student));
    assertThat(staff.submit(path, Map.of("days", "2")).path()).isEqualTo(room.staffPath());

    assertPreviewedAndThenLowered(path, Map.of("days", "0"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"total", "conclusion"})
  void removingAnOverride(String part) {
    String path = ofStudent + "/override/" + part;
    room.handIn(student, room.withH(student, 100));
    staff.send(path, Map.of("value", part.equals("total") ? "100" : "10", "reason", "Why"));

    assertPreviewedAndThenLowered(path, Map.of("remove", "on"));
  }

  @Test
  void removingAnOralMark() {
    String path = room.staffPath() + "/oral?student=1&part=questions";
    staff.submit(path, Map.of("mark", "9"));

    assertPreviewedAndThenLowered(path, Map.of("remove", ""));
  }

  @Test
  void withdrawingAPaperSheet() {
    staff.submit(ofStudent + "/paper", room.right(student));

    assertPreviewedAndThenLowered(ofStudent + "/paper/1/withdraw", Map.of("reason", "Not hers"));
  }

  @Test
  void enteringAWorsePaperSheetWhereTheLastCounts() {
    set(Map.of("counted", "last"));
    room.handIn(student, room.right(student));
    site.clock().advance(Duration.ofHours(1));
    Client.Answer preview = staff.submit(ofStudent + "/paper", room.withH(student, 100));
    assertThat(staff.submit(preview, Map.of("action", "switch")).form()).containsEntry("h", "100");

    assertPreviewedAndThenLowered(ofStudent + "/paper", room.withH(student, 100));
  }

  @Test
  void removingTheQuestionThatEarnedTheMarks() {
    me.submit(path("questions"), Map.of("answer-1", "Because"));
    mark(student, 1, 1, "10");

    assertPreviewedAndThenLowered(room.staffPath() + "/questions", Map.of("question-1", ""));
  }

  @Test
  void aTimeZoneInWhichExtraDaysEndSooner() {
    set(Map.of("due", "2027-10-30T12:00", "closes", "2027-11-10T12:00"));
    staff.submit(terms, Map.of("days", "1"));
    site.clock().set(Instant.parse("2027-10-31T09:30:00Z"));
    room.handIn(student, room.right(student));
    Client signedInAgain = site.as(room.instructor());
    BigDecimal before = points();

    Client.Answer preview =
        signedInAgain.submit(room.coursePath() + "/settings", Map.of("zone", "Asia/Tokyo"));

    assertThat(points()).isEqualTo(before);
    signedInAgain.apply(preview);
    assertThat(points()).isLessThan(before);
  }

  @Test
  void aSettingThatMakesFinalGradesIncomplete() {
    room.weigh(50, "defence");
    room.handIn(student, room.right(student));

    Client.Answer preview =
        staff.submit(room.staffPath() + "/settings", Map.of("defence-required", "on"));

    assertThat(room.grade(student).incomplete()).isFalse();
    assertThat(preview.page().select("[data-regrade] tbody").text()).contains("awaits the defence");
  }
}
