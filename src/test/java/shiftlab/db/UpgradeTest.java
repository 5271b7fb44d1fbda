package shiftlab.db;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shiftlab.assignment.Assignment;
import shiftlab.testing.Client;
import shiftlab.testing.TestSite;

/**
 * The released jar made {@code released.db} from made-up histories at every kind of part, and
 * exported the two files of grades beside it.
 */
class UpgradeTest {
  private static final Path FOLDER = Path.of("src/test/resources/databases");

  /** The scores that the release had wrong, each of a kind that the upgrade section names. */
  private static final Map<String, String> CORRECTED =
      Map.of(
          "Made-up last minute", "62.5",
          "Made-up override", "62.5",
          "Made-up in advance", "9.38",
          "Made-up full stop", "9.38",
          "Made-up best 4", "84.69",
          "Made-up old paper", "62.5");

  private static Map<String, List<String>> byName(String csv) {
    return csv.lines()
        .map(line -> List.of(line.split(",", -1)))
        .collect(Collectors.toMap(row -> row.get(0), row -> row));
  }

  @Test
  void everyTableKeepsItsRows(@TempDir Path home) throws IOException {
    Path old = Files.copy(FOLDER.resolve("released.db"), home.resolve("old.db"));
    DataFolder folder = new DataFolder(home);
    Files.copy(old, folder.database());

    folder.open().close();

    OldDataTest.assertUpgradeKeptEveryRow(folder.database(), old);
  }

  @Test
  void everyGradeThatWasRightStays(@TempDir Path home) throws IOException {
    Path old = Files.copy(FOLDER.resolve("released.db"), home.resolve("old.db"));

    Map<String, String> moved = new HashMap<>();

    try (TestSite site = TestSite.holding(old)) {

      for (Assignment assignment : site.wiring().assignments().all()) {
        Client staff = site.as(site.wiring().courses().staff(assignment.course()).get(0));
        Map<String, List<String>> before =
            byName(Files.readString(FOLDER.resolve("released-" + assignment.id() + ".csv")));
        Map<String, List<String>> after =
            byName(staff.get("/assignments/" + assignment.id() + "/export/csv").body());

        assertThat(after).containsOnlyKeys(before.keySet());
        int score = after.get("name").indexOf("score");
        after.forEach(
            (name, row) -> {
              if (!row.equals(before.get(name))) {
                moved.put(name, row.get(score));
              }
            });
      }
    }

    assertThat(moved).isEqualTo(CORRECTED);
  }
}
