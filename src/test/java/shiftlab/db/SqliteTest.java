package shiftlab.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.testing.Sql;

class SqliteTest {
  @ParameterizedTest
  @CsvSource({
    "file://server/share/a%20b/lab.db, file:////server/share/a%20b/lab.db",
    "file:////server/share/lab.db, file:////server/share/lab.db",
    "file:///C:/Дані/lab.db, file:///C:/%D0%94%D0%B0%D0%BD%D1%96/lab.db",
    "file:///srv/what%3F/lab.db, file:///srv/what%3F/lab.db"
  })
  void aShareHasItsServerInThePath(URI file, String name) {
    assertThat(Sqlite.nameOf(file)).isEqualTo(name);
  }

  /** Linux reads //tmp/x as /tmp/x, so the first folder can play the server. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aBackupGoesToAShareThatSqliteWouldRefuseByJavasName(@TempDir Path home) {
    Path source = home.resolve("source.db");
    Sqlite.queryValue(source, "CREATE TABLE kept (id)");
    URI share = URI.create("file:/" + home.resolve("copy.db").toUri().getRawPath());

    assertThatThrownBy(() -> Sqlite.queryValue(source, "VACUUM INTO ?", share.toString()))
        .hasMessageContaining("invalid uri authority");
    Sqlite.queryValue(source, "VACUUM INTO ?", Sqlite.nameOf(share));

    assertThat(Sql.tables(home.resolve("copy.db"))).containsExactly("kept");
  }
}
