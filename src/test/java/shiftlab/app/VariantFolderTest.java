package shiftlab.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shiftlab.search.Task;
import shiftlab.sets.KnownSet;
import shiftlab.variant.Variant;

class VariantFolderTest {
  @TempDir Path folder;
  private final ByteArrayOutputStream warnings = new ByteArrayOutputStream();
  private final Terminal terminal =
      CommandRun.terminal(InputStream.nullInputStream(), OutputStream.nullOutputStream(), warnings);

  @Test
  void soundFilesAreReadAndTheOthersNamed() throws IOException {
    String json =
        "{\"variants\": [{\"number\": 4, \"text\": \"abab\", \"pattern\": \"ab\", \"prime\": 13}]}";
    Files.writeString(folder.resolve("autumn.JSON"), json);
    Files.writeString(folder.resolve("composite.json"), json.replace("13", "12"));
    Files.writeString(folder.resolve("cut.json"), json.substring(0, 20));
    Files.writeString(folder.resolve("._autumn.json"), "\0");
    Files.writeString(folder.resolve("notes.txt"), "notes");
    Files.copy(Path.of("variants/lab5.json"), folder.resolve("lab5.json"));

    List<KnownSet> sets = VariantFolder.read(folder, terminal);
    assertThat(sets).extracting(KnownSet::title).containsExactly("autumn");
    assertThat(sets.get(0).content().variants())
        .containsExactly(new Variant(4, Task.of("abab", "ab", 13)));
    assertThat(warnings.toString(UTF_8))
        .hasLineCount(2)
        .contains(
            "composite.json is left out",
            "variant 4: q = 12 is not a prime",
            "cut.json is left out: this is not valid JSON");
  }

  @Test
  void aFolderThatIsNotThereIsAnError() {
    assertThatThrownBy(() -> VariantFolder.read(folder.resolve("missing"), terminal))
        .isInstanceOf(CommandFailure.class)
        .hasMessageContaining("no such folder");
    assertThatThrownBy(() -> VariantFolder.read(Path.of("variants/lab5.json"), terminal))
        .hasMessageContaining("it is a file");
  }
}
