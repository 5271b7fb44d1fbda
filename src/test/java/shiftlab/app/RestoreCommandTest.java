package shiftlab.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import shiftlab.account.Student;
import shiftlab.db.DataFolder;
import shiftlab.testing.Classroom;
import shiftlab.testing.Sql;

/** A site that was killed has its latest hand-in only in the journal beside its database. */
class RestoreCommandTest {
  @TempDir Path home;
  private DataFolder crashed;
  private DataFolder target;
  private Path journal;
  private byte[] databaseBytes;
  private byte[] journalBytes;

  @BeforeEach
  void crash() throws IOException {
    crashed = new DataFolder(Files.createDirectory(home.resolve("crashed")));
    target = new DataFolder(home.resolve("target"));
    DataFolder live = new DataFolder(home.resolve("live"));
    try (Wiring wiring = Wiring.open(live, Clock.systemUTC())) {
      Classroom room = new Classroom(wiring);
      Student student = room.enrol("Тестенко Ґнат", 1);
      wiring.database().emptyJournal();
      live.backUpTo(home.resolve("earlier.db"));
      room.handIn(student, room.right(student));
      databaseBytes = Files.readAllBytes(live.database());
      journalBytes = Files.readAllBytes(Path.of(live.database() + "-wal"));
    }
    Files.write(crashed.database(), databaseBytes);
    journal = Files.write(Path.of(crashed.database() + "-wal"), journalBytes);
  }

  private static CommandRun restore(Path file, DataFolder into) {
    return CommandRun.of("restore", file.toString(), "--data", into.path().toString(), "--replace");
  }

  private static List<String> handInsOf(DataFolder folder) {
    return Sql.column(folder.database(), "SELECT attempt FROM part_attempt");
  }

  private static Path keptBy(CommandRun restore) {
    return Path.of(restore.out().lines().findFirst().orElseThrow().replaceAll(".* kept in ", ""));
  }

  private void assertSourceIsAsItWas() {
    assertThat(crashed.database()).hasBinaryContent(databaseBytes);
    assertThat(journal).hasBinaryContent(journalBytes);
  }

  @Test
  void theJournalIsRestoredTooAndTheSourceIsOnlyRead() {
    assertThat(crashed.database().toFile().setReadOnly() && journal.toFile().setReadOnly())
        .isTrue();

    assertThat(restore(crashed.database(), target).status()).isZero();

    assertThat(target.path()).isDirectoryNotContaining("glob:**.partial*");
    assertThat(handInsOf(target)).hasSize(1);
    assertSourceIsAsItWas();
    assertThat(crashed.path().toFile().list()).hasSize(2);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theJournalIsFoundThroughALink() throws IOException {
    restore(Files.createSymbolicLink(home.resolve("link.db"), crashed.database()), target);

    assertThat(handInsOf(target)).hasSize(1);
  }

  @Test
  void aSitesOwnFileLosesNothing() {
    assertThat(restore(crashed.database(), crashed).status()).isZero();

    assertSourceIsAsItWas();
    assertThat(handInsOf(crashed)).hasSize(1);
  }

  @Test
  void norDoesItWhenTheWindowRestoresItWhileWorkArrives() {
    Wiring wiring = Wiring.open(crashed, Clock.systemUTC());

    crashed.restore(
        crashed.database(),
        () -> {
          new Classroom(wiring, "colleague").enrol("Останній Остап", 1);
          wiring.close();
        });

    assertThat(handInsOf(crashed)).hasSize(1);
    assertThat(Sql.column(crashed.database(), "SELECT name FROM student")).hasSize(2);
  }

  @Test
  void aCopyOfDamagedDataIsRestoredWithItsJournal() throws IOException {
    Path backups = Files.createDirectories(target.path().resolve("backups"));
    Path damaged = Files.write(backups.resolve("damaged-20270301-100000-000.db"), databaseBytes);
    Files.write(Path.of(damaged + "-wal"), journalBytes);

    restore(damaged, target);

    assertThat(handInsOf(target)).hasSize(1);
  }

  @Test
  void theDataThatIsReplacedKeepsItsJournal() {
    Path kept = keptBy(restore(home.resolve("earlier.db"), crashed));
    restore(kept, target);

    assertThat(handInsOf(crashed)).isEmpty();
    assertThat(handInsOf(target)).hasSize(1);
  }

  @Test
  void aJournalWhoseDatabaseWasMovedAwayIsKept() throws IOException {
    Path moved = Files.move(crashed.database(), home.resolve("moved.db"));

    assertThat(keptBy(restore(moved, crashed))).hasBinaryContent(journalBytes);
  }

  @Test
  void aJournalThatCannotBeReadStopsTheRestore() throws IOException {
    Files.delete(journal);
    Files.createDirectory(journal);

    restore(crashed.database(), target).assertFailedWith("shiftlab.db-wal");

    assertThat(target.holdsData()).isFalse();
  }

  @Test
  void aRefusedSourceLeavesNothingBehind() throws IOException {
    Arrays.fill(databaseBytes, 4096, databaseBytes.length, (byte) 7);
    Files.write(crashed.database(), databaseBytes);

    restore(crashed.database(), target).assertFailedWith(crashed.database().toString());

    assertThat(target.path()).isEmptyDirectory();
    assertSourceIsAsItWas();
  }
}
