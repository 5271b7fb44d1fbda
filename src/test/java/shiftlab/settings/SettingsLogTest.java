package shiftlab.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Instant;
import java.time.LocalDateTime;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import shiftlab.assignment.Settings;
import shiftlab.grade.Change;
import shiftlab.grade.ChangeLog;
import shiftlab.testing.Classroom;
import shiftlab.testing.TestSite;
import shiftlab.variant.VariantSet;

/** What the log holds of a change to an assignment's settings. */
class SettingsLogTest {
  private final TestSite site = new TestSite();
  private final Classroom room = new Classroom(site.wiring());

  @AfterEach
  void stop() {
    site.close();
  }

  @Test
  void eachKindOfFieldIsLoggedInAFormThatBelongsToNoLanguage() {
    String set =
        site.wiring().sets().add(room.course(), "Ours", "", VariantSet.handout()).orElseThrow();
    Settings old = room.assignment().settings();

    site.as(room.instructor())
        .submit(
            room.staffPath() + "/settings",
            Map.of(
                "title",
                "Друга",
                "closes",
                "2199-01-01T12:00",
                "set",
                set,
                "attempts",
                "7",
                "explorer",
                "on",
                "pass-mark",
                "60,50",
                "rounding",
                "halves",
                "weight-h",
                "9"));

    Instant closes =
        LocalDateTime.parse("2199-01-01T12:00").atZone(room.course().zone()).toInstant();
    assertThat(site.wiring().log().of(room.assignment()))
        .extracting(ChangeLog.Entry::change)
        .extracting(Change::subject, Change::before, Change::after)
        .containsExactlyInAnyOrder(
            tuple("title", old.title(), "Друга"),
            tuple("closes", old.schedule().closes().toString(), closes.toString()),
            tuple("set", "lab5", "“Ours”"),
            tuple("attempts", "3", "7"),
            tuple("explorer", "false", "true"),
            tuple("pass-mark", "", "60.5"),
            tuple("rounding", "hundredths", "halves"),
            tuple("weight-h", "5", "9"));
  }
}
