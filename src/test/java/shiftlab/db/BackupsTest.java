package shiftlab.db;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shiftlab.account.Student;
import shiftlab.app.Wiring;
import shiftlab.testing.Classroom;
import shiftlab.testing.Sql;
import shiftlab.testing.TestClock;

class BackupsTest {
  private final TestClock clock = new TestClock();
  private DataFolder folder;
  private Wiring wiring;

  @BeforeEach
  void open(@TempDir Path home) {
    folder = new DataFolder(home);
    wiring = Wiring.open(folder, clock);
  }

  @AfterEach
  void close() {
    wiring.close();
  }

  private List<String> names() {
    String[] names = folder.backups().toFile().list();
    return names == null ? List.of() : Stream.of(names).sorted().toList();
  }

  private List<String> studentsIn(String backup) {
    return Sql.column(folder.backups().resolve(backup), "SELECT name FROM student");
  }

  private void renewAfter(Duration time) {
    clock.advance(time);
    wiring.backups().renew(clock.instant());
  }

  @Test
  void aDayHasOneBackupWithItsLatestData() {
    Classroom room = new Classroom(wiring);
    room.enrol("First", 1);
    renewAfter(Duration.ZERO);
    room.enrol("Second", 2);
    renewAfter(Duration.ofHours(13));
    room.enrol("Third", 3);
    renewAfter(Duration.ofHours(1));

    assertThat(names())
        .containsExactly("daily-20270301-230000-000.db", "daily-20270302-000000-000.db");
    assertThat(studentsIn(names().get(0))).containsExactly("First", "Second");
    assertThat(studentsIn(names().get(1))).containsExactly("First", "Second", "Third");
    assertThat(wiring.backups().lastMade()).contains(clock.instant());
  }

  @Test
  void aDayWithoutAChangeHasNoneEvenAfterARestart() {
    Classroom room = new Classroom(wiring);
    Student student = room.enrol("First", 1);
    room.handIn(student, room.right(student));
    renewAfter(Duration.ZERO);
    renewAfter(Duration.ofDays(1));
    wiring.close();
    wiring = Wiring.open(folder, clock);
    renewAfter(Duration.ofDays(1));

    assertThat(names()).containsExactly("daily-20270301-100000-000.db");
  }

  @Test
  void aChangeByAnotherProgramCounts() {
    new Classroom(wiring).enrol("First", 1);
    renewAfter(Duration.ZERO);
    Sql.rows(folder.database(), "UPDATE student SET name = 'Other'");
    renewAfter(Duration.ofDays(1));

    assertThat(studentsIn(names().get(1))).containsExactly("Other");
  }

  @Test
  void onlyTheOldestAutomaticOnesAreDeleted() {
    Classroom room = new Classroom(wiring);
    List<Path> byHand =
        new ArrayList<>(List.of(folder.backUp("backup"), folder.backUp("before-upgrade")));
    for (String name :
        List.of("daily-mine.db", "daily-20200101.db", "daily-99999999-999999-999.db")) {
      byHand.add(folder.backups().resolve(name));
      folder.backUpTo(folder.backups().resolve(name));
    }
    for (int week = 1; week <= 16; week++) {
      room.enrol("Student " + week, week);
      renewAfter(Duration.ofDays(7));
    }

    assertThat(byHand).allMatch(Files::exists);
    List<String> automatic =
        names().stream().filter(name -> name.startsWith("daily-2027")).toList();
    assertThat(automatic).hasSize(14);
    assertThat(studentsIn(automatic.get(0))).hasSize(3);
    assertThat(names()).hasSize(14 + byHand.size());
  }

  @Test
  void aFailureIsRememberedUntilABackupIsMade() throws IOException {
    new Classroom(wiring);
    Files.writeString(folder.backups(), "a file in the folder's place");
    renewAfter(Duration.ZERO);
    assertThat(wiring.backups().failure()).get().asString().contains("backups");
    assertThat(wiring.backups().lastMade()).isEmpty();

    Files.delete(folder.backups());
    renewAfter(Duration.ofHours(1));

    assertThat(wiring.backups().failure()).isEmpty();
    assertThat(names()).hasSize(1);
  }

  @Test
  void whatAKillLeftHalfWrittenGoesButACopyUnderWayStays() throws IOException {
    new Classroom(wiring);
    Files.createDirectories(folder.backups());
    Path abandoned = Files.createFile(folder.backups().resolve("shiftlab1.partial"));
    Path underWay = Files.createFile(folder.backups().resolve("shiftlab2.partial"));
    Files.setLastModifiedTime(abandoned, FileTime.from(Instant.now().minus(Duration.ofDays(2))));

    renewAfter(Duration.ZERO);

    assertThat(abandoned).doesNotExist();
    assertThat(underWay).exists();
  }

  @Test
  void theHousekeeperBacksUpOnceSetUpThenEachHourAndAtTheStop() {
    try (Housekeeper keeper =
        new Housekeeper(wiring.database(), clock, () -> !wiring.instructors().all().isEmpty())) {
      keeper.round();
      assertThat(names()).isEmpty();
      Classroom room = new Classroom(wiring);
      keeper.round();
      room.enrol("First", 1);
      clock.advance(Duration.ofMinutes(59));
      keeper.round();
      assertThat(studentsIn(names().get(0))).isEmpty();
      clock.advance(Duration.ofMinutes(1));
      keeper.round();
      assertThat(studentsIn(names().get(0))).containsExactly("First");
      room.enrol("Second", 2);
    }

    assertThat(names()).hasSize(1);
    assertThat(studentsIn(names().get(0))).containsExactly("First", "Second");
  }

  @Test
  void todaysBackupCanBeRestoredThoughTheServersStopReplacesIt() {
    Classroom room = new Classroom(wiring);
    room.enrol("First", 1);
    renewAfter(Duration.ZERO);
    room.enrol("Mistaken", 2);

    folder.restore(
        folder.backups().resolve(names().get(0)),
        () -> {
          renewAfter(Duration.ofMinutes(1));
          wiring.close();
        });

    wiring = Wiring.open(folder, clock);
    assertThat(Sql.column(folder.database(), "SELECT name FROM student")).containsExactly("First");
  }

  @Test
  void aRestoreIsRememberedUntilItIsDealtWith() {
    Path copy = folder.backUp("backup");
    assertThat(folder.wasRestored()).isFalse();

    folder.restore(copy, wiring::close);
    assertThat(new DataFolder(folder.path()).wasRestored()).isTrue();

    folder.forgetRestore();
    assertThat(folder.wasRestored()).isFalse();
  }
}
