package shiftlab.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class SpoolTest {
  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "There the name goes with the process")
  void aDownloadThatIsBeingWrittenHasNoFileForAKillToLeave() throws IOException {
    byte[] grades = "Тестенко Ґнат,97\n".repeat(Spool.MAX_IN_MEMORY / 10).getBytes(UTF_8);
    File temporary = new File(System.getProperty("java.io.tmpdir"));
    List<File> earlier = List.of(temporary.listFiles());

    try (InputStream download =
        Spool.of(
            out -> {
              out.write(grades);
              out.close();
              assertThat(Stream.of(temporary.listFiles()).filter(file -> !earlier.contains(file)))
                  .noneMatch(
                      file ->
                          file.getName().endsWith(".download") && file.length() == grades.length);
            })) {
      assertThat(download).hasBinaryContent(grades);
    }
  }
}
