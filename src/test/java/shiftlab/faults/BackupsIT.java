package shiftlab.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Closeable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shiftlab.db.DataFolder;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.DatabaseLock;
import shiftlab.testing.Jar;
import shiftlab.testing.ServedClass;
import shiftlab.testing.ServedClass.Pupil;
import shiftlab.testing.ServedClass.Stored;
import shiftlab.testing.Sql;

/** The commands that work on the data folder, beside a running server and without one. */
class BackupsIT {
  @TempDir Path home;

  private String run(int status, String... arguments) throws Exception {
    try (Jar jar = new Jar(home, arguments)) {
      assertThat(jar.exitStatus()).as(jar.output()).isEqualTo(status);
      return jar.output();
    }
  }

  @Test
  void aBackupMadeAmidSubmissionsRestoresButNeverUnasked() throws Exception {
    try (ServedClass served = new ServedClass(home, 1, 10_000).serve()) {
      Pupil pupil = served.pupils().get(0);
      Client student = served.as(pupil);
      int h = 100;
      assertThat(student.post(ServedClass.SHEET, pupil.sheet(h++)).status()).isEqualTo(303);
      try (Jar backup = new Jar(home, "backup", "--output", "copy.db")) {
        while (backup.process().isAlive() && h < 5_000) {
          assertThat(student.post(ServedClass.SHEET, pupil.sheet(h++)).status()).isEqualTo(303);
        }
        assertThat(backup.exitStatus()).as(backup.output()).isZero();
      }
      student.post(ServedClass.SHEET, pupil.sheet(h));
      List<Stored> all = served.attempts();

      assertThat(run(2, "backup", "--output", "copy.db")).contains("exists already");
      assertThat(run(2, "restore", "copy.db", "--replace")).contains("another Shiftlab is serving");
      served.jar().close();
      assertThat(run(2, "restore", "copy.db")).contains("--replace");
      String kept =
          run(0, "restore", "copy.db", "--replace")
              .lines()
              .findFirst()
              .orElseThrow()
              .replaceAll(".* is kept in ", "");
      List<Stored> restored = served.attempts();
      assertThat(run(0, "restore", kept, "--data", "undone", "--replace"))
          .contains("no data to replace in " + home.toRealPath().resolve("undone"));

      assertThat(restored)
          .isNotEmpty()
          .hasSizeLessThan(all.size())
          .isEqualTo(all.subList(0, restored.size()));
      assertThat(ServedClass.attemptsIn(new DataFolder(home.resolve("undone")))).isEqualTo(all);
      assertThat(served.serve().as(pupil).get("/my/1/attempts/1").status()).isEqualTo(200);
    }
  }

  @Test
  void aDamagedBackupReplacesNothingAndDamagedDataCanBeReplaced() throws Exception {
    Path database = new ServedClass(home, 3, 3).folder().database();
    run(0, "backup", "--output", "copy.db");
    byte[] before = Files.readAllBytes(database);
    byte[] half = Arrays.copyOf(before, before.length / 2);
    Files.write(home.resolve("half.db"), half);

    assertThat(run(2, "restore", "half.db", "--replace")).hasLineCount(1).contains("half.db");
    assertThat(run(2, "restore", "lost.db", "--replace")).contains("there is no file lost.db");
    Files.writeString(home.resolve("grades.csv"), "name,points\n".repeat(20));
    assertThat(run(2, "restore", "grades.csv", "--replace"))
        .contains("grades.csv is not a Shiftlab database");
    assertThat(database).hasBinaryContent(before);

    Files.write(database, half);
    assertThat(run(2, "serve", "--port", "0")).hasLineCount(1).contains("malformed");
    assertThat(run(0, "restore", "copy.db", "--replace")).contains("damaged-");
    assertThat(Sql.rows(database, "SELECT id FROM student")).hasSize(3);
  }

  @Test
  void dataOfANewerVersionIsRefusedUntouched() throws Exception {
    Path database = new ServedClass(home, 1, 3).folder().database();
    Sql.rows(database, "UPDATE flyway_schema_history SET version = '999' WHERE version = '1'");
    byte[] before = Files.readAllBytes(database);

    assertThat(run(2, "serve", "--port", "0")).hasLineCount(1).contains("newer Shiftlab", "999");
    assertThat(run(2, "reset-password")).contains("newer Shiftlab");
    assertThat(run(2, "restore", database.toString(), "--data", "other"))
        .contains("newer Shiftlab");
    assertThat(database).hasBinaryContent(before);
  }

  @Test
  void aPasswordIsResetWhileServingAndNoSecretReachesTheLog() throws Exception {
    try (ServedClass served = new ServedClass(home, 1, 3).serve()) {
      Pupil pupil = served.pupils().get(0);
      Client before = served.asInstructor();
      String password =
          run(0, "reset-password").lines().findFirst().orElseThrow().replaceAll(".* ", "");
      Map<String, String> fresh = Map.of("login", "teacher", "password", password);

      assertThat(before.get("/courses").path()).isEqualTo("/signin/staff");
      assertThat(
              served
                  .guest()
                  .submit(
                      "/signin/staff", Map.of("login", "teacher", "password", Classroom.PASSWORD))
                  .status())
          .isEqualTo(422);
      assertThat(served.guest().submit("/signin/staff", fresh).path()).isEqualTo("/courses");
      assertThat(served.guest().submit("/signin", Map.of("code", pupil.code())).path())
          .startsWith("/my");
      try (DatabaseLock ignored = new DatabaseLock(served.folder())) {
        assertThat(served.guest().submit("/signin/staff", fresh).status()).isEqualTo(503);
        assertThat(served.guest().submit("/signin", Map.of("code", pupil.code())).status())
            .isEqualTo(503);
      }
      assertThat(served.jar().output())
          .contains("Work is not being saved")
          .doesNotContain(
              password,
              Classroom.PASSWORD,
              pupil.code(),
              pupil.code().replace("-", ""),
              pupil.session());
    }
  }

  @Test
  void aCommandDoesNotMigrateDataThatAnOlderServerHolds() throws Exception {
    DataFolder folder = new DataFolder(home.resolve("shiftlab-data"));
    Path old = Path.of("src/test/resources/databases/V1.db");
    folder.restore(old);

    try (Closeable ignored = folder.lock()) {
      assertThat(run(2, "reset-password")).contains("Stop it first");
      assertThat(folder.database()).hasSameBinaryContentAs(old);
    }
    assertThat(run(0, "reset-password")).contains("before-upgrade", "The new password");
  }
}
