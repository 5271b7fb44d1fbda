package shiftlab.part.program;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.BeforeEach;
import shiftlab.part.PartsFixture;
import shiftlab.sandbox.ProgramLanguage;
import shiftlab.sandbox.Sandbox;
import shiftlab.testing.Client;

/** The class, on a server that runs programs in the real sandbox. A test says when they run. */
abstract class RunningFixture extends PartsFixture {
  static final String KMP = program("kmp.py");

  static String program(String file) {
    return Uncheck.get(() -> Files.readString(Path.of("src/test/resources/programs", file)));
  }

  @BeforeEach
  void switchRunningOn() {
    use(Sandbox.hiding(site.folder().database().getParent()));
  }

  void use(Sandbox sandbox) {
    site.wiring().runner().use(sandbox, List.of(ProgramLanguage.values()));
  }

  void runAll() {
    try {
      while (site.wiring().runner().runNext()) {
        // Until the queue is empty.
      }
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  Client.Answer paste(Client client, String part, String language, String code) {
    return client.upload(
        path(part), Map.of("csrf", client.token(), "language", language, "code", code), Map.of());
  }

  /** The page that the student is on once the program has run. */
  Client.Answer run(Client client, String part, String language, String code) {
    String attempt = paste(client, part, language, code).path();
    // Each hand-in draws its input at random, and a test must have the same one every time.
    site.wiring()
        .database()
        .update(
            "UPDATE part_content SET content = json_set(content, '$.input.seed', -30) WHERE content ->> '$.report' IS NULL");
    runAll();
    return client.get(attempt);
  }
}
