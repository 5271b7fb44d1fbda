package shiftlab.part.program;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import shiftlab.account.Student;
import shiftlab.part.PartsFixture;
import shiftlab.problem.Exercise;
import shiftlab.problem.FaultyPrograms;
import shiftlab.problem.FaultyPrograms.Bug;
import shiftlab.signal.TextCorpus;
import shiftlab.testing.Client;

/** An uploaded output earns its points once staff have read its source. */
class ReadingSourcesTest extends PartsFixture {
  private final String lists = room.staffPath() + "/marking";

  @BeforeEach
  void eachPartIsWorthTen() {
    room.outOf(180);
  }

  private Client.Answer bracelet(Student who, Bug bug) {
    Client client = site.as(who);
    return uploadUnread(client, "bracelet", output(client, "bracelet", Exercise.BRACELET, bug));
  }

  private void classmateUploads(String source) {
    Client other = site.as(classmate);
    other.upload(
        path("bracelet"),
        Map.of("csrf", other.token()),
        Map.of(
            "source:a.py",
            source.getBytes(UTF_8),
            "output",
            output(other, "bracelet", Exercise.BRACELET, Bug.NONE).getBytes(UTF_8)));
  }

  private String next() {
    return staff.get(lists).page().select("a.primary").attr("href");
  }

  private BigDecimal points(Student who) {
    return room.grade(who).line("bracelet").orElseThrow().points().earned();
  }

  private Client.Answer replace(String source) {
    return me.upload(
        path("bracelet") + "/attempts/1/source",
        Map.of("csrf", me.token()),
        Map.of("source:right.py", source.getBytes(UTF_8)));
  }

  @Test
  void thePointsWaitUntilTheSourceIsAccepted() {
    assertThat(bracelet(student, Bug.NONE).text()).contains("The points wait", "10 of 10");
    assertThat(points(student)).isNull();
    assertThat(room.grade(student).incomplete()).isTrue();

    Client.Answer page = staff.get(next());
    assertThat(page.page().selectFirst(".source pre").wholeText()).isEqualTo(SOURCE);
    assertThat(staff.submit(page, Map.of()).text())
        .contains("No source in this list is left unread");

    assertThat(points(student)).isEqualByComparingTo("10");
    assertThat(room.grade(student).incomplete()).isFalse();
    assertThat(staff.get(room.staffPath() + "/log").text())
        .contains("Points for a program", "attempt 1: — → 10");
  }

  @Test
  void fewerPointsNeedANoteAndLatenessComesAfter() {
    passTheDeadline();
    bracelet(student, Bug.NONE);
    String page = next();
    assertThat(staff.submit(page, Map.of("mark", "11", "note", "x")).status()).isEqualTo(422);
    assertThat(staff.submit(page, Map.of("mark", "5")).text()).contains("Tell the student why");

    staff.submit(page, Map.of("mark", "5", "note", "A <b>library</b> search"));

    assertThat(points(student)).isEqualByComparingTo("4");
    assertThat(me.get(path("bracelet") + "/attempts/1").text())
        .contains("fewer points", "A <b>library</b> search");
  }

  @Test
  void identicalSourcesComeTogetherAndEachKeepsItsOwnResult() {
    bracelet(student, Bug.NONE);
    bracelet(classmate, Bug.NO_WRAP);
    assertThat(staff.get(lists + "/bracelet").page().select("tbody tr").eachText())
        .singleElement()
        .asString()
        .contains("and 1 more");

    staff.submit(next(), Map.of());

    assertThat(points(student)).isEqualByComparingTo("10");
    assertThat(points(classmate)).isStrictlyBetween(BigDecimal.ZERO, BigDecimal.TEN);
  }

  @Test
  void aSourceThatWasMarkedDownSuggestsTheSameForItsCopy() {
    bracelet(student, Bug.NONE);
    staff.submit(next(), Map.of("mark", "0", "note", "It prints hello"));
    bracelet(classmate, Bug.NONE);

    staff.submit(next(), Map.of());

    assertThat(points(classmate)).isZero();
  }

  @Test
  void onlyTheAttemptThatCouldCountIsRead() {
    bracelet(student, Bug.NO_WRAP);
    bracelet(student, Bug.NONE);
    passTheDeadline();
    bracelet(student, Bug.NONE);
    assertThat(next()).endsWith("/attempts/2");
    staff.submit(next(), Map.of());
    assertThat(next()).isEmpty();
    assertThat(room.grade(student).incomplete()).isFalse();
    assertThat(me.get(path("bracelet") + "/attempts/3").text())
        .contains("does not need to be read");

    set(Map.of("counted", "last"));
    assertThat(next()).endsWith("/attempts/3");
  }

  @Test
  void anOverrideNeedsNoReading() {
    bracelet(student, Bug.NONE);
    room.override(student, "bracelet", BigFraction.of(1, 2), "Shown in class");
    assertThat(room.grade(student).incomplete()).isFalse();
    assertThat(staff.get(next()).text()).contains("Shown in class");
  }

  @Test
  void aWrongSourceCanBeReplacedUntilItIsAccepted() {
    set(Map.of("attempts", "1"));
    bracelet(student, Bug.NONE);
    staff.submit(next(), Map.of("mark", "0", "note", "Another lab"));
    passTheDeadline();

    assertThat(replace("\0\1").status()).isEqualTo(422);
    assertThat(replace("print('right')").text())
        .contains("print('right')", "after the deadline", "Another lab", "if a < b");
    assertThat(room.grade(student).incomplete()).isTrue();
    staff.submit(next(), Map.of());

    assertThat(points(student)).isEqualByComparingTo("10");
    assertThat(replace("print('other')").text())
        .contains("can no longer be replaced")
        .doesNotContain("'other'");
  }

  @Test
  void aReplacementComesTogetherWithItsCopyWhateverItsEarlierMark() {
    bracelet(student, Bug.NONE);
    staff.submit(next(), Map.of("mark", "3", "note", "Another lab"));
    replace("print('right')");
    classmateUploads("print('right')");

    staff.submit(next(), Map.of());

    assertThat(points(student)).isEqualByComparingTo("10");
    assertThat(points(classmate)).isEqualByComparingTo("10");
  }

  @Test
  void aSourceThatWasReplacedWhileItWasReadIsNotAccepted() {
    bracelet(student, Bug.NONE);
    Client.Answer reading = staff.get(next());
    replace("print('hello')");

    assertThat(staff.submit(reading, Map.of()).text())
        .contains("Nothing was saved", "print('hello')");
    assertThat(points(student)).isNull();
  }

  @Test
  void aReplacedSourceGetsItsSignal() {
    String copied = TextCorpus.programs().get(0).source();
    classmateUploads(copied);
    bracelet(student, Bug.NONE);
    assertThat(staff.get(next()).page().select("[data-signal]")).isEmpty();
    replace(copied);
    assertThat(staff.get(next()).page().select("[data-signal=similar-program]")).hasSize(1);
  }

  @Test
  void theZipHasEachFileAndEachInputWithItsAnswers() throws IOException {
    String input = me.get(path("bracelet") + "/input").body();
    String output = FaultyPrograms.rightOutput(Exercise.BRACELET, input);
    me.upload(
        path("bracelet"),
        Map.of("csrf", me.token()),
        Map.of(
            "source:a b.h",
            "one\n".getBytes(UTF_8),
            "source:A_B.h",
            "one\n".getBytes(UTF_8),
            "output",
            output.getBytes(UTF_8)));
    Map<String, String> files = new HashMap<>();
    try (ZipInputStream zip =
        new ZipInputStream(
            new ByteArrayInputStream(staff.get(room.staffPath() + "/sources").response().body()))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
      }
    }
    String inputs = "bracelet-inputs/КН-21_Непарна_Олена_" + student.id() + "_attempt-1/";
    assertThat(files)
        .hasSize(4)
        .containsEntry(inputs + "input.txt", input)
        .containsEntry(inputs + "expected.txt", output);
  }

  @Test
  void aMistakeCountsOnTheMistakesTabBeforeAnythingIsMarked() {
    uploadUnread(me, "program", output(me, "program", Exercise.KMP, Bug.MISSED_OVERLAPS));
    String example =
        staff
            .get(room.staffPath() + "/insight/restart-after-match")
            .page()
            .select("[data-students] a")
            .attr("href");
    assertThat(
            staff
                .get(room.staffPath() + "/insight")
                .page()
                .select("[data-mistake=restart-after-match]"))
        .hasSize(1);
    assertThat(staff.get(example).text()).contains("skips the occurrences that overlap");
  }
}
