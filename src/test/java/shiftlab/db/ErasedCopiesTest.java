package shiftlab.db;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.account.Student;
import shiftlab.app.Wiring;
import shiftlab.assignment.Assignment;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.Sql;
import shiftlab.testing.TestSite;

/** Shiftlab's own copies can undo an erasure for 30 days, and hold nothing of it afterwards. */
class ErasedCopiesTest {
  private static final String NAME = "Стираненко Олена";

  private final TestSite site = new TestSite();
  private final DataFolder folder = site.folder();
  private final Classroom room = new Classroom(site.wiring());
  private final Student leaver = room.enrol(NAME, 1);
  private final Student stayer = room.enrol("Лишенко Тарас", 2);
  private final Client instructor = site.as(room.instructor());
  private final String leaverPath = room.coursePath() + "/students/" + leaver.id();
  private final Housekeeper keeper =
      new Housekeeper(site.wiring().database(), site.clock(), () -> true);

  @BeforeEach
  void backUp() {
    keeper.round();
  }

  @AfterEach
  void stop() {
    site.close();
  }

  private void pass(Duration time) {
    site.clock().advance(time);
    keeper.round();
  }

  private Client.Answer erase() {
    return instructor.submit(leaverPath + "/erase", Map.of("saved", "on"));
  }

  private Path copy(String label) {
    Path file = folder.newBackupFile(label, site.clock().instant());
    folder.backUpTo(file);
    return file;
  }

  private List<Path> holding(String text) throws IOException {
    try (Stream<Path> files = Files.list(folder.backups())) {
      return files.filter(file -> contentOf(file.toFile(), UTF_8).contains(text)).sorted().toList();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"student", "course", "merger"})
  void aMistakeIsUndoneFromTheCopyThatThePageNamesAfterRenewalsAndAStop(String mistake) {
    Assignment assignment = room.assignment();
    room.handIn(leaver, room.right(leaver));
    site.clock().advance(Duration.ofMinutes(5));
    switch (mistake) {
      case "student" -> erase();
      case "course" ->
          instructor.submit(
              room.coursePath() + "/erase", Map.of("saved", "on", "title", "Алгоритми"));
      default -> {
        Client.Answer preview = instructor.get(leaverPath + "/merge?with=" + stayer.id());
        instructor.submit(preview, Map.of("apply", preview.page().select("[name=apply]").val()));
      }
    }
    assertThat(Sql.rows(folder.database(), "SELECT id FROM student")).hasSizeLessThan(2);
    pass(Duration.ofHours(1));
    keeper.close();

    assertThat(folder.backups())
        .isDirectoryContaining(file -> Sql.rows(file, "SELECT id FROM student").size() == 2);
    var listed = instructor.get("/courses").page().select("#backups li");
    assertThat(listed.text()).containsPattern("1 March 2027, 1[02]:05");
    try (TestSite restored =
        TestSite.holding(folder.backups().resolve(listed.select("code").text()))) {
      assertThat(restored.wiring().students().all(room.course().id())).hasSize(2);
      assertThat(restored.wiring().grades().of(assignment, leaver).score())
          .isEqualByComparingTo("100");
    }
  }

  @Test
  void nothingIsErasedUnlessItsCopyIsMade() throws IOException {
    Files.move(folder.backups(), folder.path().resolve("moved"));
    Files.writeString(folder.backups(), "a file in the folder's place");

    assertThat(erase().status()).isEqualTo(503);

    assertThat(site.wiring().students().all(room.course().id())).hasSize(2);
    assertThat(instructor.get("/courses").text()).contains("backup failed");
  }

  @Test
  void aDoubleClickLeavesNoSecondCopyThatLacksTheStudent() {
    site.wiring().erasure().erase(leaver);
    site.clock().advance(Duration.ofSeconds(1));
    site.wiring().erasure().erase(leaver);

    assertThat(instructor.get("/courses").page().select("#backups li")).hasSize(1);
  }

  @Test
  void aDayOfManyErasuresKeepsTheFirstCopyAndTheLatestNine() throws IOException {
    erase();
    for (int number = 10; number < 22; number++) {
      site.clock().advance(Duration.ofMinutes(1));
      site.wiring().erasure().erase(room.enrol("Зайвий " + number, number));
    }

    assertThat(holding(NAME)).anyMatch(file -> file.toString().contains("before-erasure"));
    assertThat(holding("Зайвий")).hasSize(9);
    assertThat(holding("Зайвий 21")).hasSize(1);
  }

  @Test
  void onAQuietSiteEveryAutomaticCopyGoesByTheDateOnThePage() throws IOException {
    copy("before-upgrade");
    copy("before-restore");
    Files.writeString(Path.of(copy("damaged") + "-wal"), NAME);
    Path byHand = copy("backup");
    site.clock().advance(Duration.ofDays(1));
    String page = instructor.get(leaverPath + "/erase").text();
    erase();

    pass(Duration.ofDays(28));
    assertThat(holding(NAME)).hasSizeGreaterThanOrEqualTo(6);
    pass(Duration.ofDays(2).minusHours(1));

    assertThat(holding(NAME)).containsExactly(byHand);
    assertThat(holding(stayer.name())).hasSize(2);
    assertThat(page).contains("by 01.04.2027");
  }

  @Test
  void anErasureThatLeftNoCopyIsNoticedAtTheNextStart() throws Exception {
    Path old = copy("before-upgrade");
    site.wiring().database().update("DELETE FROM student WHERE id = ?", leaver.id());
    site.clock().advance(Duration.ofDays(90));

    try (Housekeeper ignored =
        Housekeeper.start(site.wiring().database(), site.clock(), () -> true)) {
      for (int look = 0; look < 400 && Files.exists(old); look++) {
        TimeUnit.MILLISECONDS.sleep(50);
      }
      assertThat(old).doesNotExist();
    }

    assertThat(holding(NAME)).isEmpty();
    assertThat(holding(stayer.name())).hasSize(1);
  }

  @Test
  void aCopyThatNoErasureFollowedStays() {
    erase();
    site.clock().advance(Duration.ofDays(1));
    Path later = copy("before-upgrade");
    room.enrol("Новенька Ірина", 3);

    pass(Duration.ofDays(400));

    assertThat(later).exists();
  }

  @Test
  void viewingAsAStudentIsNoErasure() {
    Path old = copy("before-upgrade");
    String view = room.staffPath() + "/student-view";
    assertThat(instructor.send(view, Map.of()).path()).startsWith("/my/");
    instructor.send(view, Map.of());
    assertThat(room.enrol("Новенька Ірина", 3).id()).isEqualTo(stayer.id() + 1);
    instructor.send(view + "/leave", Map.of());
    pass(Duration.ofDays(90));
    assertThat(old).exists();
  }

  @Test
  void goingBackToBeforeTheStudentCameDoesNotHideTheErasure() throws IOException {
    Path early = copy("backup");
    site.wiring().erasure().erase(room.enrol("Пізня Вигадана", 3));
    pass(Duration.ofDays(1));
    folder.restore(early, site::close);

    try (Wiring wiring = Wiring.open(folder, site.clock())) {
      wiring.backups().renew(site.clock().instant().plus(Duration.ofDays(29)));
    }

    assertThat(holding("Пізня Вигадана")).isEmpty();
  }

  @Test
  void theLastBackupStaysUntilANewOneCanBeMade() throws IOException {
    Path old = copy("before-upgrade");
    erase();
    Sql.rows(
        folder.database(), "UPDATE flyway_schema_history SET version = '999' WHERE version = '1'");

    pass(Duration.ofDays(31));
    assertThat(old).doesNotExist();
    assertThat(holding(stayer.name())).hasSize(1);

    Sql.rows(
        folder.database(), "UPDATE flyway_schema_history SET version = '1' WHERE version = '999'");
    pass(Duration.ofHours(1));
    assertThat(holding(NAME)).isEmpty();
    assertThat(holding(stayer.name())).hasSize(1);
  }

  @Test
  void whatAKilledRestoreOrDownloadLeftGoesThoughNothingChanges() throws IOException {
    List<Path> left =
        List.of(
            folder.path().resolve("shiftlab1.partial"),
            folder.path().resolve("shiftlab1.partial-wal"),
            folder.backups().resolve("shiftlab2.partial"),
            Files.createTempFile("shiftlab", ".download"));
    for (Path file : left) {
      Files.setLastModifiedTime(
          Files.writeString(file, NAME), FileTime.from(Instant.now().minus(Duration.ofDays(2))));
    }

    pass(Duration.ofHours(1));

    assertThat(left).noneMatch(Files::exists);
  }
}
