package shiftlab.db;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.Sql;
import shiftlab.testing.TestSite;

/** Each fixture holds a made-up course as the code of that schema version stored it. */
class OldDataTest {
  private static final String CODE = "87M9-H95X-6AAB-1T4C";

  /** The tables and columns that migrations drop on purpose. */
  private static final Set<String> DROPPED =
      Set.of("held_variant", "lti_key", "lti_score.member_id");

  static IntStream versions() {
    return IntStream.rangeClosed(1, Schema.latest());
  }

  /** A copy, since even reading a database can leave files beside it. */
  private static Path fixture(int version, Path folder) throws IOException {
    return Files.copy(
        Path.of("src/test/resources/databases/V" + version + ".db"), folder.resolve("old.db"));
  }

  static void assertUpgradeKeptEveryRow(Path file, Path old) {
    int version = Schema.versionOf(old);
    assertHoldsEveryRow(file, old, DROPPED, table -> MovedRows.of(table, version));
  }

  /** {@code source} gives the SQL for where the file keeps the rows of each old table. */
  private static void assertHoldsEveryRow(
      Path file, Path old, Set<String> dropped, UnaryOperator<String> source) {
    for (String table : Sql.tables(old)) {
      List<String> columns =
          Sql.column(old, "SELECT name FROM pragma_table_info('" + table + "')").stream()
              .filter(column -> !dropped.contains(table) && !dropped.contains(table + "." + column))
              .toList();
      if (columns.isEmpty()) {
        continue;
      }
      String select = "SELECT " + String.join(", ", columns) + " FROM ";
      assertThat(Sql.rows(file, select + source.apply(table)))
          .as(table)
          .containsExactlyInAnyOrderElementsOf(Sql.rows(old, select + table));
    }
  }

  @ParameterizedTest
  @MethodSource("versions")
  void everyRowSurvivesAndIsBackedUpBeforeAMigration(int version, @TempDir Path home)
      throws IOException {
    Path old = fixture(version, home);
    DataFolder folder = new DataFolder(home);
    Files.copy(old, folder.database());
    assertThat(Schema.versionOf(old)).isEqualTo(version);

    folder.open().close();

    assertThat(Schema.versionOf(folder.database())).isEqualTo(Schema.latest());
    assertUpgradeKeptEveryRow(folder.database(), old);
    Sql.assertSound(folder.database());
    if (version == Schema.latest()) {
      assertThat(home.resolve("backups")).doesNotExist();
    } else {
      try (Stream<Path> backups = Files.list(home.resolve("backups"))) {
        Path backup = backups.findFirst().orElseThrow();
        assertThat(Schema.versionOf(backup)).isEqualTo(version);
        assertHoldsEveryRow(backup, old, Set.of(), table -> table);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("versions")
  void peopleSignInAndFindTheirWork(int version, @TempDir Path home) throws IOException {
    try (TestSite site = TestSite.holding(fixture(version, home))) {
      site.clock().set(Instant.parse("2026-12-22T10:00:00Z"));
      Client student = site.guest();
      Client instructor = site.guest();
      student.submit("/signin", Map.of("code", CODE));
      instructor.submit(
          "/signin/staff", Map.of("login", "teacher", "password", Classroom.PASSWORD));

      assertThat(student.get("/my/1").text())
          .contains(version == 1 ? "12.73 of 100" : "16.32 of 100", "6 January 2027");
      assertThat(student.get("/my/1/attempts/1").page().select("[data-score]").attr("data-score"))
          .isEqualTo("5.91");
      assertThat(student.get("/my/1/sheet").form()).containsEntry("p", "50%");
      assertThat(instructor.get("/assignments/1/export/json").body())
          .contains("Вигаданенко Мар’яна", "00123", "A made-up illness");
      for (String page :
          List.of("gradebook", "insight", "log", "students/1", "students/2", "settings")) {
        assertThat(instructor.get("/assignments/1/" + page).status()).as(page).isEqualTo(200);
      }

      if (version >= 14) {
        assertOwnTermsAreKept(student, instructor);
      }
      if (version >= 13) {
        // Today's rules would give this naive trace 80.
        assertThat(student.get("/my/5/attempts/1").page().select("[data-score]").attr("data-score"))
            .isEqualTo("85");
        assertThat(student.get("/my/5/parts/defence/attempts/1").text())
            .contains("Quiz", "4 of 6", "a pass needs 2");
      }
      if (version >= 9) {
        assertThat(student.get("/my/3/parts/defence/attempts/1").text())
            .contains("Right answers: 1 of 5");
        assertThat(student.get("/my/3/parts/defence/attempts/2").text())
            .contains("7.5 of 10", "A made-up note");
        assertThat(student.get("/my/3").text()).contains("defended 22.12.2026");
      }
      if (version >= 8) {
        assertThat(student.get("/my/2").text()).contains("1 of 8", "below the pass mark");
        assertThat(instructor.get("/assignments/2/log").text()).contains("Prefix table: 0 → 1.2");
      }
      if (version >= 7) {
        assertThat(student.get("/my/2").text())
            .contains("8 January 2027, 12:00", "1 February 2027, 12:00");
        assertThat(instructor.get("/assignments/2/gradebook").text()).doesNotContain("Вигадко");
        assertThat(instructor.get("/assignments/1/log").text()).contains("Lines merged", "KN-22");
      }
      if (version >= 6) {
        assertThat(student.get("/my/1").text()).contains("was withdrawn", "A made-up mix-up");
      }
      if (version >= 5) {
        assertThat(
                student
                    .get("/my/2/attempts/1")
                    .page()
                    .select("[data-deduction]")
                    .eachAttr("data-deduction"))
            .contains("no-work");
      }
      if (version >= 2) {
        assertThat(student.get("/my/1/parts/program/attempts/1").text())
            .contains("0 of 24", "print(-1)");
        assertThat(student.get("/my/1/parts/comparison/attempts/1").status()).isEqualTo(200);
        assertThat(student.get("/my/1/parts/questions/attempts/1").text())
            .contains("Префікс, що є й суфіксом.", "7.5");
      }
    }
  }

  private static void assertOwnTermsAreKept(Client student, Client instructor) {
    assertThat(student.get("/my/6").text()).contains("Made-up instructions.", "KMP 0.03");
    assertThat(student.get("/my/6/attempts/1").text()).contains("lps[i]");
    assertThat(student.get("/my/6/parts/program").text()).contains("Knuth", "lps[0] = −1");
    assertThat(instructor.get("/assignments/6/gradebook").text()).contains("excused");
    assertThat(instructor.get("/courses").text()).contains("Archived courses: 1");
  }

  @Test
  void aLinkToAPlatformKeepsWhatWasSentAndGetsANewKey(@TempDir Path home) throws IOException {
    try (TestSite site = TestSite.holding(fixture(10, home))) {
      Client instructor = site.as(site.wiring().instructors().find("teacher").orElseThrow());
      assertThat(instructor.get("/assignments/4/platform").text())
          .contains(
              "Grades in Moodle", "Платформенко Анна 7.5 of 10 unconfirmed Last sent: 7.5 of 10");
      assertThat(instructor.get("/lti/jwks").body())
          .contains("kid")
          .doesNotContain("arpHoDl14BYj3r3_f-1IdYQDYgliXPUcaDwgUFApQV8");
    }
  }

  @Test
  void anUpgradeKeepsMarkingByCellsAndRenewsTheDiagnosesOnce(@TempDir Path home)
      throws IOException {
    Path old = fixture(4, home);
    String sheets =
        "SELECT format(' AND assignment_id = %d AND student_id = %d AND attempt = %d', assignment_id, student_id, attempt), marked_under || ';' || shares || ';', digest FROM submission";
    String credits = "SELECT credit FROM part_attempt WHERE part = 'worksheet'";
    try (TestSite site = TestSite.holding(old)) {
      Path upgraded = site.folder().database();

      assertThat(Sql.column(upgraded, "SELECT marking FROM assignment")).containsOnly("CELLS");
      for (List<String> sheet : Sql.rows(old, sheets)) {
        String credit = Sql.column(upgraded, credits + sheet.get(0)).get(0);
        assertThat(credit).startsWith(sheet.get(1)).isNotEqualTo(sheet.get(1) + sheet.get(2));
      }

      // A renewed digest is believed from then on, so a mark on it outlasts a restart.
      site.wiring()
          .database()
          .update("UPDATE part_attempt SET credit = credit || ' kept' WHERE part = 'worksheet'");
      site.restart();
      assertThat(Sql.column(upgraded, credits))
          .isNotEmpty()
          .allMatch(credit -> credit.endsWith(" kept"));
    }
  }

  @Test
  void programsKeepTheirMarksAndTheirPlaceInTheQueue(@TempDir Path home) throws IOException {
    try (TestSite site = TestSite.holding(fixture(15, home))) {
      Client instructor = site.as(site.wiring().instructors().all().get(0));
      assertThat(instructor.get("/assignments/6/students/4").text())
          .contains("SyntaxError", "another attempt awaits a mark");
      assertThat(instructor.get("/assignments/6/students/4/parts/program/attempts/1").text())
          .contains("Points: 1 of", "A made-up note on the source");
      assertThat(instructor.get("/assignments/1/students/1/parts/program/attempts/1").text())
          .contains("marked by its output alone");
    }
  }

  @Test
  void theNewestFixtureUsesEveryTableAndNoMigrationWasEdited(@TempDir Path home)
      throws IOException {
    Path old = fixture(Schema.latest(), home);
    DataFolder fresh = new DataFolder(home);
    fresh.open().close();
    String checksums = "SELECT version, checksum FROM flyway_schema_history";

    assertThat(Sql.rows(fresh.database(), checksums)).isEqualTo(Sql.rows(old, checksums));
    assertThat(Sql.tables(old))
        .allSatisfy(
            table -> assertThat(Sql.rows(old, "SELECT * FROM " + table)).as(table).isNotEmpty());
  }
}
