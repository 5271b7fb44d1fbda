package shiftlab.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import shiftlab.account.Student;
import shiftlab.db.Housekeeper;
import shiftlab.table.Books;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.Sql;
import shiftlab.testing.TestSite;

class ErasingTest {
  private static final String NAME = "Стираненко Олена";
  private static final String TYPED = "8675309";
  private static final String COMMENT = "a private remark";

  private final TestSite site = new TestSite();
  private final Classroom room = new Classroom(site.wiring());
  private final Classroom elsewhere = new Classroom(site.wiring(), "colleague");
  private final Student leaver = room.enrol(NAME, 1);
  private final Student stayer = room.enrol("Лишенко Тарас", 2);
  private final Student outsider = elsewhere.enrol("Сторонній Остап", 1);
  private final Client instructor = site.as(room.instructor());
  private final String leaverPath = room.coursePath() + "/students/" + leaver.id();

  @BeforeEach
  void work() {
    room.codeOf(leaver);
    room.handIn(leaver, room.withH(leaver, Integer.parseInt(TYPED)));
    room.handIn(stayer, room.right(stayer));
    elsewhere.handIn(outsider, elsewhere.right(outsider));
    site.wiring().overrides().setComment(room.assignment(), leaver, COMMENT);
    instructor.send(
        room.staffPath() + "/terms?student=" + leaver.id(), Map.of("days", "1", "reason", COMMENT));
  }

  @AfterEach
  void stop() {
    site.close();
  }

  private Map<String, String> archive(String path) throws IOException {
    return Books.parts(instructor.get(path + "/archive").response().body());
  }

  private String bytesOnDisk() throws IOException {
    StringBuilder all = new StringBuilder();
    for (String ending : List.of("", "-wal")) {
      all.append(new String(Files.readAllBytes(Path.of(site.folder().database() + ending)), UTF_8));
    }
    return all.toString();
  }

  @Test
  void aStudentsArchiveHasAllOfThemAndNothingOfOthers() throws IOException {
    site.as(leaver);
    site.wiring().students().setRemoved(leaver, true);

    Map<String, String> files = archive(leaverPath);

    assertThat(files).containsOnlyKeys("assignment-1.json", "stored-rows.json");
    assertThat(files.values())
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains(NAME, TYPED, COMMENT)
                    .doesNotContain("Лишенко", "Сторонній", "_hash", "seed"));
    assertThat(
            new ObjectMapper()
                .readTree(files.get("stored-rows.json"))
                .at("/allowance/0/extra_days")
                .asInt())
        .isEqualTo(1);
  }

  @Test
  void thePageAndTheArchivesNameSayWhichNamesakeItIs() {
    String path = room.coursePath() + "/students/" + room.enrol(NAME, 17).id();

    assertThat(instructor.get(path + "/erase").page().select(".lead").text())
        .isEqualTo(NAME + ", КН-21 No. 17");
    assertThat(instructor.get(path + "/archive").header("Content-Disposition"))
        .endsWith("-21_17.zip");
  }

  @Test
  void aCoursesArchiveHasEveryTableButTheAccountsAndTheirKeys() throws IOException {
    Map<String, String> files = archive(room.coursePath());
    List<String> tables = new ArrayList<>(Sql.tables(site.folder().database()));
    tables.removeAll(List.of("instructor", "known_browser", "session", "invitation"));
    tables.removeAll(List.of("lti_platform", "lti_invitation"));

    assertThat(files)
        .containsOnlyKeys("assignment-1.json", "assignment-1.xlsx", "stored-rows.json");
    assertThat(files.get("assignment-1.json")).contains(NAME, "Лишенко");
    assertThat(files.get("stored-rows.json")).contains(TYPED).doesNotContain("Сторонній");
    assertThat(new ObjectMapper().readTree(files.get("stored-rows.json")).fieldNames())
        .toIterable()
        .containsExactlyInAnyOrderElementsOf(tables);
  }

  @Test
  void anErasedStudentLeavesNoBytesAndTheOthersKeepTheirGrades() throws IOException {
    Client signedIn = site.as(leaver);
    assertThat(instructor.submit(leaverPath + "/erase", Map.of()).status()).isEqualTo(422);
    assertThat(bytesOnDisk()).contains(NAME, TYPED, COMMENT);

    assertThat(instructor.submit(leaverPath + "/erase", Map.of("saved", "on")).text())
        .contains("has been erased");

    assertThat(Stream.of(NAME, TYPED, COMMENT).filter(bytesOnDisk()::contains)).isEmpty();
    assertThat(signedIn.get("/my").path()).isEqualTo("/signin");
    assertThat(room.assignment().allowances()).isEmpty();
    assertThat(room.grade(stayer).score()).isEqualByComparingTo("100");
  }

  @Test
  void aCourseIsErasedOnlyByItsTitleAndAlone() throws IOException {
    String path = room.coursePath() + "/erase";
    IntStream.range(3, 120).forEach(number -> room.enrol(NAME + number, number));
    assertThat(instructor.submit(path, Map.of("saved", "on", "title", "Інший")).text())
        .contains("Nothing has been erased");

    assertThat(instructor.submit(path, Map.of("saved", "on", "title", "алгоритми")).path())
        .isEqualTo("/courses");

    assertThat(Stream.of(NAME, TYPED, COMMENT, "Лишенко").filter(bytesOnDisk()::contains))
        .isEmpty();
    assertThat(site.wiring().assignments().all()).containsExactly(elsewhere.assignment());
    assertThat(elsewhere.grade(outsider).score()).isEqualByComparingTo("100");
    Sql.assertSound(site.folder().database());
  }

  @Test
  void everyTableGoesWithItsOwner() {
    assertThat(
            Sql.rows(
                site.folder().database(),
                """
            SELECT tables.name, columns.name FROM sqlite_master tables, pragma_table_info(tables.name) columns
            WHERE tables.type = 'table' AND columns.name IN ('student_id', 'assignment_id', 'course_id')
            AND NOT EXISTS (SELECT 1 FROM pragma_foreign_key_list(tables.name) WHERE "from" = columns.name AND on_delete = 'CASCADE')
            """))
        .isEmpty();
  }

  @Test
  void anErasureThatAReaderHoldsUpSaysSoAndIsFinishedLater() throws Exception {
    try (Connection reader =
        DriverManager.getConnection("jdbc:sqlite:" + site.folder().database())) {
      reader.setAutoCommit(false);
      assertThat(reader.createStatement().executeQuery("SELECT * FROM student").next()).isTrue();

      Client.Answer answer = instructor.submit(leaverPath + "/erase", Map.of("saved", "true"));

      assertThat(answer.page().select("[role=status].warning").text()).contains("not yet");
      assertThat(answer.text()).doesNotContain(NAME, "has been erased");
      Housekeeper.start(site.wiring().database(), site.clock(), () -> true).close();
      assertThat(bytesOnDisk()).contains(NAME);
      assertThat(site.wiring().erasure().isFinished()).isFalse();
    }
    Housekeeper.start(site.wiring().database(), site.clock(), () -> true).close();

    assertThat(bytesOnDisk()).doesNotContain(NAME, TYPED, COMMENT);
    assertThat(site.wiring().erasure().isFinished()).isTrue();
  }
}
