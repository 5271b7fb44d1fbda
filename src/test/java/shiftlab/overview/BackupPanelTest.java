package shiftlab.overview;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shiftlab.account.Instructor;
import shiftlab.account.Student;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.Sql;
import shiftlab.testing.TestSite;

class BackupPanelTest {
  private final TestSite site = new TestSite();
  private final Classroom first = new Classroom(site.wiring());
  private final Classroom second = new Classroom(site.wiring(), "colleague");
  private final Client founder = site.as(first.instructor());

  @AfterEach
  void stop() {
    site.close();
  }

  @Test
  void theFirstAccountSeesWhenTheLastWasMade() {
    assertThat(founder.get("/courses").text()).contains("no automatic backup yet", "latest 14");

    site.wiring().backups().renew(site.wiring().now());

    assertThat(founder.get("/courses").text()).contains("made on 1 March 2027, 12:00");
  }

  @Test
  void itsDownloadIsFreshAndRestoresEveryCourse(@TempDir Path home) throws IOException {
    site.wiring().backups().renew(site.wiring().now());
    Student late = second.enrol("Пізня Вигадана", 1);
    second.handIn(late, second.right(late));

    Client.Answer download = founder.get("/backup");

    assertThat(download.header("Content-Disposition")).contains("shiftlab-2027-03-01.db");
    try (TestSite restored =
        TestSite.holding(Files.write(home.resolve("copy.db"), download.response().body()))) {
      assertThat(restored.as(second.instructor()).get(second.staffPath() + "/gradebook").text())
          .contains("Пізня Вигадана");
      assertThat(Sql.rows(restored.folder().database(), "SELECT attempt FROM part_attempt"))
          .hasSize(1);
    }
  }

  @Test
  void noOtherInstructorGetsOne() {
    Instructor fromMoodle = site.wiring().instructors().addFromPlatform("Teacher");
    for (Instructor other : List.of(second.instructor(), fromMoodle)) {
      Client client = site.as(other);

      assertThat(client.get("/courses").page().select("#backups")).isEmpty();
      assertThat(client.get("/backup").status()).isEqualTo(403);
    }
  }

  @Test
  void aFailureIsShownWithItsCause() throws IOException {
    Files.writeString(site.wiring().backups().place(), "a file in the folder's place");
    site.wiring().backups().renew(site.wiring().now());

    assertThat(founder.get("/courses").page().select("#backups .warning").text())
        .contains("backup failed", site.wiring().backups().place().toString());
    Client.Answer download = founder.get("/backup");
    assertThat(download.status()).isEqualTo(503);
    assertThat(download.text())
        .contains("could not be made", site.wiring().backups().place().toString());
  }
}
