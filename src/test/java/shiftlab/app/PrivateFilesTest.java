package shiftlab.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import shiftlab.db.DataFolder;
import shiftlab.testing.Classroom;
import shiftlab.testing.ServedClass;

/** Other users of the computer can read nothing that a command writes. */
@DisabledOnOs(OS.WINDOWS)
class PrivateFilesTest {
  private static final String PRIVATE = "rw-------";

  @TempDir Path home;

  private static String modeOf(Path file) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
  }

  private static Path openToAll(Path file) throws IOException {
    return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw-rw-"));
  }

  @Test
  void anExportIsPrivateAlsoWhereItReplacesAFileOrFollowsALink() throws IOException {
    String data = new ServedClass(home, 1, 3).folder().path().toString();
    Path older = openToAll(Files.writeString(home.resolve("older.csv"), "stale\n".repeat(999)));
    Path target = openToAll(Files.createFile(home.resolve("target.csv")));
    Path link = Files.createSymbolicLink(home.resolve("link.csv"), target);

    for (Path file : List.of(home.resolve("new.csv"), older, link)) {
      CommandRun.of("export", "--data", data, "--format", "csv", "--output", file.toString());

      assertThat(file).content().contains("Student 1").doesNotContain("stale");
      assertThat(modeOf(file)).as(file.toString()).isEqualTo(PRIVATE);
    }
    assertThat(link).isSymbolicLink();
  }

  @Test
  void soIsTheDataInAFolderThatWasThereAlready() throws IOException {
    LockedData served = LockedData.open(new DataFolder(home));
    try {
      new Classroom(served.wiring());
      served.startLink().announce("http://127.0.0.1/setup/secret?start");

      for (String name :
          List.of("shiftlab.db", "shiftlab.db-wal", "shiftlab.db-shm", "start-link.txt")) {
        assertThat(modeOf(home.resolve(name))).as(name).isEqualTo(PRIVATE);
      }
    } finally {
      served.release();
    }
  }

  @Test
  void dataThatOthersCouldReadIsClosedToThem() throws IOException {
    DataFolder folder = new ServedClass(home, 1, 3).folder();
    openToAll(folder.database());

    folder.open().close();

    assertThat(modeOf(folder.database())).isEqualTo(PRIVATE);
  }

  @Test
  void backupsArePrivateEvenOfDamagedData() throws IOException {
    DataFolder folder = new ServedClass(home, 1, 3).folder();
    String data = folder.path().toString();
    Path copy = home.resolve("copy.db");
    CommandRun.of("backup", "--data", data, "--output", copy.toString());
    openToAll(Files.writeString(folder.database(), "damaged ".repeat(999)));

    CommandRun.of("restore", copy.toString(), "--data", data, "--replace");

    try (Stream<Path> kept = Files.list(folder.path().resolve("backups"))) {
      assertThat(Stream.concat(Stream.of(copy, folder.database()), kept))
          .hasSize(3)
          .allSatisfy(file -> assertThat(modeOf(file)).as(file.toString()).isEqualTo(PRIVATE));
    }
  }
}
