package shiftlab.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.account.Identity;
import shiftlab.account.Student;
import shiftlab.export.ExportFormat;
import shiftlab.testing.Classroom;
import shiftlab.testing.TestSite;

class ExportCommandTest {
  private final TestSite site = new TestSite();
  private final Classroom room = new Classroom(site.wiring());
  @TempDir Path folder;

  @AfterEach
  void stop() {
    site.close();
  }

  private CommandRun export(String format, Path output, String... more) {
    return CommandRun.of(
        Stream.concat(
                Stream.of(
                    "export",
                    "--data",
                    site.folder().path().toString(),
                    "--format",
                    format,
                    "--output",
                    output.toString()),
                Stream.of(more))
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "csv-excel", "moodle", "canvas"})
  void itWritesWhatTheRunningServerSends(String format) {
    Student student =
        site.wiring()
            .students()
            .add(room.course().id(), new Identity("Тестенко Ґнат", "КН-21", 1, "", "00123"));
    room.handIn(student, room.withH(student, 100));
    Path file = folder.resolve("grades");

    CommandRun run = export(format, file, "--lang", "uk", "--group", "КН-21");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(file)
        .content(UTF_8)
        .contains("00123", "95")
        .isEqualTo(
            site.as(room.instructor())
                .get(room.staffPath() + "/export/" + format + "?lang=uk")
                .body());
  }

  @ParameterizedTest
  @EnumSource(ExportFormat.class)
  void aCourseWithoutStudentsStillGivesAFile(ExportFormat format) {
    Path file = folder.resolve("grades");

    assertThat(export(format.id(), file).out()).contains("Students: 0");
    assertThat(file).isNotEmptyFile();
  }

  @Test
  void thoseLeftOutOfMoodlesFileAreNamed() {
    room.enrol("Тестенко Ґнат", 1);

    CommandRun run = export("moodle", folder.resolve("grades.csv"));

    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("left out", "Тестенко Ґнат");
  }

  @ParameterizedTest
  @ValueSource(strings = {"moodle", "canvas"})
  void thoseWithoutAFinalGradeAreLeftOutAndNamedUnlessBlanksAreAskedFor(String format) {
    site.wiring().students().add(room.course().id(), new Identity("Idle Ivan", "", 1, "", "42"));
    Student waiting =
        site.wiring()
            .students()
            .add(room.course().id(), new Identity("Waiting Wanda", "", 2, "", "43"));
    room.handIn(waiting, room.right(waiting));
    room.requireDefence();
    Path file = folder.resolve("grades.csv");

    for (List<String> flags : List.of(List.<String>of(), List.of("--ungraded", "omit"))) {
      CommandRun run = export(format, file, flags.toArray(String[]::new));
      assertThat(run.err())
          .hasLineCount(2)
          .contains("left out, with no grade: Idle Ivan")
          .contains("left out, with an incomplete grade: Waiting Wanda");
      assertThat(run.out()).contains("Students: 0");
      assertThat(file).content(UTF_8).doesNotContain("Idle Ivan", "Waiting Wanda");
    }

    assertThat(export(format, file, "--ungraded", "blank").err())
        .contains("blank, with no grade: Idle Ivan")
        .contains("blank, with an incomplete grade: Waiting Wanda");
    assertThat(contentOf(file.toFile(), UTF_8).lines().filter(line -> line.matches(".*4[23].*")))
        .hasSize(2)
        .allMatch(line -> line.endsWith(","));
    assertThat(export("csv", file).err()).hasLineCount(1).contains("status", ": 1");
  }

  @Test
  void withSeveralAssignmentsOneMustBeNamed() {
    int other = new Classroom(site.wiring(), "other").assignment().id();
    Path file = folder.resolve("grades.json");

    export("json", file).assertFailedWith(other + " (Алгоритми, Lab 5)");
    export("json", file, "--assignment", "99").assertFailedWith("no assignment 99");
    assertThat(file).doesNotExist();
    export("json", file, "--assignment", "" + other);
    assertThat(file).content(UTF_8).contains("\"assignment\":{\"id\":" + other);
  }

  @Test
  void badArgumentsAreNamed() {
    Path file = folder.resolve("grades");

    export("pdf", file).assertFailedWith("--format must be xlsx");
    export("csv", file, "--group", "X").assertFailedWith("no group X");
    export("csv", file, "--lang", "de").assertFailedWith("--lang");
    export("moodle", file, "--key", "name").assertFailedWith("--key");
    export("moodle", file, "--ungraded", "zero").assertFailedWith("omit or blank, not zero");
    export("csv", file, "--ungraded", "omit").assertFailedWith("for moodle and canvas");
    export("csv", file.resolve("below")).assertFailedWith("its folder does not exist");
    export("csv", folder).assertFailedWith("cannot write");
    export("csv", site.folder().database()).assertFailedWith("the database itself");
    CommandRun.of("export", "--data", file.toString(), "--format", "csv", "--output", "x")
        .assertFailedWith("no Shiftlab data");
    assertThat(file).doesNotExist();
  }

  @Test
  void itKnowsNothingOfAViewAsAStudent() {
    assertThat(site.as(room.instructor()).send(room.staffPath() + "/student-view", Map.of()).path())
        .isEqualTo("/my/2");
    assertThat(export("csv", folder.resolve("grades")).status()).isZero();
    assertThat(export("csv", folder.resolve("grades"), "--assignment", "2").err())
        .contains("there is no assignment 2");
  }
}
