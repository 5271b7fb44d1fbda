package shiftlab.app.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DoubleClickTest {
  @TempDir Path current;
  @TempDir Path besideJar;
  @TempDir Path home;

  private Path chosen(Path... places) {
    return DoubleClick.dataFolder(Path.of("shiftlab-data"), List.of(places), home).getParent();
  }

  private static void holdData(Path place) throws IOException {
    Files.createFile(Files.createDirectory(place.resolve("shiftlab-data")).resolve("shiftlab.db"));
  }

  @Test
  void dataThatExistsGoesBeforeAPlaceForNewData() throws IOException {
    assertThat(chosen(current, besideJar)).isEqualTo(current);
    holdData(besideJar);
    assertThat(chosen(current, besideJar)).isEqualTo(besideJar);
    holdData(current);
    assertThat(chosen(current, besideJar)).isEqualTo(current);
  }

  @Test
  void aPlaceThatCannotBeWrittenIsPassedOver() {
    Path closed = current.resolve("missing");

    assertThat(chosen(closed, besideJar)).isEqualTo(besideJar);
    assertThat(chosen(closed, closed)).isEqualTo(home);
  }
}
